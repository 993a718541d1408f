import { cellNamed, quoted } from "./formula";
import type { Field, Page, PageCell } from "./page";

export const BAD_INPUT = "check the inputs";
export const CHECK_COLUMNS = ["name", "demand", "limit", "unit", "utilization", "result"] as const;
export type CheckColumn = (typeof CHECK_COLUMNS)[number];

export function checkCell(column: CheckColumn, row: number): string {
  return cellNamed(`check ${column} ${row}`);
}

export function checkColumn(column: CheckColumn, rowCount: number): string {
  return `${checkCell(column, 0)}:${checkCell(column, rowCount - 1)}`;
}

/** What plain formulas and our functions each put into the one layout. Strings are formulas. */
export interface Kind {
  readonly introduction: string;
  /** The cell that tells whether ScrewSheet is missing, on a sheet that needs it. */
  readonly isAddInMissing?: string;
  /** Beside the part's name. */
  readonly partNote: string;
  readonly verdict: string;
  readonly utilization: string;
  readonly governing: string;
  /** Why a check could not be made. */
  readonly reason: string;
  readonly checks: readonly Readonly<Record<CheckColumn, PageCell>>[];
  readonly part: Readonly<Record<"maker" | "source" | "note" | "assumed", PageCell>>;
  /** The defaults that are still in force, where `assumed` leaves them out. */
  readonly defaults?: PageCell;
  /** `yes`, `at rest` or `no`. An error where the part is not known. */
  readonly selfLocking: string;
  /** The name of the support unit that the checks include. An error where there is none. */
  readonly unit: string;
  readonly figures: readonly Field[];
  readonly drive: Readonly<Record<"rpm" | "torque" | "power" | "backTorque", string>>;
  /** A figure of SCREW.MOTOR, where it can follow the inputs. */
  readonly motorFigure?: (row: number) => string;
  readonly working: (page: Page) => void;
  /** Under the part of the sheet that prints. */
  readonly appendix: (page: Page) => void;
}

/** A formula that gives `text` where the sheet needs ScrewSheet and lacks it. */
export function ifAddInMissing({ isAddInMissing }: Kind, text: string, otherwise: string): string {
  return isAddInMissing ? `IF(${isAddInMissing},${quoted(text)},${otherwise})` : otherwise;
}

export function colourVerdicts(page: Page, range: string): void {
  page.colour(range, "pass", (cell) => `${cell}="pass"`);
  page.colour(range, "fail", (cell) => `${cell}="fail"`);
  page.colour(range, "unknown", (cell) => `OR(${cell}="not checked",${cell}="${BAD_INPUT}")`);
}
