import { type CaseValue, LOAD, type LoadCase, type SizingOptions, SPEED } from "../../../../src/core";
import { LOAD as LOADS, SPEED as SPEEDS } from "../../../../src/input/quantities";
import { textCell } from "../../../workbook/cells";
import { labelCell, withUnitLabel } from "../problem";
import { cellNamed, orNoNumber } from "./formula";
import { type Input, input, type Rule, symbolOf } from "./input";
import { NUMBER_FORMAT, type Page, type PageCell, PERCENT_FORMAT, resultCell } from "./page";
import { cellOf } from "./shortlist";

/** Where a sheet's load and speed come from: two cells, a motion or a cycle. */
export interface Load {
  readonly inputs: readonly Input[];
  /** The cells of the options that follow from it. */
  readonly derived: { readonly [Name in keyof SizingOptions]?: string };
  /** Conditions that all else about it is as it was inserted. */
  readonly isUnchanged?: readonly string[];
  /** Under the inputs. */
  readonly table?: (page: Page) => void;
  /** At the head of the working. */
  readonly working?: (page: Page) => void;
  /** A section of its own, before the working. */
  readonly details?: (page: Page) => void;
}

/** The columns of a table of steps, as ranges. A step's weight is its speed times its time. */
export type StepColumns = Readonly<Record<"load" | "speed" | "time" | "weight", string>>;

export const CYCLE_OPTIONS = {
  life_load: cellNamed("life load"),
  mean_speed: cellNamed("mean speed"),
  duty: cellNamed("duty"),
} as const;

/** It has a row to itself, since scripts look for its cell directly right of its label. */
export function caseInput(quantity: CaseValue, content: number, rule: Rule): Input {
  const label = labelCell(withUnitLabel(quantity.label, quantity.unit));
  return {
    ...input({ cell: cellOf(quantity), label, content, symbol: symbolOf(quantity), ...rule }),
    isWide: true,
  };
}

export function knownLoad({ loadN, speedMmS }: LoadCase, takesText: boolean): Load {
  return {
    inputs: [
      caseInput(LOAD, loadN, { range: LOADS, takesText }),
      caseInput(SPEED, speedMmS, { range: SPEEDS, takesText }),
    ],
    derived: {},
  };
}

/** A line of the working: what it is, its value, and its formula as people write it. */
export function workingLine(page: Page, label: PageCell, value: PageCell, text: PageCell): void {
  page.row([{ ...label, style: "label", span: 2 }, value, { ...text, style: "remark", span: 4 }]);
}

export function calculatedLine(
  page: Page,
  label: string,
  cell: string,
  formula: string,
  text: string,
  format: string = NUMBER_FORMAT,
): void {
  workingLine(page, textCell(label), resultCell(orNoNumber(formula), format, cell), textCell(`  ${text}`));
}

export function largestSize(range: string): string {
  return `MAX(MAX(${range}),ABS(MIN(${range})))`;
}

/** Reduces the steps to what the checks take: life uses them all, and the other checks their peaks. */
export function summaryLines(page: Page, { load, speed, time, weight }: StepColumns): void {
  const meanOf = (direction: ">" | "<"): string =>
    `(SUMPRODUCT((${load}${direction}0)*ABS(${load})^3,${weight})/SUM(${weight}))^(1/3)`;
  const running = `SUMPRODUCT(--(ABS(${speed})>0),${time})`;
  const [forward, back] = [cellNamed("mean load +"), cellNamed("mean load -")];
  const { life_load, mean_speed, duty } = CYCLE_OPTIONS;
  calculatedLine(page, "Highest load of all steps [N]", cellOf(LOAD), largestSize(load), "F = max |load|");
  calculatedLine(
    page,
    "Mean of the positive loads [N]",
    forward,
    meanOf(">"),
    "F₊ = ∛(Σ load³ · travel / Σ travel)",
  );
  calculatedLine(page, "Mean of the negative loads [N]", back, meanOf("<"), "F₋, likewise");
  calculatedLine(
    page,
    "Mean load for life [N]",
    life_load,
    `(${forward}^(10/3)+${back}^(10/3))^0.3`,
    "F_m = (F₊^(10/3) + F₋^(10/3))^0.3; WMH's method",
  );
  calculatedLine(
    page,
    "Mean running speed [mm/s]",
    mean_speed,
    `SUM(${weight})/${running}`,
    "v_m = Σ travel / running time",
  );
  calculatedLine(
    page,
    "Duty",
    duty,
    `${running}/SUM(${time})`,
    "duty = running time / whole time",
    PERCENT_FORMAT,
  );
}
