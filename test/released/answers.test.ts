import { callText, literalText } from "../../functions/formula-text";
import { call } from "../support/call";
import { CORRECTED } from "./corrections";
import { expectedAnswer } from "./matching";
import { answersOf, RELEASES, valuesOf } from "./releases";

const CASES = RELEASES.flatMap((release) =>
  answersOf(release).map(({ name, args, answer }) => ({
    release,
    formula: `=${callText(name, args.map(literalText))}`,
    name,
    args: args.map((arg) => arg ?? undefined),
    answer,
  })),
);

/** These columns may be reworded. */
const EXPLANATIONS = ["basis", "assumed", "advice", "source", "finding"];
/** These tables may gain a row anywhere. */
const REMARKS = ["SCREW.ADVICE", "QUOTE.AUDIT"];

/** The result without its explanations, and without the checks that follow the released ones. */
function releasedPart(name: string, result: any, released: any) {
  if (!Array.isArray(result)) return result;
  const isKept = result[0].map((heading) => !EXPLANATIONS.includes(heading));
  const rows = name === "SCREW.CHECK" ? result.slice(0, released.length) : result;
  return rows.map((row) => row.filter((_, column) => isKept[column]));
}

test.each(CASES)("$release $formula", ({ formula, name, args, answer }) => {
  const expected = expectedAnswer(formula, answer);
  expect(releasedPart(name, call(name, ...args), answer)).toEqual(
    REMARKS.includes(name) && Array.isArray(expected) ? expect.arrayContaining(expected) : expected,
  );
});

test("every correction belongs to a released answer", () => {
  const cells = RELEASES.flatMap((release) =>
    Object.keys(valuesOf(release)).map((address) => `${release} ${address}`),
  );
  const known = new Set([...CASES.map(({ formula }) => formula), ...cells]);
  expect(Object.keys(CORRECTED).filter((key) => !known.has(key))).toEqual([]);
});
