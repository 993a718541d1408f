import { PRECEDENCE } from "./build";
import type { Expression, Operation, Operator } from "./expression";

/** How arithmetic is written: for people, or for a spreadsheet. */
export interface Notation {
  readonly signs: Readonly<Record<"+" | "-" | "*" | "/", string>>;
  readonly power: (base: string, exponent: string) => string;
  readonly root: (inner: string) => string;
  readonly larger: (left: string, right: string) => string;
  /** The text of a piece that is no operation, or the piece that stands in its place. */
  readonly piece: (expression: Exclude<Expression, Operation>) => string | Expression;
}

function levelOf(operator: Operator): number {
  return PRECEDENCE.findIndex((operators) => operators.includes(operator));
}

/** `level` is the precedence that its place asks for: anything looser gets brackets. */
export function printed(expression: Expression, notation: Notation, level: number = 0): string {
  if (expression.kind !== "operation") {
    const piece = notation.piece(expression);
    if (typeof piece !== "string") return printed(piece, notation, level);
    return level > 0 && piece.startsWith("-") ? `(${piece})` : piece;
  }
  const { operator, left, right } = expression;
  if (operator === "max") return notation.larger(printed(left, notation), printed(right, notation));
  if (operator === "^" && right.kind === "constant" && right.value === 0.5)
    return notation.root(printed(left, notation));
  const own = levelOf(operator);
  const second = printed(right, notation, own + 1);
  const text =
    operator === "^"
      ? notation.power(printed(left, notation, own + 1), second)
      : printed(left, notation, own) + notation.signs[operator] + second;
  return own < level ? `(${text})` : text;
}
