import { BooleanNumber } from "@univerjs/core";
import { UnreadableFile } from "../limits";
import { type OpenedFile, someOf } from "../opened";
import { type CellSource, textIn } from "./cells";
import { readPalette } from "./colors";
import { keepWithinFormulaCount } from "./formula-count";
import { translateCells } from "./formulas";
import { readNames } from "./names";
import { type Element, isSet, Package } from "./package";
import { type FileSheet, readSheet } from "./sheet";
import { readStyles } from "./styles";
import { readTables, type Table } from "./tables";

const DAYS_TO_1904 = 1462;

/** What a workbook holds in parts of its own. */
const PARTS_LEFT_OUT: Readonly<Record<string, RegExp>> = {
  charts: /\/chart(sheet)?s\//,
  pictures: /\/media\//,
  comments: /comments?[^/]*\.xml$/,
  "pivot tables, but for their values": /\/pivottables\//,
  macros: /vbaproject/,
  "data connections": /\/connections\.xml$/,
  "controls and embedded objects": /\/(activex|ctrlprops|embeddings)\//,
};

async function workbookPath(file: Package): Promise<string> {
  const path = (await file.relations("")).find(({ type }) => type === "officeDocument")?.path;
  if (path && /workbook[^/]*\.xml$/i.test(path)) return path;
  throw new UnreadableFile("is not an .xlsx workbook. Save it as .xlsx or .csv");
}

function partsLeftOut({ paths }: Package): string[] {
  const words = Object.keys(PARTS_LEFT_OUT).filter((each) =>
    paths.some((path) => PARTS_LEFT_OUT[each]!.test(path)),
  );
  const hasDrawing = paths.some((path) => /\/drawings\/drawing/.test(path));
  return hasDrawing && !words.includes("charts") && !words.includes("pictures")
    ? [...words, "shapes"]
    : words;
}

export async function readXlsx(bytes: Uint8Array): Promise<OpenedFile> {
  const file = await Package.open(bytes);
  const path = await workbookPath(file);
  const relations = await file.relations(path);
  const pathOf = (type: string): string | undefined => relations.find((each) => each.type === type)?.path;

  const [entries, definedNames, texts]: [Element[], Element[], string[]] = [[], [], []];
  let dateShift = 0;
  await file.read(path, {
    sheet: (element) => entries.push(element),
    definedName: (element) => definedNames.push(element),
    workbookPr: ({ attributes }) => (dateShift ||= isSet(attributes.date1904) ? DAYS_TO_1904 : 0),
  });
  const textsPath = pathOf("sharedStrings");
  if (textsPath) await file.read(textsPath, { si: (element) => texts.push(textIn(element)) });
  const styles = await readStyles(file, pathOf("styles"), await readPalette(file, pathOf("theme")));
  const source: CellSource = { texts, styles: styles.ofCells, dateShift, count: 0 };

  const listed: (FileSheet | undefined)[] = [];
  const tables: Table[] = [];
  for (const { attributes } of entries) {
    const { name = "", state = "visible" } = attributes;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    const relation = relations.find((each) => each.id === id);
    if (!relation) throw new Error(`its sheet ${name} is missing`);
    const read =
      relation.type === "worksheet" ? await readSheet(file, relation.path, name, source, styles) : undefined;
    if (read && state !== "visible") read.sheet.hidden = BooleanNumber.TRUE;
    listed.push(read);
    tables.push(...(await readTables(file, relation.path, name)));
  }

  const { book, names } = readNames(definedNames, listed, tables);
  const sheets = book.sheets.map(({ sheet }) => sheet);
  if (sheets.every(({ hidden }) => hidden)) throw new UnreadableFile("has no sheet of cells to show");
  const tooMany = keepWithinFormulaCount(sheets);
  const frozen = translateCells(book);
  const leftOut = new Set([
    ...partsLeftOut(file),
    ...book.sheets.flatMap((each) => each.leftOut),
    ...(tables.length > 0 ? ["table styles"] : []),
    ...(book.lostNames.size > 0 ? [`the names ${someOf([...book.lostNames])}`] : []),
  ]);
  const notes = [
    tooMany,
    leftOut.size > 0 && `Left out: ${[...leftOut].join("; ")}.`,
    frozen.length > 0 &&
      `Kept as fixed values, since their formulas need another workbook or a function that the workbench lacks: ${someOf(frozen)}.`,
  ];
  return { sheets, names, notes: notes.filter((note) => typeof note === "string") };
}
