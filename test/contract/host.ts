import type { Cell } from "../../src/cells";
import { type Area, type Position, type Workbook, WorkbookError } from "../../taskpane/workbook/port";
import { areaAt } from "../support/sheets";

/** A new workbook with one empty sheet, `Sheet1`, and what the user does or sees in it past the port. */
export interface ContractHost {
  readonly workbook: Workbook;
  /** The user enters a formula. A host that cannot calculate shows `result`, spilling where it is larger than one cell. */
  enterFormula(at: Position, formula: string, result: Cell[][]): void | Promise<void>;
  merge(area: Area): void | Promise<void>;
  selectAreas(areas: Area[]): void | Promise<void>;
  /** In any unit. */
  columnWidth(sheet: string, column: number): number | Promise<number>;
  /** The sheet's conditional colours, such as `{ address: "B2:B3", formula: "=B2>1", fill: "#FFD3D6" }`. */
  highlights(sheet: string): HostHighlight[] | Promise<HostHighlight[]>;
  /** Hides the row and the column of a cell. */
  hide(cell: Area): void;
  layout(sheet: string): HostLayout;
}

/** Places are addresses, and rows count from 1. */
export interface HostLayout {
  readonly merges: string[];
  /** Such as `B2: a,b` and `B3: =$D$1:$D$4`. Only those that take other entries too. */
  readonly dropDowns: string[];
  /** Such as `C2:C3 from 0 to 1`. */
  readonly bars: string[];
  readonly printArea: string | undefined;
  readonly repeatedRows: [first: number, last: number] | undefined;
  readonly breaks: number[];
}

export interface HostHighlight {
  readonly address: string;
  readonly formula: string;
  readonly fill: string;
}

export const at = (address: string) => areaAt("Sheet1", address);

export async function refusalOf(call: Promise<unknown>) {
  const error = await call.then(
    () => "no refusal",
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(WorkbookError);
  return error as WorkbookError;
}
