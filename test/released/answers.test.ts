import { callText, literalText } from "../../functions/formula-text";
import { call } from "../support/call";
import answers from "./answers.json";
import { CORRECTED } from "./corrections";
import { expectedAnswer } from "./matching";
import cells from "./workbook-values.json";

// answers.json was recorded from the first release, and is never recorded again.

const CASES = answers.map(({ name, args, answer }: any) => ({
  formula: `=${callText(name, args.map(literalText))}`,
  name,
  args: args.map((arg) => arg ?? undefined),
  answer,
}));

/** Explanations may be reworded, and new checks follow the released ones. */
function releasedPart(name: string, result: any, released: any) {
  if (!Array.isArray(result)) return result;
  const isKept = result[0].map((heading) => heading !== "basis" && heading !== "assumed");
  const rows = name === "SCREW.CHECK" ? result.slice(0, released.length) : result;
  return rows.map((row) => row.filter((_, column) => isKept[column]));
}

test.each(CASES)("$formula", ({ formula, name, args, answer }) => {
  expect(releasedPart(name, call(name, ...args), answer)).toEqual(expectedAnswer(formula, answer));
});

test("every correction belongs to a released answer", () => {
  const known = new Set([...CASES.map(({ formula }) => formula), ...Object.keys(cells)]);
  expect(Object.keys(CORRECTED).filter((key) => !known.has(key))).toEqual([]);
});
