import type { Part } from "../../catalog/part";
import type { Mounting } from "../../mechanics/shaft";
import type { Amount, Sentence, Wording } from "../../sentence";
import type { LoadCase } from "../load/load-case";
import type { SizingOptions } from "../options";

/** How the working and the sheet call a quantity. */
export interface Name {
  readonly symbol: string;
  readonly label: string;
  readonly unit: string;
}

/** A mounting counts from 1, in the order of `MOUNTINGS`. */
export interface CaseValue extends Name {
  readonly kind: "case";
  readonly name: keyof LoadCase;
}

export interface OptionValue extends Name {
  readonly kind: "option";
  readonly name: keyof SizingOptions;
  readonly read: (options: SizingOptions) => number | undefined;
  /** What holds where the option is not given. */
  readonly fallback?: Expression;
  /** How a result names that fallback. */
  readonly assumed?: Wording;
  /** The words that stand for numbers. */
  readonly words?: Readonly<Record<string, number>>;
}

/** `read` may look at which options are given and at their words, but not at their numbers. */
export interface PartFigure extends Name {
  readonly kind: "figure";
  readonly read: (part: Part, options: SizingOptions) => number | undefined;
  /** Why the part has no such figure. */
  readonly missing?: (part: Part, options: SizingOptions) => string;
  /** What was inferred to get it. */
  readonly assumed?: (part: Part, options: SizingOptions) => Wording | undefined;
}

/** A line of the working. */
export interface Step extends Name {
  readonly kind: "step";
  readonly is: Expression;
}

export type Operator = "+" | "-" | "*" | "/" | "^" | "max";

export interface Operation {
  readonly kind: "operation";
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

/** `within` where `value` is at most `bound`, else `beyond`. */
interface Branch {
  readonly kind: "branch";
  readonly value: Expression;
  readonly bound: Expression;
  readonly within: Expression;
  readonly beyond: Expression;
}

interface ByMounting {
  readonly kind: "byMounting";
  readonly mounting: Expression;
  readonly values: Readonly<Record<Mounting, number>>;
}

/** Where the data end. Like a missing figure, it leaves all that is calculated from it unknown. */
export interface NoData {
  readonly kind: "noData";
  /** A named quantity in it stands for its value in the case at hand. */
  readonly reason: (part: Part) => Sentence<Amount | Named>;
}

export interface Constant {
  readonly kind: "constant";
  readonly value: number;
}

export type Named = CaseValue | OptionValue | PartFigure | Step;

/** Arithmetic over named quantities. One expression gives the number, the working and the spreadsheet formula. */
export type Expression = Named | Operation | Branch | ByMounting | NoData | Constant;

/** The number behind each piece of an expression that was calculated; NaN where it is unknown. */
export type ValueOf = (expression: Expression) => number;

export function hasSymbol(expression: Expression): expression is Named {
  return "symbol" in expression;
}

/** What an expression is calculated from. */
export function operandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "option":
      return expression.fallback ? [expression.fallback] : [];
    case "step":
      return [expression.is];
    case "operation":
      return [expression.left, expression.right];
    case "branch":
      return [expression.value, expression.bound, expression.within, expression.beyond];
    case "byMounting":
      return [expression.mounting];
    default:
      return [];
  }
}

/** Every piece once, each after its operands. */
export function piecesOf(
  roots: readonly Expression[],
  operands: (expression: Expression) => readonly Expression[] = operandsOf,
): Expression[] {
  const pieces = new Set<Expression>();
  function visit(expression: Expression): void {
    if (pieces.has(expression)) return;
    operands(expression).forEach(visit);
    pieces.add(expression);
  }
  roots.forEach(visit);
  return [...pieces];
}

/** The named quantities, each after those that it is calculated from. */
export function namedIn(...roots: Expression[]): Named[] {
  return piecesOf(roots).filter(hasSymbol);
}
