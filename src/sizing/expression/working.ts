import type { Part } from "../../catalog/part";
import { numberText, withUnit } from "../../format";
import { MOUNTINGS } from "../../mechanics/shaft";
import { type Amount, amount, Sentence, type Wording } from "../../sentence";
import { HAIR_MM } from "../checks/quantities";
import type { SizingOptions } from "../options";
import {
  type Expression,
  hasSymbol,
  type Named,
  operandsOf,
  piecesOf,
  type Step,
  type ValueOf,
} from "./expression";
import { type Notation, printed } from "./print";

/** An expression as it was calculated for one part and one load case. */
export interface Calculated {
  readonly part: Part;
  readonly options: SizingOptions;
  readonly valueOf: ValueOf;
}

const RAISED: Readonly<Record<string, string>> = { 2: "²", 3: "³", 4: "⁴" };
const CONSTANT_TEXTS = new Map([
  [Math.PI, "π"],
  [1e6, "10⁶"],
]);

/** The side of a branch or of a maximum that gave its value. Any other piece stands for itself. */
function taken(piece: Expression, valueOf: ValueOf): Expression {
  if (piece.kind === "branch")
    return taken(valueOf(piece.value) <= valueOf(piece.bound) ? piece.within : piece.beyond, valueOf);
  if (piece.kind !== "operation" || piece.operator !== "max") return piece;
  return taken(valueOf(piece.right) > valueOf(piece.left) ? piece.right : piece.left, valueOf);
}

/** The pieces that the result rests on, without the branches not taken and the fallbacks not needed. */
function piecesUsed(roots: readonly Expression[], { options, valueOf }: Calculated): Expression[] {
  return piecesOf(roots, (piece) => {
    if (piece.kind === "option" && piece.read(options) !== undefined) return [];
    return piece.kind === "branch" ? [piece.value, piece.bound, taken(piece, valueOf)] : operandsOf(piece);
  });
}

const FOR_PEOPLE: Omit<Notation, "piece"> = {
  signs: { "+": " + ", "-": " − ", "*": " · ", "/": " / " },
  power: (base, exponent) => base + (RAISED[exponent] ?? `^${exponent}`),
  root: (inner) => `√(${inner})`,
  larger: (left, right) => `max(${left}, ${right})`,
};

function constantText(value: number): string {
  return CONSTANT_TEXTS.get(value) ?? numberText(value);
}

/** What a sum exceeds by only a hair, which people read as "just over" it. */
function justOver(expression: Expression): Expression | undefined {
  if (expression.kind !== "operation" || expression.operator !== "+") return undefined;
  const { left, right } = expression;
  return right.kind === "constant" && right.value === HAIR_MM ? left : undefined;
}

/** The expression for any case, so with both sides of a branch. A chain of branches is a table, and only named. */
export function inSymbols(expression: Expression): string {
  const exceeded = justOver(expression);
  if (exceeded) return `just over ${inSymbols(exceeded)}`;
  return printed(expression, {
    ...FOR_PEOPLE,
    piece(piece) {
      if (hasSymbol(piece)) return piece.symbol;
      if (piece.kind === "constant") return constantText(piece.value);
      if (piece.kind === "noData") return "no data";
      if (piece.kind === "byMounting")
        return MOUNTINGS.map((mounting) => `${piece.values[mounting]} if ${mounting}`).join(", ");
      const [value, bound, within, beyond] = operandsOf(piece).map(inSymbols);
      if (piece.beyond.kind === "branch") return `table by ${value}`;
      return `${piece.within.kind === "branch" ? `(${within})` : within} if ${value} ≤ ${bound}, else ${beyond}`;
    },
  });
}

function inWords(expression: Expression, valueOf: ValueOf, asNumbers: boolean): string {
  const notation: Notation = {
    ...FOR_PEOPLE,
    piece(piece) {
      if (piece.kind === "branch") return taken(piece, valueOf);
      if (piece.kind === "constant") return constantText(piece.value);
      if (!asNumbers && hasSymbol(piece)) return piece.symbol;
      // A part's figure is shown as its maker prints it.
      const value = valueOf(piece);
      return piece.kind === "figure" && String(value).length < 8 ? String(value) : numberText(value);
    },
  };
  return printed(expression, notation);
}

/** `n = 60 · v / lead = 60 · 100 / 5 = 1200 rpm`. A step that only passes a value on needs no line. */
function lineOf(step: Step, valueOf: ValueOf): string | undefined {
  const is = taken(step.is, valueOf);
  const result = withUnit(valueOf(step), step.unit);
  if (is.kind === "byMounting") return `${step.symbol} = ${result} (${MOUNTINGS[valueOf(is.mounting) - 1]})`;
  if (is.kind !== "operation") return undefined;
  if (justOver(is)) return [step.symbol, inSymbols(is), result].join(" = ");
  return [step.symbol, inWords(is, valueOf, false), inWords(is, valueOf, true), result].join(" = ");
}

/** A line for each step, with the numbers put in, and one for each root that is no such step. */
export function workingOf(roots: readonly Named[], calculated: Calculated): string[] {
  const { valueOf } = calculated;
  return piecesUsed(roots, calculated)
    .filter(hasSymbol)
    .flatMap((piece) => {
      const line = piece.kind === "step" ? lineOf(piece, valueOf) : undefined;
      return (
        line ?? (roots.includes(piece) ? `${piece.symbol} = ${withUnit(valueOf(piece), piece.unit)}` : [])
      );
    });
}

function withValues({ pieces }: Sentence<Amount | Named>, valueOf: ValueOf): Sentence {
  return new Sentence(
    pieces.map((piece) =>
      typeof piece !== "string" && "kind" in piece ? amount(valueOf(piece), piece.unit) : piece,
    ),
  );
}

/** Why a result is unknown. */
export function reasonOf(roots: readonly Expression[], calculated: Calculated): Wording {
  const { part, options, valueOf } = calculated;
  for (const piece of piecesUsed(roots, calculated)) {
    if (piece.kind === "noData") return withValues(piece.reason(part), valueOf);
    if (piece.kind === "figure" && Number.isNaN(valueOf(piece)))
      return piece.missing?.(part, options) ?? `No ${piece.label.toLowerCase()} is given for ${part.part}.`;
  }
  return "The figures are too large to calculate.";
}
