import { findPart } from "../../src";
import { sentence } from "../../src/sentence";
import {
  byMounting,
  larger,
  math,
  option,
  step,
  unknownBecause,
  upTo,
} from "../../src/sizing/expression/build";
import { LEAD, LOAD, MOUNTING, SPAN } from "../../src/sizing/checks/quantities";
import { namedIn } from "../../src/sizing/expression/expression";
import { formulaOf } from "../../src/sizing/expression/formula";
import { Program } from "../../src/sizing/expression/program";
import { reasonOf, workingOf } from "../../src/sizing/expression/working";

const part = findPart("Tr20x4");
const loadCase = { loadN: 10, speedMmS: 1, spanMm: 3, mounting: "supported-supported" } as const;
const SAFETY = option("static_safety", ["s", "Safety"], { fallback: math`${SPAN} - 1` });
const ENDS = { "fixed-fixed": 5, "fixed-supported": 6, "supported-supported": 7, "fixed-free": 8 };
const CELLS = new Map<unknown, string>([
  [LOAD, "A1"],
  [SPAN, "A2"],
  [LEAD, "A3"],
  [MOUNTING, "A4"],
]);

function calculated(is, options = {}) {
  const result = step(["x", "Result"], is);
  const program = new Program(result);
  const value = program.run(program.figuresOf(part, options), options, loadCase);
  const state = { part, options, valueOf: (piece) => program.valueOf(piece) };
  return {
    value,
    text: Number.isNaN(value) ? String(reasonOf([result], state)) : workingOf([result], state).join("; "),
    formula: formulaOf(result, (quantity) => CELLS.get(quantity)),
  };
}

test.each([
  [math`${LOAD} - ${SPAN} - ${LEAD}`, 3, "A1-A2-A3", "x = F − span − lead = 10 − 3 − 4 = 3"],
  [math`${LOAD} - (${SPAN} - ${LEAD})`, 11, "A1-(A2-A3)", "x = F − (span − lead) = 10 − (3 − 4) = 11"],
  [math`${LOAD} / ${math`2 * ${LEAD}`}`, 1.25, "A1/(2*A3)", "x = F / (2 · lead) = 10 / (2 · 4) = 1.25"],
  [math`1 + 2 * ${SPAN}^2`, 19, "1+2*A2^2", "x = 1 + 2 · span² = 1 + 2 · 3² = 19"],
  [math`(${SPAN}^2 + 16)^0.5`, 5, "SQRT(A2^2+16)", "x = √(span² + 16) = √(3² + 16) = 5"],
  [math`${-2}^2 * 1e6`, 4e6, "(-2)^2*1000000", "x = (-2)² · 10⁶ = (-2)² · 10⁶ = 4000000"],
  [larger(LEAD, LOAD), 10, "MAX(A3,A1)", "x = 10"],
  [byMounting(MOUNTING, ENDS), 7, "CHOOSE(A4,5,6,7,8)", "x = 7 (supported-supported)"],
  [math`${LOAD} / ${SAFETY}`, 5, "A1/(A2-1)", "x = F / s = 10 / 2 = 5"],
  [upTo(SPAN, [[3, math`2 * ${LEAD}`]], 0), 8, "IF(A2<=3,2*A3,0)", "x = 2 · lead = 2 · 4 = 8"],
  [
    upTo(
      SPAN,
      [[2, 1]],
      unknownBecause(() => sentence`No data at ${SPAN}.`),
    ),
    NaN,
    "IF(A2<=2,1,NA())",
    "No data at 3 mm.",
  ],
])("one definition gives the number, the formula and the working: %#", (expression, value, formula, text) => {
  expect(calculated(expression)).toEqual({ value, formula, text });
});

test("an option that is given replaces its fallback", () => {
  expect(calculated(math`${LOAD} / ${SAFETY}`, { static_safety: 4 }).value).toBe(2.5);
});

test("a quantity is listed once, after those that it needs", () => {
  const ratio = step(["r", "Ratio"], math`${LOAD} / ${SAFETY}`);
  expect(namedIn(math`${ratio} * ${ratio} + ${LOAD}`)).toEqual([LOAD, SPAN, SAFETY, ratio]);
});

test("arithmetic that cannot be read is refused when it is defined", () => {
  expect(() => math`(${LOAD} + 1`).toThrow(SyntaxError);
  expect(() => math`${LOAD} x 2`).toThrow(SyntaxError);
});
