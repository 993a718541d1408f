import type { Stored } from "./book";

/** A reference's values know their first row. */
export type Matrix = (Stored | null)[][] & { firstRow?: number };
type BuiltIn = (...args: any[]) => Matrix;

const isError = (value: unknown): value is { error: string } => typeof value === "object" && value !== null;
const numbersIn = (args: Matrix[]) => args.flat(2).filter((value) => typeof value === "number");
const sizeOf = (cells: Matrix) => cells.length * cells[0].length;
const sum = (numbers: number[]) => numbers.reduce((total, value) => total + value, 0);

/** Cell by cell, where a single value goes with each. */
const each =
  (operate: (...values: any[]) => Stored | null): BuiltIn =>
  (...args: Matrix[]) =>
    args
      .reduce((largest, arg) => (sizeOf(arg) > sizeOf(largest) ? arg : largest))
      .map((cells, row) =>
        cells.map((_, column) =>
          operate(...args.map((arg) => (sizeOf(arg) === 1 ? arg[0][0] : arg[row]?.[column]))),
        ),
      );
const strict = (operate: (...values: any[]) => Stored) =>
  each((...values) => values.find(isError) ?? operate(...values));
const whole =
  (operate: (args: Matrix[]) => Stored): BuiltIn =>
  (...args) => [[args.flat(2).find(isError) ?? operate(args)]];

/** A blank counts as "" or 0, text is above any number, case does not count, and numbers are rounded to 15 digits. */
function order(left: any, right: any): number {
  const [a, b] = [left, right].map((value, at) => value ?? (typeof [right, left][at] === "string" ? "" : 0));
  if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
  if (typeof a === "string") return a.toLowerCase().localeCompare(b.toLowerCase());
  const rounded = (value: number) => Number(Number(value).toPrecision(15));
  return rounded(a) - rounded(b);
}

/** The weakest binding first. */
export const OPERATORS: Record<string, BuiltIn>[] = [
  {
    "=": strict((a, b) => order(a, b) === 0),
    "<>": strict((a, b) => order(a, b) !== 0),
    "<": strict((a, b) => order(a, b) < 0),
    "<=": strict((a, b) => order(a, b) <= 0),
    ">": strict((a, b) => order(a, b) > 0),
    ">=": strict((a, b) => order(a, b) >= 0),
  },
  { "&": strict((a, b) => `${a ?? ""}${b ?? ""}`) },
  { "+": strict((a, b) => Number(a) + Number(b)), "-": strict((a, b) => a - b) },
  { "*": strict((a, b) => a * b), "/": strict((a, b) => (Number(b) === 0 ? { error: "#DIV/0!" } : a / b)) },
  { "^": strict((a, b) => a ** b) },
];

const ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

const chosen = each((test, yes, no) => (isError(test) ? test : test ? yes : no));

export const BUILT_IN: Record<string, BuiltIn> = {
  ABS: strict(Math.abs),
  AND: whole((args) => args.flat(2).every(Boolean)),
  COUNT: (...args) => [[numbersIn(args).length]],
  COUNTA: (...args) => [[args.flat(2).filter((value) => value !== null).length]],
  COUNTIF: (cells, [[wanted]]) => [[cells.flat().filter((value) => value === wanted).length]],
  "ERROR.TYPE": each((value) => ERRORS.indexOf(value?.error) + 1 || { error: "#N/A" }),
  IF: (test, yes, no = [[false]]) =>
    sizeOf(test) > 1 ? chosen(test, yes, no) : isError(test[0][0]) ? test : test[0][0] ? yes : no,
  IFERROR: each((value, other) => (isError(value) ? other : value)),
  INT: strict(Math.floor),
  ISERROR: each(isError),
  ISNUMBER: each((value) => typeof value === "number"),
  ISTEXT: each((value) => typeof value === "string"),
  LEFT: strict((text, count) => String(text ?? "").slice(0, count)),
  MAX: whole((args) => Math.max(...numbersIn(args))),
  N: strict((value) => (typeof value === "number" ? value : 0)),
  NA: () => [[{ error: "#N/A" }]],
  OR: whole((args) => args.flat(2).some(Boolean)),
  ROUND: strict((value, digits) => Number(Number(value).toFixed(digits))),
  ROW: (cells: Matrix) => cells.map((_, down) => [cells.firstRow! + down + 1]),
  SEQUENCE: ([[rows]], [[columns]] = [[1]]) =>
    Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => row * columns + column + 1),
    ),
  SUM: (...args) => [[sum(numbersIn(args))]],
  SUMIF: (cells, [[criterion]], summed = cells) => {
    const [, sign = "=", wanted] = /^(<>|[<>]=?|=)?(.*)$/.exec(String(criterion))!;
    const value = wanted === "" || isNaN(Number(wanted)) ? wanted : Number(wanted);
    const fits = OPERATORS[0][sign](cells, [[value]]).flat();
    return [[sum(numbersIn([[summed.flat().filter((_, at) => fits[at] === true)]]))]];
  },
  SUMPRODUCT: whole((args) => sum(numbersIn([each((...values) => values.reduce((a, b) => a * b))(...args)]))),
  TRANSPOSE: (rows: Matrix) => rows[0].map((_, column) => rows.map((row) => row[column])),
  TRIM: strict((text) => String(text ?? "").trim()),
};
