import { type FileEntry, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js";
import { SaxesParser } from "saxes";
import { requireUnpackedSize, UnreadableFile } from "../../limits";

/** Names have no namespace prefix, since writers choose their own. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  text: string;
}

/** What to do with each whole element of a name. The rest of a part is passed over, so a large one takes little memory. */
type Readers = Readonly<Record<string, (element: Element) => void>>;

interface Relation {
  readonly id: string;
  /** The last word of its type: `worksheet`, `styles`. */
  readonly type: string;
  readonly path: string;
}

export function child(element: Element | undefined, name: string): Element | undefined {
  return element?.children.find((each) => each.name === name);
}

export function isSet(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** A file writes a character that XML lacks as `_x000D_`. */
export function unescaped(text: string): string {
  return text
    .replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)))
    .replaceAll("\r\n", "\n");
}

function decoderFor([first, second]: Uint8Array): TextDecoder {
  if (first === 0xff || second === 0) return new TextDecoder("utf-16le");
  return new TextDecoder(first === 0xfe || first === 0 ? "utf-16be" : "utf-8");
}

function parserFor(readers: Readers): SaxesParser {
  const parser = new SaxesParser({ position: false });
  const open: Element[] = [];
  const addText = (text: string): void => {
    if (open.length > 0) open[open.length - 1]!.text += text;
  };
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    if (open.length === 0 && !Object.hasOwn(readers, name)) return;
    const element = { name, attributes: tag.attributes as Element["attributes"], children: [], text: "" };
    open[open.length - 1]?.children.push(element);
    open.push(element);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const element = open.pop();
    if (element && open.length === 0) readers[element.name]!(element);
  });
  return parser;
}

/** Writers differ in their slashes, their capitals, and whether a space is `%20`. */
function keyOf(path: string): string {
  const decoded = path.replace(/(?:%[\dA-F]{2})+/gi, (codes) =>
    new TextDecoder().decode(Uint8Array.from(codes.slice(1).split("%"), (code) => parseInt(code, 16))),
  );
  return decoded.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

/** The XML parts in a workbook's zip. */
export class Package {
  private constructor(private readonly entries: ReadonlyMap<string, FileEntry>) {}

  static async open(bytes: Uint8Array): Promise<Package> {
    const zip = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, checkSignature: true });
    const files = (await zip.getEntries()).filter((entry) => !entry.directory);
    if (files.some(({ encrypted }) => encrypted)) throw new UnreadableFile("is password-protected");
    // zip.js stops at an entry that outgrows the size that it states.
    requireUnpackedSize(files.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0));
    return new Package(new Map(files.map((entry) => [keyOf(entry.filename), entry])));
  }

  get paths(): string[] {
    return [...this.entries.keys()];
  }

  has(path: string): boolean {
    return this.entries.has(keyOf(path));
  }

  async read(path: string, readers: Readers): Promise<void> {
    const entry = this.entries.get(keyOf(path));
    if (!entry) throw new Error(`its part ${path} is missing`);
    const parser = parserFor(readers);
    let decoder: TextDecoder | undefined;
    const write = (bytes: Uint8Array): void => {
      const isFirst = !decoder;
      const text = (decoder ??= decoderFor(bytes)).decode(bytes, { stream: true });
      parser.write(isFirst ? text.trimStart() : text);
    };
    await entry.getData(new WritableStream({ write }));
    if (decoder) parser.close();
  }

  /** The parts that a part refers to. `""` is the package itself. */
  async relations(path: string): Promise<Relation[]> {
    const list = path.replace(/[^/]*$/, "_rels/$&.rels");
    const relations: Relation[] = [];
    if (!this.has(list)) return relations;
    await this.read(list, {
      Relationship({ attributes: { Id = "", Type = "", Target = "", TargetMode } }) {
        // A link's address may be anything.
        if (TargetMode === "External" || Type.endsWith("/hyperlink")) return;
        const target = new URL(Target, `file:///${path}`).pathname.slice(1);
        relations.push({ id: Id, type: Type.slice(Type.lastIndexOf("/") + 1), path: target });
      },
    });
    return relations;
  }
}
