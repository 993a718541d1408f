import { MOST_LENGTHS, MOST_PIECES, MOST_STOCK } from "../../src/core";
import type { HelpByName } from "./help";

const source = "Gilmore and Gomory's linear program for the cutting-stock problem";

const LENGTHS = "The pieces' lengths, in a row or a column.";
const QUANTITIES = "How many there are of each, or one number for all.";
const KERF = "What the saw takes between two pieces.";

export const CUTTING_HELP: HelpByName = {
  "QUOTE.CUT": {
    summary: "A cutting plan that packs lengths into as few bars as it can, with the saw's kerf.",
    args: { lengths: LENGTHS, quantities: QUANTITIES, bar: "Usable length of one bar.", kerf: KERF },
    returns: "a header and a row per pattern: how many bars, their cuts, and the offcut of each in mm",
    formula:
      "n pieces need n − 1 kerfs, and the offcut is the bar less pieces and kerfs. First-fit decreasing is improved by column generation and local search, for a fixed count of steps.",
    limits: `Up to ${MOST_PIECES} pieces in ${MOST_LENGTHS} lengths. Where the plan is not proven best, a last row of text gives the lower bound.`,
    source,
    keywords: "saw stock waste nesting bin packing",
    example: {
      args: [
        [[1200], [594]],
        [[4], [2]],
      ],
      result: [
        ["bars", "cuts", "offcut_mm"],
        [2, "2 × 1200 + 1 × 594", 0],
      ],
    },
  },
  "QUOTE.CUTSTOCK": {
    summary: "A cutting plan from several bar lengths and from offcuts, at the least cost or length.",
    args: {
      lengths: LENGTHS,
      quantities: QUANTITIES,
      stock:
        "Your bars and offcuts, with a header: length, and optionally count (blank is unlimited) and cost.",
      kerf: KERF,
      trim: "What each bar loses at its ends, in all.",
    },
    returns: "QUOTE.CUT's columns, and the length of the bar in mm",
    formula:
      "As QUOTE.CUT, with the trim taken off each bar. The plan has the least cost that is found, or without costs the least length of bars. A small job is searched whole.",
    limits: `As QUOTE.CUT, and up to ${MOST_STOCK} rows of stock. #N/A where the stock is not enough.`,
    source,
    keywords: "saw remnant offcut waste bars",
    example: {
      args: [
        [[1200], [700]],
        [[2], [1]],
        [
          ["length", "count"],
          [3000, "unlimited"],
          [800, 1],
        ],
      ],
      result: [
        ["bars", "cuts", "offcut_mm", "bar_mm"],
        [1, "2 × 1200", 597, 3000],
        [1, "1 × 700", 100, 800],
      ],
    },
  },
};
