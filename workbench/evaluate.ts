import type { Result } from "../functions/declaration";
import { badInput } from "../src/errors";
import { formulaCell } from "../taskpane/workbook/cells";
import { asWorkbook } from "./files/into-workbook/as-workbook";
import { partText, rewritten } from "./formula/tokens";
import type { OpenedFile } from "./files/opened";
import { differenceNotes, fileResults } from "./files/saved-results/compare";
import { type Headless, openHeadless } from "./headless";

interface Evaluation {
  /** The rows that the result fills. A failure is an error cell with its message. */
  readonly rows: Result[][];
  /** What was assumed about the file, or left out of it. */
  readonly notes: readonly string[];
}

/**
 * Points the formula's references and local names at the file's first sheet. The formula itself is calculated on a
 * new sheet, where its spill has room.
 */
function onFirstSheet(formula: string, { sheets, names }: OpenedFile): string {
  const position = sheets.findIndex(({ hidden }) => !hidden);
  const sheet = sheets[position]!.name;
  const localNames = names.filter((name) => name.sheet === position);
  return rewritten(formula, (part) => {
    if (part.sheet !== undefined || part.suffix) return undefined;
    if (part.range) return partText({ ...part, sheet });
    const local = localNames.find(({ name }) => name.toUpperCase() === part.word!.toUpperCase());
    return local && `(${local.formula})`;
  });
}

async function resultOf({ workbook, spreadsheet }: Headless, formula: string): Promise<Result[][]> {
  const written = await workbook.addSheet({ name: "Result of the formula", rows: [[formulaCell(formula)]] });
  if (spreadsheet.calculation.failure) return [[badInput(spreadsheet.calculation.failure)]];
  const { rowCount, columnCount } = (await workbook.usedArea(written.sheet)) ?? written;
  const sheet = spreadsheet.sheet(written.sheet);
  return Array.from({ length: rowCount }, (_, row) =>
    Array.from({ length: columnCount }, (_, column) => spreadsheet.valueAt(sheet, row, column) ?? ""),
  );
}

/** A range may be longer than the file, and its spare rows are no part of the answer. */
function withoutSpareRows(rows: Result[][]): Result[][] {
  let count = rows.length;
  while (count > 1 && rows[count - 1]!.every((cell) => cell === "")) count--;
  return rows.slice(0, count);
}

/** Calculates one formula, over a file's first sheet where one is given. */
export async function evaluateFormula(text: string, file?: OpenedFile): Promise<Evaluation> {
  const formula = `=${text.trim().replace(/^=/, "").trim()}`;
  if (formula === "=") return { rows: [[badInput("The formula is empty.")]], notes: [] };
  const results = fileResults(file?.sheets ?? []);
  const headless = openHeadless(file && asWorkbook(file));
  try {
    if (!file) return { rows: await resultOf(headless, formula), notes: [] };
    // Compare first, so that the formula reads the saved values that the comparison puts back.
    const notes = [...file.notes, ...(await differenceNotes(headless.spreadsheet, results))];
    return { rows: withoutSpareRows(await resultOf(headless, onFirstSheet(formula, file))), notes };
  } finally {
    headless.spreadsheet.close();
  }
}
