import { FUNCTIONS } from "../../functions";
import { asCallArgument } from "../../functions/formula-text";
import { run } from "../../functions/runner/run";

/** The result rounded to as many digits as the example shows. */
function toDigitsOf(expected, actual) {
  if (typeof expected !== "number" || typeof actual !== "number") return actual;
  if (Number.isInteger(expected)) return Math.round(actual);
  return Number(actual.toFixed(String(expected).split(".")[1].length));
}

test.each(FUNCTIONS.map((declaration) => [declaration.name, declaration] as const))(
  "the help example of %s is right",
  (_, declaration) => {
    const { args, result } = declaration.example;
    const expected = typeof result === "object" ? result : [[result]];
    const rows = run(declaration, args.map(asCallArgument));
    const corner = expected.map((row, r) => row.map((value, c) => toDigitsOf(value, rows[r]?.[c])));
    expect(corner).toEqual(expected);
  },
);
