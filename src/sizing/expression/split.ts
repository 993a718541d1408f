import type { SizingOptions } from "../options";
import { math } from "./build";
import { type Expression, piecesOf } from "./expression";

/** A product of two factors: one from the part's figures alone, one from the load case and the options alone. */
export interface Term {
  readonly ofPart: Expression;
  readonly ofCase: Expression;
}

const ONE = math`1`;

function reads(expression: Expression, ...kinds: Expression["kind"][]): boolean {
  return piecesOf([expression]).some(({ kind }) => kinds.includes(kind));
}

function combined(a: Term, b: Term, operator: "*" | "/"): Term {
  const join = (left: Expression, right: Expression): Expression => {
    if (right === ONE) return left;
    return left === ONE && operator === "*" ? right : { kind: "operation", operator, left, right };
  };
  return { ofPart: join(a.ofPart, b.ofPart), ofCase: join(a.ofCase, b.ofCase) };
}

/** The expression as a sum of such terms, for options of this shape; `undefined` where it is no such sum. */
export function termsOf(expression: Expression, options: SizingOptions): Term[] | undefined {
  if (!reads(expression, "case", "option")) return [{ ofPart: expression, ofCase: ONE }];
  if (!reads(expression, "figure")) return [{ ofPart: ONE, ofCase: expression }];
  if (expression.kind === "step") return termsOf(expression.is, options);
  if (expression.kind === "option") {
    const isGiven = expression.read(options) !== undefined;
    return termsOf(isGiven ? { ...expression, fallback: undefined } : expression.fallback!, options);
  }
  if (expression.kind !== "operation") return undefined;

  const { operator } = expression;
  const [left, right] = [termsOf(expression.left, options), termsOf(expression.right, options)];
  if (!left || !right) return undefined;
  if (operator === "+") return [...left, ...right];
  if (operator === "*" || (operator === "/" && right.length === 1))
    return left.flatMap((a) => right.map((b) => combined(a, b, operator)));
  if (operator !== "^" || left.length > 1 || expression.right.kind !== "constant") return undefined;
  const { ofPart, ofCase } = left[0]!;
  return [{ ofPart: math`${ofPart}^${expression.right}`, ofCase: math`${ofCase}^${expression.right}` }];
}
