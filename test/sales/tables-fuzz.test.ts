import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { spill } from "../support/call";
import { table } from "../support/tables";

const CODE = "SGS 10/50 SFM RH 350 G9 O G";
const PRICES = table("item|unit|price", "SGS 10/50|m|42", "SGS 10/50 SFM|piece|18.5", "Freight|piece|45");
const WORDS = `${CODE}|SGS 10/50|SGS 10/50 SFM|cut|Freight|m|Stk|100|0|1|per|ab|10-49|+|%|EK|VK|price|EUR|Rabatt|Total|unit|PE|min_qty|[m]|-|own|length|count|constructor`;

const cell = fc.oneof(
  fc.constantFrom(null, null, 0, 1, 5, 100, 0.1, -1, 1e300, true),
  fc
    .array(fc.constantFrom(...WORDS.split("|")), { minLength: 1, maxLength: 2 })
    .map((words) => words.join(" ")),
);

function resultsFor(list, lines, stock) {
  return [
    spill("QUOTE.GET", CODE, 10, list, [["price", "cost", "number", "delivery"]]),
    spill("QUOTE.AUDIT", list),
    spill("QUOTE.TABLE", lines, PRICES),
    spill("QUOTE.CUTSTOCK", 90, 2, stock),
  ].flat(2);
}

test("a table with any cells changed gives an answer, or a refusal that is no fault of ours", () => {
  const edits = fc.array(fc.tuple(fc.nat(4), fc.nat(4), cell), { maxLength: 8 });
  fc.assert(
    fc.property(edits, (changes) => {
      const edited = (...rows) => {
        const grid = table(...rows, "||||");
        for (const [row, column, value] of changes) grid[row][column] = value;
        return grid;
      };
      const results = resultsFor(
        edited("item|unit|price|EK", "SGS 10/50|m|42|20", "SGS 10/50 SFM|piece|18.5|9", "cut|piece|2|1"),
        edited("code|quantity|discount|own_price", `${CODE}|2`, "Freight|1|0.1", "Coupling|1||5"),
        edited("length|count|cost", "3000||50", "950|2|5", "100|1|0"),
      );
      expect(results.map((result) => result?.message ?? String(result)).join()).not.toMatch(
        /failed on|undefined|NaN|Infinity/,
      );
    }),
    { seed: 12, numRuns: 400 },
  );
});

test.each(["1", "1 ", "1.", "1-", "a", "a. ", "per ", "min ", "qty ", "( ", "1 %"])(
  "no table reader hangs on %p repeated",
  (piece) => {
    const text = `${piece.repeat(Math.floor(998 / piece.length))}!`;
    const hostile = (...rows) => table(text, ...rows.map((row) => row.replaceAll("?", text)));
    const readAll = () =>
      resultsFor(
        hostile("item|unit|price|min_qty|?", "?|m|1|1|?", "SGS 10/50|?|?|1|?", "cut|m|1|?"),
        hostile("code|quantity|discount|?", "?|?|?|?", "Freight|1|0|?"),
        hostile("length|cost|?", "3000|?|?"),
      );
    // Runaway backtracking would take years, and only the VM's watchdog can stop it.
    expect(runInNewContext("readAll()", { readAll }, { timeout: 60_000 }).join()).not.toMatch(/failed on/);
  },
);
