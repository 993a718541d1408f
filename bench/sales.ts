import { partsOfFamily } from "../src";
import type { Call, Matrix } from "./built";
import { withinExcelsLimit } from "./largest";
import { compared, type Line, medianTimes } from "./timing";

const LINES = 10_000;
const LIST_ROWS = 1000;
const BREAKS = [1, 10, 25, 50, 100];

const SCREWS = partsOfFamily("speedy").filter(({ part }) => !/\bg\d/.test(part));

let runs = 0;

/** Every run gets other prices, so that none starts from what an earlier one left in a cache. */
function priceList(): Matrix {
  runs++;
  const rows = BREAKS.flatMap((least, step) =>
    SCREWS.flatMap(({ part, nominal_mm }) => [
      [part, "m", 4 * nominal_mm - step + runs, least],
      [`${part} SFM`, "piece", 2 * nominal_mm - step, least],
    ]),
  );
  const others = Array.from({ length: LIST_ROWS - rows.length }, (_, index) => [
    `Bearing ${index}`,
    "piece",
    9,
    1,
  ]);
  return [["item", "unit", "price", "min_qty"], ...rows, ...others];
}

/** Each code is that of two lines or so. */
const QUOTE_LINES = Array.from({ length: LINES }, (_, line) => ({
  code: `${SCREWS[line % SCREWS.length]!.part} SFM ${200 + 50 * (line % 47)} G9 O G`,
  quantity: 1 + ((line * 7) % 120),
}));

function requireNumbers(results: readonly unknown[]): void {
  if (!results.every((result) => typeof result === "number")) throw new Error("A result is not a number.");
}

/** 10,000 prices from a 1,000-row list in one formula. */
function priceSpill(call: Call): () => void {
  const [codes, quantities] = [
    QUOTE_LINES.map(({ code }) => [code]),
    QUOTE_LINES.map(({ quantity }) => [quantity]),
  ];
  return () => requireNumbers(call("QUOTE_PRICE", codes, quantities, priceList()).flat());
}

/** The same prices in 10,000 cells, each handed a fresh copy of the list. */
function priceCells(call: Call): () => void {
  return () => {
    const list = priceList();
    const fresh = (): Matrix => list.map((row) => row.slice());
    requireNumbers(
      QUOTE_LINES.map(({ code, quantity }) => call("QUOTE_PRICE", [[code]], [[quantity]], fresh())[0]![0]),
    );
  };
}

/** 5,000 pieces in 50 lengths from 150 to 1500 mm. */
function cuttingJob(call: Call): () => void {
  const lengths = Array.from({ length: 50 }, (_, index) => [150 + ((index * 7919) % 1351)]);
  return () =>
    requireNumbers(
      call("QUOTE_CUT", lengths, [[100]])
        .slice(1, 2)
        .map(([bars]) => bars),
    );
}

export function salesLines(call: Call): Line[] {
  // Copying the list for each cell is the host's work, so it is timed alone and taken off.
  const [cells = NaN, copying = NaN, spill = NaN] = medianTimes(
    [priceCells(call), priceCells(() => [[0]]), priceSpill(call)],
    5,
  );
  return [
    compared("10,000 single cells of `QUOTE.PRICE` with a 1,000-row list; one spill", [
      cells - copying,
      spill,
    ]),
    withinExcelsLimit("`QUOTE.CUT`, 5,000 pieces in 50 lengths", cuttingJob(call)),
  ];
}
