import type { ICellData, IWorkbookData } from "@univerjs/core";
import { blankSheet, blankWorkbook } from "../workbench/document/blank";
import { openHeadless } from "../workbench/headless";
import { compared, type Line, median } from "./timing";

const [FEW, MANY] = [1000, 10_000];

/** Each gives the number in column B of the row whose name is in column C, for the row `#`. */
const LOOKUPS: Readonly<Record<string, string>> = {
  VLOOKUP: "=VLOOKUP(C#,A:B,2,FALSE)",
  "INDEX and MATCH": "=INDEX(B:B,MATCH(C#,A:A,0))",
  "MATCH in sorted numbers": "=MATCH(MATCH(C#,A:A,0)+0.5,B:B,1)",
  XLOOKUP: "=XLOOKUP(C#,A:A,B:B)",
  XMATCH: "=XMATCH(C#,A:A)",
  SUMIF: "=SUMIF(A:A,C#,B:B)",
  COUNTIFS: '=COUNTIFS(A:A,C#,B:B,">0")*XMATCH(C#,A:A)',
};

function workbookOf(formula: string, rowCount: number): Partial<IWorkbookData> {
  const rows = Array.from({ length: rowCount }, (_, row): Record<number, ICellData> => ({
    0: { v: `part ${row + 1}` },
    1: { v: row + 1 },
    2: { v: `PART ${rowCount - row}` },
    3: { f: formula.replaceAll("#", String(row + 1)) },
  }));
  const sheet = { ...blankSheet("Parts"), id: "sheet1", rowCount, cellData: { ...rows } };
  return { ...blankWorkbook(), sheets: { sheet1: sheet } };
}

/** In CPU time, since the two sides are too long to take turns on a busy machine. */
async function openingMs(formula: string, rowCount: number): Promise<number> {
  const snapshot = workbookOf(formula, rowCount);
  const start = process.cpuUsage();
  const { spreadsheet } = openHeadless(snapshot);
  await spreadsheet.calculation.settled();
  const elapsed = process.cpuUsage(start).user / 1000;
  const sheet = spreadsheet.sheet("Parts");
  for (let row = 0; row < rowCount; row++) {
    if (spreadsheet.valueAt(sheet, row, 3) !== rowCount - row)
      throw new Error(`${formula} is wrong in row ${row + 1}.`);
  }
  spreadsheet.close();
  return elapsed;
}

/** Opening and calculating a sheet with a lookup over whole columns in every row. */
export async function lookupLines(): Promise<Line[]> {
  const lines: Line[] = [];
  for (const [name, formula] of Object.entries(LOOKUPS)) {
    const few = [await openingMs(formula, FEW), await openingMs(formula, FEW)];
    const many = await openingMs(formula, MANY);
    few.push(await openingMs(formula, FEW));
    lines.push(compared(`${name} over whole columns in 10,000 rows; in 1,000`, [many, median(few)], 12));
  }
  return lines;
}
