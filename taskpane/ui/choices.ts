import { LINES, MAKERS, MECHANISMS, type ProductLine } from "../../src/core";
import type { SelectOption } from "./fields";

function choicesOf(lines: readonly ProductLine[]): SelectOption<string>[] {
  return lines.map(({ family, label }) => [family, label]);
}

/** Blank stands for all of them. */
export const FAMILY_CHOICES: readonly SelectOption<string>[] = [
  ["", "All"],
  ["ball", "Ball screws"],
  ["slide", "Sliding screws"],
  ...MECHANISMS.flatMap((kind) =>
    choicesOf(LINES.filter((line) => line.mechanism === kind && !line.shaftsOf)),
  ),
];

export const SHAFT_CHOICES = choicesOf(LINES.filter(({ shaftsOf }) => shaftsOf));

export const MAKER_CHOICES: readonly SelectOption<string>[] = [
  ["", "All"],
  ...MAKERS.map(({ name }) => name),
];

/** The makers that a selection draws on unless it is asked for more. */
export const FIRST_MAKERS = MAKERS.filter(({ tier }) => tier === "first").map(({ name }) => name);
