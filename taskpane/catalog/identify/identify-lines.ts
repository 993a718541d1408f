import { type Cell, isBlank } from "../../../src/cells";
import { identify, NO_SCREW, UNCLEAR } from "../../../src/core";
import { IDENTIFIED_COLUMNS, identifiedParts, type PartsList } from "../../sheets/identified-parts";
import { counted } from "../../ui/numbers";
import { rangeAddress } from "../../workbook/address";
import { type Area, type Progress, type Workbook, WorkbookError } from "../../workbook/port";

const MOST_LINES = 20_000;
const HEADING = /^[\p{L} ./()#-]{1,30}$/u;

interface SelectedLines extends PartsList {
  readonly texts: readonly string[];
}

function textOf(cell: Cell | undefined): string {
  return typeof cell === "string" || typeof cell === "number" ? String(cell).trim() : "";
}

/** Whether the first of several lines is a heading: a few words without a digit, with nothing above them. */
async function startsWithHeading(workbook: Workbook, top: Area, texts: readonly string[]): Promise<boolean> {
  if (texts.length < 2 || !HEADING.test(texts[0]!)) return false;
  return top.row === 0 || isBlank((await workbook.read({ ...top, row: top.row - 1 })).values[0]![0]);
}

/** The selected column from its first to its last entry. A whole column counts as far as it is used. */
async function selectedLines(workbook: Workbook): Promise<SelectedLines> {
  const selection = await workbook.selection();
  if (selection.columnCount > 1) {
    throw new WorkbookError(
      `${counted(selection.columnCount, "column")} are selected. Select only the one with the descriptions.`,
    );
  }
  const used = await workbook.usedArea(selection.sheet);
  const rowCount = Math.min(selection.rowCount, (used?.rowCount ?? 0) - selection.row);
  const cells =
    rowCount > 0 ? (await workbook.read({ ...selection, rowCount })).values.map(([cell]) => cell) : [];
  const isFilled = cells.map((cell) => !isBlank(cell));
  const [first, last] = [isFilled.indexOf(true), isFilled.lastIndexOf(true)];
  if (first < 0)
    throw new WorkbookError("The selection is empty. Select the cells that describe your parts.");
  if (last - first >= MOST_LINES) {
    throw new WorkbookError(`Select at most ${MOST_LINES} lines at a time.`);
  }
  const texts = cells.slice(first, last + 1).map(textOf);
  const skipped = Number(
    await startsWithHeading(workbook, { ...selection, row: selection.row + first, rowCount: 1 }, texts),
  );
  const lines = { ...selection, row: selection.row + first + skipped, rowCount: texts.length - skipped };
  return { lines, withHeader: lines.row > 0, texts: texts.slice(skipped) };
}

/** The first place right of the lines with room for the results, past the list's other columns. */
async function roomBeside(workbook: Workbook, { lines, withHeader }: PartsList): Promise<Area> {
  const used = (await workbook.usedArea(lines.sheet))!;
  const rows = {
    ...lines,
    row: lines.row - Number(withHeader),
    rowCount: lines.rowCount + Number(withHeader),
  };
  const { values, formulas } = await workbook.read({ ...rows, columnCount: used.columnCount - lines.column });
  const isTaken = values[0]!.map((_, column) =>
    values.some((row, at) => !isBlank(row[column]) || formulas[at]![column]),
  );
  let offset = 1;
  while (isTaken.slice(offset, offset + IDENTIFIED_COLUMNS.length).includes(true)) offset++;
  return { ...rows, column: lines.column + offset };
}

function summary(texts: readonly string[]): string {
  const found = texts.filter(Boolean).map((text) => identify(text, "part"));
  const count = (word: string): number => found.filter((part) => part === word).length;
  const unclear = count(UNCLEAR) > 0 ? ` Unclear: ${count(UNCLEAR)}, with the reason under Remark.` : "";
  return `Found a screw in ${found.length - count(NO_SCREW) - count(UNCLEAR)} of ${counted(found.length, "line")}.${unclear}`;
}

export async function identifyBeside(workbook: Workbook, onProgress: Progress): Promise<string> {
  const list = await selectedLines(workbook);
  const at = await roomBeside(workbook, list);
  const area = await workbook.write(at, identifiedParts(list, at), onProgress);
  return `${summary(list.texts)} The results are in ${rangeAddress(area)}.`;
}

export async function identifyOnNewSheet(workbook: Workbook, onProgress: Progress): Promise<string> {
  const { lines, texts } = await selectedLines(workbook);
  const block = identifiedParts({ lines, withHeader: true }, { sheet: "", row: 0, column: 0 });
  const { sheet } = await workbook.addSheet(
    {
      ...block,
      name: "Identified parts",
      frozenRows: 1,
      page: "landscape",
      print: { repeatedRows: { row: 0, rowCount: 1 } },
    },
    onProgress,
  );
  return `${summary(texts)} The results are on the new sheet ${sheet}.`;
}
