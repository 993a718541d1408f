import { type FileEntry, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js";
import { SaxesParser } from "saxes";
import { requireUnpackedSize, UnreadableFile } from "../limits";

/** Names have no namespace prefix, since writers choose their own. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  text: string;
}

/** What to do with each whole element of a name. The rest of a part is passed over, so a large one takes little memory. */
export type Readers = Readonly<Record<string, (element: Element) => void>>;

export interface Relation {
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

function keyOf(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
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

  async read(path: string, readers: Readers): Promise<void> {
    const entry = this.entries.get(keyOf(path));
    if (!entry) throw new Error(`its part ${path} is missing`);
    const parser = parserFor(readers);
    const decoder = new TextDecoder();
    const write = (bytes: Uint8Array): void => void parser.write(decoder.decode(bytes, { stream: true }));
    await entry.getData(new WritableStream({ write }));
    parser.close();
  }

  /** The parts that a part refers to. `""` is the package itself. */
  async relations(path: string): Promise<Relation[]> {
    const list = path.replace(/[^/]*$/, "_rels/$&.rels");
    const relations: Relation[] = [];
    if (!this.entries.has(keyOf(list))) return relations;
    await this.read(list, {
      Relationship({ attributes: { Id = "", Type = "", Target = "", TargetMode } }) {
        if (TargetMode === "External") return;
        const target = decodeURIComponent(new URL(Target, `file:///${path}`).pathname.slice(1));
        relations.push({ id: Id, type: Type.slice(Type.lastIndexOf("/") + 1), path: target });
      },
    });
    return relations;
  }
}
