import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { findParts, searchParts, similarParts } from "../../src";
import { attempt, ScrewSheetError } from "../../src/errors";
import { readOptions } from "../../src/input/options";
import { LOAD, signed } from "../../src/input/quantities";
import { readQuantity } from "../../src/input/quantity";
import { readDutyCycle } from "../../src/sizing/load/duty-cycle";
import { SIZING_OPTIONS } from "../../src/sizing/options";
import { readOwnParts } from "../../src/sizing/selection/own-parts";
import { holds, soup } from "../support/fuzz";

// `attempt` lets any exception but a refusal through, which fails the test.

const DIGITS = ["0", "1", "16", "5", "250", "000", ".", ",", "'", "-", "/", "e"];
const designation = soup(
  ...DIGITS,
  "x",
  "SGS",
  "KGT",
  "Tr",
  "R",
  "FGR",
  "FSI",
  "FTN",
  "LH",
  "(P",
  ")",
  '"',
  "g8",
  "S",
  "AR",
  "SFU",
  "T3",
  "+",
);

test("a quantity is a finite number or a refusal", () => {
  holds(
    fc.property(soup(...DIGITS, "kN", "%", "in", "−"), (text) => {
      const result = attempt(() => readQuantity("load", text, signed(LOAD)));
      return result instanceof ScrewSheetError || Number.isFinite(result);
    }),
    3000,
  );
});

test("a number survives every way of writing it", () => {
  const styles = fc.constantFrom([",", "."], [".", ","], ["'", "."], [" ", ","], ["\u00a0", ","], ["", ","]);
  holds(
    fc.property(fc.integer({ min: -1e10, max: 1e10 }), styles, (cents, [group, decimal]) => {
      const text = (cents / 100)
        .toLocaleString("en-US", { minimumFractionDigits: 2 })
        .replace(/[,.]/g, (mark) => (mark === "," ? group : decimal));
      expect(readQuantity("load", text, signed(LOAD))).toBe(cents / 100);
    }),
  );
});

test("a designation gives parts that are accepted back, or a refusal", () => {
  holds(
    fc.property(designation, (text) => {
      attempt(() => similarParts(text, 1));
      const parts = attempt(() => findParts(text));
      if (parts instanceof ScrewSheetError) return;
      // A name that leaves its pitch out has one assumption more.
      for (const part of parts)
        expect(findParts(part.part).map((again) => ({ ...again, assumed: part.assumed }))).toEqual([part]);
    }),
    3000,
  );
});

test("any query can be searched for", () => {
  holds(
    fc.property(designation, (text) => Array.isArray(searchParts(text))),
    500,
  );
});

test("options give known names or a refusal", () => {
  holds(
    fc.property(
      soup(...DIGITS, "life", "nut", "family", "maker", "=", ";", ">", "[h]", "ball", "constructor"),
      (text) => {
        const options = attempt(() => readOptions([[text]], SIZING_OPTIONS));
        return (
          options instanceof ScrewSheetError ||
          Object.keys(options).every((name) => Object.hasOwn(SIZING_OPTIONS, name))
        );
      },
    ),
    3000,
  );
});

test.each([
  ["own parts", readOwnParts, ["part", "family", "nominal_mm", "lead_mm", "root_mm", "__proto__"]],
  ["a duty cycle", readDutyCycle, ["load", "speed", "time", "Load [kN]", "constructor", "__proto__"]],
])("a table of %s gives rows or a refusal", (_, read, names) => {
  const cell = fc.oneof(
    fc.integer({ min: -1, max: 40 }),
    fc.constantFrom(null, true, "ball", "trap", "Total", "5 kN", ...names),
    soup(...DIGITS),
  );
  const rows = fc.array(fc.array(cell, { minLength: 6, maxLength: 6 }), { maxLength: 3 });
  holds(
    fc.property(fc.shuffledSubarray(names, { minLength: 4 }), rows, (header, body) => {
      const result = attempt(() => read([header, ...body]));
      return result instanceof ScrewSheetError || result.length <= body.length;
    }),
    1000,
  );
});

test.each([
  "1",
  "1 ",
  "1,",
  "1.1",
  "1/",
  "1x",
  " ",
  "(",
  "[",
  "a ",
  "_",
  "R1-",
  "Tr1",
  "lead 1 ",
  "1mm ",
  "KGT ",
  "life=",
  ", a",
  '1"',
])("no parser hangs on %p repeated", (piece) => {
  const text = `${piece.repeat(Math.floor(998 / piece.length))}!`;
  const parseAll = () =>
    [
      () => readQuantity("load", text, LOAD),
      () => findParts(text),
      () => similarParts(text, 1),
      () => readOptions([[text, text]], SIZING_OPTIONS),
      () => readOwnParts([[text], [text]]),
    ].map(attempt);
  // Runaway backtracking would take years, and only the VM's watchdog can stop it.
  const results = runInNewContext("parseAll()", { parseAll }, { timeout: 60_000 });
  expect(results.filter((result) => !(result instanceof ScrewSheetError))).toEqual([]);
});
