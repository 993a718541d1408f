import type { Mounting } from "../../mechanics/shaft";
import type { LoadCase } from "../load/load-case";
import type { SizingOptions } from "../options";
import type {
  CaseValue,
  Expression,
  Name,
  NoData,
  Operator,
  OptionValue,
  PartFigure,
  Step,
} from "./expression";

type Operand = Expression | number;
export type Naming = readonly [symbol: string, label: string, unit?: string];

function nameOf([symbol, label, unit = ""]: Naming): Name {
  return { symbol, label, unit };
}

function expressionOf(operand: Operand): Expression {
  return typeof operand === "number" ? { kind: "constant", value: operand } : operand;
}

export function caseValue(name: keyof LoadCase, naming: Naming): CaseValue {
  return { kind: "case", name, ...nameOf(naming) };
}

interface OptionDetails extends Partial<Pick<OptionValue, "read" | "assumed" | "words">> {
  readonly fallback?: Operand;
}

export function option(name: keyof SizingOptions, naming: Naming, details: OptionDetails = {}): OptionValue {
  return {
    kind: "option",
    name,
    ...nameOf(naming),
    read: (options) => (typeof options[name] === "number" ? options[name] : undefined),
    ...details,
    fallback: details.fallback === undefined ? undefined : expressionOf(details.fallback),
  };
}

export function partFigure(
  naming: Naming,
  read: PartFigure["read"],
  details: Pick<PartFigure, "missing" | "assumed"> = {},
): PartFigure {
  return { kind: "figure", ...nameOf(naming), read, ...details };
}

export function step(naming: Naming, is: Operand): Step {
  return { kind: "step", ...nameOf(naming), is: expressionOf(is) };
}

function operation(operator: Operator, left: Operand, right: Operand): Expression {
  return { kind: "operation", operator, left: expressionOf(left), right: expressionOf(right) };
}

export function larger(left: Operand, right: Operand): Expression {
  return operation("max", left, right);
}

/** A lookup table: the result of the first row where `value` is at most the bound. Past the last row it is `beyond`. */
export function upTo(
  value: Operand,
  rows: readonly (readonly [bound: Operand, result: Operand])[],
  beyond: Operand,
): Expression {
  return rows.reduceRight<Expression>(
    (rest, [bound, result]) => ({
      kind: "branch",
      value: expressionOf(value),
      bound: expressionOf(bound),
      within: expressionOf(result),
      beyond: rest,
    }),
    expressionOf(beyond),
  );
}

export function byMounting(mounting: Expression, values: Readonly<Record<Mounting, number>>): Expression {
  return { kind: "byMounting", mounting, values };
}

export function unknownBecause(reason: NoData["reason"]): Expression {
  return { kind: "noData", reason };
}

/** From the loosest to the tightest. */
export const PRECEDENCE: readonly (readonly Operator[])[] = [["+", "-"], ["*", "/"], ["^"]];

function tokensOf(text: string): (string | number)[] {
  return (text.match(/[\d.]+(?:e\d+)?|\S/g) ?? []).map((token) => {
    if (token === "π") return Math.PI;
    return /\d/.test(token) ? Number(token) : token;
  });
}

/** Arithmetic as a spreadsheet writes it, with + - * / ^, brackets and π: math`60 * ${SPEED} / ${LEAD}`. */
export function math(texts: TemplateStringsArray, ...operands: Operand[]): Expression {
  const tokens = texts.flatMap((text, index) => [...tokensOf(text), ...operands.slice(index, index + 1)]);
  const fault = (): Error => new SyntaxError(`Cannot read math\`${texts.join("…")}\`.`);

  function operand(): Expression {
    const token = tokens.shift();
    if (token !== undefined && typeof token !== "string") return expressionOf(token);
    const inner = token === "(" ? chain(0) : undefined;
    if (!inner || tokens.shift() !== ")") throw fault();
    return inner;
  }

  function chain(level: number): Expression {
    const operators = PRECEDENCE[level];
    if (!operators) return operand();
    let result = chain(level + 1);
    while (operators.includes(tokens[0] as Operator))
      result = operation(tokens.shift() as Operator, result, chain(level + 1));
    return result;
  }

  const whole = chain(0);
  if (tokens.length > 0) throw fault();
  return whole;
}
