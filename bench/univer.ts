import { SetRangeValuesCommand } from "@univerjs/sheets";
import { formulaCell, valueCell } from "../taskpane/workbook/cells";
import type { SheetCell } from "../taskpane/workbook/content";
import { idsOf, toRange } from "../workbench/adapter/ranges";
import { type Headless, openHeadless } from "../workbench/headless";
import { median } from "./timing";

const ROWS = 10_000;
const ROUNDS = 7;
const RATING = 12_000;
const LOADS = { sheet: "Sheet1", row: 0, column: 0, rowCount: ROWS, columnCount: 1 };
const LIVES = { ...LOADS, column: 1 };

function loadsOf(round: number): number[] {
  return Array.from({ length: ROWS }, (_, row) => 1000 + round + row);
}

async function openLoadCases(lifeCells: (row: number) => SheetCell[]): Promise<Headless> {
  const headless = openHeadless();
  await headless.workbook.write(LOADS, {
    rows: loadsOf(0).map((load, row) => [valueCell(load), ...lifeCells(row)]),
  });
  return headless;
}

/** From the moment that new loads are in their cells until all values have settled. */
async function recalculationMs({ workbook, spreadsheet }: Headless, loads: number[]): Promise<number> {
  const value = loads.map((load) => [{ v: load }]);
  const edit = { ...idsOf(spreadsheet.sheet(LOADS.sheet)), range: toRange(LOADS), value };
  spreadsheet.commands.syncExecuteCommand(SetRangeValuesCommand.id, edit);
  const start = performance.now();
  await spreadsheet.calculation.settled();
  const elapsed = performance.now() - start;
  const lives = (await workbook.read(LIVES)).values.flat();
  const isRight = loads.every(
    (load, row) => Math.abs(Number(lives[row]) / ((RATING / load) ** 3 * 1e6) - 1) < 1e-9,
  );
  if (!isRight) throw new Error("The recalculated lives are wrong.");
  return elapsed;
}

/**
 * One spill of `BALLSCREW.L10` over 10,000 rows, beside the same arithmetic as a formula in each row.
 * The rows share no input cell, which is the better case for Univer's own formulas.
 */
export async function measureUniver(): Promise<{ oursMs: number; besideMs: number }> {
  const spill = await openLoadCases((row) =>
    row === 0 ? [formulaCell(`=BALLSCREW.L10(${RATING}, A1:A${ROWS})`)] : [],
  );
  const native = await openLoadCases((row) => [formulaCell(`=(${RATING}/A${row + 1})^3*1000000`)]);
  try {
    const ours: number[] = [];
    const beside: number[] = [];
    for (let round = 1; round <= ROUNDS; round++) {
      ours.push(await recalculationMs(spill, loadsOf(round)));
      beside.push(await recalculationMs(native, loadsOf(round)));
    }
    return { oursMs: median(ours), besideMs: median(beside) };
  } finally {
    spill.spreadsheet.close();
    native.spreadsheet.close();
  }
}
