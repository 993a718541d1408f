import type { Part } from "../../../src/catalog/part";
import type { Value } from "../../../src/cells";
import { capitalized } from "../../../src/format";
import type { Verdict } from "../../../src/sizing/candidate";
import type { DutyStep } from "../../../src/sizing/load/duty-cycle";
import type { LoadCase } from "../../../src/sizing/load/load-case";
import type { MotionOptions, Move } from "../../../src/sizing/load/motion";
import type { SizingOptions } from "../../../src/sizing/options";
import { textCell, valueCell } from "../../workbook/cells";
import type { SheetCell } from "../../workbook/content";
import { keepingBlanks } from "../blanks";

export type LoadSource =
  | { readonly kind: "direct" }
  | { readonly kind: "motion"; readonly move: Move; readonly options: MotionOptions }
  | { readonly kind: "cycle"; readonly steps: readonly DutyStep[] };

/** Options as cells hold them: words, or numbers in the base units. */
export type OptionValues = { readonly [Name in keyof SizingOptions]?: Value };

/** All that the Size tab knows, for the sheets that it inserts. */
export interface Problem {
  /** With a motion or a cycle, its peaks. */
  readonly loadCase: LoadCase;
  readonly source: LoadSource;
  /** What the user set. */
  readonly given: OptionValues;
  /** What follows from a motion or a cycle. A given option overrides it. */
  readonly derived: OptionValues;
  readonly usesOwnParts: boolean;
}

/** A result that the pane worked out, in plain words. */
export interface Finding {
  readonly label: string;
  readonly text: string;
  readonly verdict?: Verdict;
}

/** What a calculation sheet is made from. */
export interface Calculation {
  readonly problem: Problem;
  /** The first is the one shown. */
  readonly shortlist: readonly Part[];
  /** Plain formulas calculate without the add-in, and our functions take any part by its name. */
  readonly kind: "plain" | "functions";
  readonly project?: string;
  /** For a known load or a cycle; a motion has its own. Without it, the sheet says that it is not stated. */
  readonly inclineDeg?: number;
  /** These two hold for the first part and the problem as it is. The sheet withdraws them when either changes. */
  readonly bearings?: readonly Finding[];
  readonly motor?: readonly Finding[];
}

/** The defined name by which the workbook remembers the user's own parts. */
export const OWN_PARTS_NAME = "ScrewSheet_OwnParts";

export const CASE_INPUTS = {
  load: { label: "Load", unit: "N", of: ({ loadN }: LoadCase) => loadN },
  speed: { label: "Speed", unit: "mm/s", of: ({ speedMmS }: LoadCase) => speedMmS },
  span: { label: "Span", unit: "mm", of: ({ spanMm }: LoadCase) => spanMm },
  mounting: { label: "Mounting", unit: "", of: ({ mounting }: LoadCase) => mounting },
} as const;

export type CaseInput = keyof typeof CASE_INPUTS;
export const CASE_INPUT_NAMES = Object.keys(CASE_INPUTS) as CaseInput[];

/** `Load [N]` */
export function withUnitLabel(label: string, unit: string | undefined): string {
  return unit ? `${label} [${unit}]` : label;
}

export function labelCell(text: string): SheetCell {
  return textCell(text, { style: "label" });
}

export function noteCell(text: string): SheetCell {
  return textCell(text, { style: "note" });
}

export function inputCell(value: Value | undefined): SheetCell {
  return valueCell(value, { style: "input", align: "right" });
}

const SYMBOLS: Readonly<Record<string, string>> = { pv_limit: "pV limit", fi: "f_i" };

/** An option's name as an options range takes it, and as people read it: `Peak load [N]`. */
export function optionLabel(name: string, unit: string | undefined): SheetCell {
  const words = SYMBOLS[name] ?? capitalized(name).replaceAll("_", " ");
  return labelCell(withUnitLabel(words, name.endsWith(unit ?? "") ? undefined : unit));
}

export function ownPartsArgument({ usesOwnParts }: Problem): string {
  return usesOwnParts ? keepingBlanks(OWN_PARTS_NAME) : "";
}
