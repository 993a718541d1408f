import { BooleanNumber } from "@univerjs/core";
import { UnreadableFile } from "../../limits";
import { type OpenedFile, someOf } from "../../opened";
import { notesOn } from "../../places";
import { type CellSource, textIn } from "./cell-content";
import { translateCells } from "./cell-formulas";
import { readPalette } from "./colors";
import { keepWithinFormulaCount } from "./formula-count";
import { readNames } from "./names";
import { type Element, isSet, Package, unescaped } from "./package";
import { translateRules } from "./rule-formulas";
import { type FileSheet, readSheet } from "./sheet";
import { markResultStatus } from "./result-status";
import { readStyles } from "./styles";
import { readTables, type Table } from "./tables";

const DAYS_TO_1904 = 1462;

/** What a workbook holds in parts of its own. */
const PARTS_LEFT_OUT: Readonly<Record<string, RegExp>> = {
  charts: /\/chart(sheet)?s\//,
  pictures: /\/media\//,
  comments: /comments?[^/]*\.xml$/,
  "pivot tables, but for their values": /\/pivottables\//,
  macros: /vbaproject|\/(macro|dialog)sheets\//,
  "data connections": /\/connections\.xml$/,
  "controls and embedded objects": /\/(activex|ctrlprops|embeddings)\//,
};

const NO_WORKBOOK = "is not an .xlsx workbook. Save it as .xlsx or .csv";

async function workbookPath(file: Package): Promise<string> {
  const main = (await file.relations("")).find(({ type }) => type === "officeDocument");
  const path = main?.path ?? "xl/workbook.xml";
  if (path.endsWith(".bin") || !(main || file.has(path))) throw new UnreadableFile(NO_WORKBOOK);
  return path;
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
  // Some writers name a part that they do not write, or write one that they do not name.
  const pathOf = (type: string): string | undefined =>
    [relations.find((each) => each.type === type)?.path, `xl/${type}.xml`].find(
      (each) => each && file.has(each),
    );

  const [entries, definedNames, texts]: [Element[], Element[], string[]] = [[], [], []];
  let dateShift = 0;
  let settings: Element["attributes"] = {};
  await file.read(path, {
    sheet: (element) => entries.push(element),
    definedName: (element) => definedNames.push(element),
    workbookPr: ({ attributes }) => (dateShift ||= isSet(attributes.date1904) ? DAYS_TO_1904 : 0),
    calcPr: ({ attributes }) => (settings = attributes),
  });
  if (entries.length === 0) throw new UnreadableFile(NO_WORKBOOK);
  const textsPath = pathOf("sharedStrings");
  if (textsPath) await file.read(textsPath, { si: (element) => texts.push(textIn(element)) });
  const styles = await readStyles(file, pathOf("styles"), await readPalette(file, pathOf("theme")));
  const source: CellSource = { texts, styles: styles.ofCells, dateShift, count: 0 };

  const listed: (FileSheet | undefined)[] = [];
  const tables: Table[] = [];
  for (const { attributes } of entries) {
    const name = unescaped(attributes.name ?? "");
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    const relation = relations.find((each) => each.id === id);
    // An old module of macros is listed as a sheet with an empty id.
    if (!relation && id !== "") throw new Error(`its sheet ${name} is missing`);
    if (relation?.type !== "worksheet") {
      listed.push(undefined);
      continue;
    }
    const own = await readTables(file, relation.path, name);
    const read = await readSheet(file, relation.path, name, source, styles, own);
    if ((attributes.state ?? "visible") !== "visible") read.sheet.hidden = BooleanNumber.TRUE;
    listed.push(read);
    tables.push(...own);
  }

  const book = readNames(definedNames, listed, tables);
  const sheets = book.sheets.map(({ sheet }) => sheet);
  if (!sheets[0]) throw new UnreadableFile("has no sheet of cells to show");
  // A chart's sheet may be the only one that the file shows.
  if (sheets.every(({ hidden }) => hidden)) sheets[0].hidden = BooleanNumber.FALSE;
  const onSettings = markResultStatus(book.sheets, { counts1904: dateShift > 0, attributes: settings });
  const tooMany = keepWithinFormulaCount(sheets);
  const { names, notes: onFormulas } = translateCells(book);
  const leftOut = new Set([
    ...partsLeftOut(file),
    ...book.sheets.flatMap((each) => [...each.leftOut, ...translateRules(book, each.sheet)]),
    ...(tables.length > 0 ? ["table styles"] : []),
    ...(book.lostNames.size > 0 ? [`the names ${someOf([...book.lostNames])}`] : []),
  ]);
  const notes = [
    ...tooMany,
    ...(leftOut.size > 0 ? [`Left out: ${[...leftOut].join("; ")}.`] : []),
    ...onSettings,
    ...onFormulas,
    ...notesOn(
      book.sheets.flatMap(({ withoutFormula }) => withoutFormula),
      "Kept as fixed values, since they are a what-if data table or the file lacks their formula",
    ),
    ...notesOn(
      book.sheets.flatMap(({ unreadable }) => unreadable),
      "Opened as text, since they cannot be read as numbers or dates",
    ),
  ];
  return { sheets, names, notes };
}
