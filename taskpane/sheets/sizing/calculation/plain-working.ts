import {
  type Check,
  type Expression,
  hasSymbol,
  inSymbols,
  math,
  MOUNTING,
  type Named,
  namedIn,
  operandsOf,
  piecesOf,
  type Step,
} from "../../../../src/core";
import { MOUNTINGS } from "../../../../src/mechanics/shaft";
import { formulaOf } from "../../../../src/sizing/expression/formula";
import { withUnitLabel } from "../problem";
import type { StepUtilization } from "./cycle";
import { NO_NUMBER, NOTHING, orNoNumber } from "./formula";
import { isOfAStep, STEP_LOAD, STEP_SPEED } from "./hardest-step";
import { numberOfWord } from "./input";
import { calculatedLine, CYCLE_OPTIONS, workingLine } from "./load";
import { formatFor, type Page, resultCell } from "./page";
import { type CellFinder, cellFinder, entryOf, MOUNTING_ENTRY } from "./options";
import {
  anyOne,
  byPart,
  type ByPart,
  cellOf,
  cellsOf,
  mapEach,
  packed,
  type Shortlist,
  textByPart,
} from "./shortlist";

/** Arithmetic on a cell without a number fails by itself, but MAX and comparisons would pass over it. */
function comparedIn(expression: Expression): Named[] {
  const pieces = piecesOf([expression], (piece) => (hasSymbol(piece) ? [] : operandsOf(piece)));
  const compared = pieces.flatMap((piece) => {
    if (piece.kind === "branch") return [piece.value, piece.bound];
    return piece.kind === "operation" && piece.operator === "max" ? operandsOf(piece) : [];
  });
  return [...new Set(compared)].filter((piece) => piece.kind === "figure" || piece.kind === "step");
}

function stepFormula({ is }: Step, cellFor: CellFinder): string {
  const [formula, compared] = [orNoNumber(formulaOf(is, cellFor)), comparedIn(is).map(cellFor)];
  return compared.length === 0
    ? formula
    : `IF(COUNT(${compared.join(",")})<${compared.length},${NO_NUMBER},${formula})`;
}

/** Under a cycle, each of the table's rows works a sliding nut's check out in one cell. */
export function stepUtilization(shortlist: Shortlist): StepUtilization | undefined {
  const checks = shortlist.parts.map((_, at) =>
    shortlist.checks.map((variants) => variants[at]).find((check) => check && isOfAStep(check.demand)),
  );
  if (checks.every((check) => check === undefined)) return undefined;
  const cellFor = cellFinder(shortlist, { derived: CYCLE_OPTIONS });
  return (load, speed) => {
    const inRow = (quantity: Named): string | undefined => {
      if (quantity === STEP_LOAD || quantity === STEP_SPEED) return quantity === STEP_LOAD ? load : speed;
      return isOfAStep(quantity) ? undefined : cellFor(quantity);
    };
    return byPart(
      mapEach(checks, ({ demand, limit }) => orNoNumber(formulaOf(math`${demand} / ${limit}`, inRow))),
      NOTHING,
    );
  };
}

function wordLine(
  page: Page,
  quantity: Named,
  entry: string,
  words: Readonly<Record<string, number>>,
  text: string,
): void {
  calculatedLine(
    page,
    `${quantity.label} as a number`,
    cellOf(quantity),
    numberOfWord(entry, words),
    text,
    "General",
  );
}

function wordsText(words: Readonly<Record<string, number>>): string {
  return Object.entries(words)
    .map((entry) => entry.join(" "))
    .join(", ");
}

export function wordsAsNumbers(page: Page, shortlist: Shortlist): void {
  page.heading("Words as numbers");
  const mountings = Object.fromEntries(MOUNTINGS.map((mounting, index) => [mounting, index + 1]));
  wordLine(page, MOUNTING, MOUNTING_ENTRY, mountings, wordsText(mountings));
  for (const option of shortlist.quantitiesOf("option").map(anyOne)) {
    if (!option.words) continue;
    wordLine(
      page,
      option,
      entryOf(option),
      option.words,
      option.fallback === MOUNTING ? "likewise" : `${option.symbol}: ${wordsText(option.words)}`,
    );
  }
}

/** A cell is calculated from cells of lower rank alone. Sharing it within a rank can then make no circular reference. */
function ranksOf(steps: readonly ByPart<Step>[]): (quantity: Named) => number {
  const ranks = new Map<string, number>();
  function rankOf(quantity: Named): number {
    // The hardest step is found from the cycle's rows, which may use any step that does not depend on it.
    if (quantity === STEP_LOAD || quantity === STEP_SPEED) return steps.length;
    const cell = cellOf(quantity);
    const variants = steps.find((each) => cellOf(anyOne(each)) === cell);
    if (variants && !ranks.has(cell))
      ranks.set(
        cell,
        1 + Math.max(0, ...variants.flatMap((step) => (step ? namedIn(step.is) : [])).map(rankOf)),
      );
    return ranks.get(cell) ?? 0;
  }
  return rankOf;
}

/** A line for each step of the checks, in the order in which they are calculated. */
export function plainWorking(page: Page, shortlist: Shortlist, cellFor: CellFinder): void {
  const steps = shortlist.quantitiesOf("step");
  for (const variants of packed(steps, ranksOf(steps))) {
    const methodOf = (step: Step, at: number): Check["method"] | undefined => {
      const users = shortlist.checks
        .flatMap((checks) => checks[at] ?? [])
        .filter(({ demand, limit }) => demand === step || limit === step);
      // A demand that several checks share belongs to no one method.
      const [check] = users;
      return users.length === 1 && (check!.limit === step || check!.limit.kind !== "step")
        ? check!.method
        : undefined;
    };
    workingLine(
      page,
      textByPart(mapEach(variants, ({ label, unit }) => withUnitLabel(label, unit))),
      resultCell(
        byPart(mapEach(variants, (step) => stepFormula(step, cellFor))),
        formatFor(variants),
        cellsOf(variants),
      ),
      textByPart(
        mapEach(variants, (step, at) =>
          [`  ${step.symbol} = ${inSymbols(step.is)}`, methodOf(step, at)].filter(Boolean).join("; "),
        ),
      ),
    );
  }
}
