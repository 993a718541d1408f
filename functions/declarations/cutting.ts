import type { Cell } from "../../src/cells";
import { badInput } from "../../src/errors";
import { splitNameAndUnit } from "../../src/input/options";
import { LENGTH } from "../../src/input/quantities";
import { type Quantity, readQuantity } from "../../src/input/quantity";
import { isEmpty } from "../../src/input/table";
import { requiredValueOf } from "../../src/input/text";
import { dimensionOf } from "../../src/input/units";
import {
  BAR_LENGTH,
  boundRemark,
  cutsText,
  DEFAULT_BAR_MM,
  DEFAULT_KERF_MM,
  KERF,
  MOST_LENGTHS,
  MOST_PIECES,
  type Pieces,
  planCuts,
} from "../../src/sales/cutting/plan";
import { MOST_STOCK, planStockCuts, type Stock, TRIM } from "../../src/sales/cutting/stock";
import { readStock } from "../../src/sales/cutting/stock-table";
import { PIECE_COUNT } from "../../src/sales/quote/money";
import { cellsInLine, optional, quantity } from "../arguments/plain";
import { type TableArgument, tableFunction } from "../declaration";

function cellList(name: string, label: string, description: string): TableArgument<Cell[]> {
  return { kind: "table", name, label, description, read: (grid = []) => cellsInLine(name, grid, "cells") };
}

/** Pairs the cells up. One quantity serves all lengths, a header may give the unit, and blank rows are passed over. */
function piecesOf(lengths: readonly Cell[], quantities: readonly Cell[]): Pieces[] {
  const isShared = quantities.length === 1;
  if (!isShared && quantities.length !== lengths.length) {
    throw badInput(
      `lengths has ${lengths.length} cells and quantities ${quantities.length}. Give one quantity for each length.`,
    );
  }
  const isWord = (cell: Cell): boolean => typeof cell === "string" && !/\d/.test(cell);
  const hasHeader = !isShared && isWord(lengths[0]!) && isWord(quantities[0]!);
  const unitOf = ([header]: readonly Cell[]): string => {
    const { unit } = splitNameAndUnit(hasHeader ? String(header) : "");
    return dimensionOf(unit) ? unit : "";
  };
  const [lengthUnit, countUnit] = [unitOf(lengths), unitOf(quantities)];
  const pieces = lengths.flatMap((length, index) => {
    const count = quantities[isShared ? 0 : index]!;
    if ((hasHeader && index === 0) || (isEmpty(length) && (isShared || isEmpty(count)))) return [];
    const read = (list: string, cell: Cell, kind: Quantity, unit: string): number => {
      const name = `Cell ${index + 1} of ${list}`;
      return readQuantity(name, requiredValueOf(name, cell), kind, unit);
    };
    return {
      lengthMm: read("lengths", length, LENGTH, lengthUnit),
      quantity: read("quantities", count, { ...PIECE_COUNT, min: 0 }, countUnit),
    };
  });
  if (pieces.some(({ quantity }) => quantity > 0)) return pieces;
  throw badInput("lengths and quantities hold no piece to cut.", { reason: "zero" });
}

const LENGTHS = cellList("lengths", "lengths_mm", "The pieces' lengths, in a row or a column.");
const QUANTITIES = cellList("quantities", "quantities", "How many there are of each, or one number for all.");
const SAW_KERF = optional(quantity("kerf", KERF, "What the saw takes between two pieces."), DEFAULT_KERF_MM);
const STOCK: TableArgument<Stock[]> = {
  kind: "table",
  name: "stock",
  label: "stock",
  description:
    "Your bars and offcuts, with a header: length, and optionally count (blank is unlimited) and cost.",
  read: (grid) => readStock(grid!),
};

const source = "Gilmore and Gomory's linear program for the cutting-stock problem";

export const CUTTING_FUNCTIONS = [
  tableFunction({
    name: "QUOTE.CUT",
    summary: "A cutting plan that packs lengths into as few bars as it can, with the saw's kerf.",
    args: [
      LENGTHS,
      QUANTITIES,
      optional(quantity("bar", BAR_LENGTH, "Usable length of one bar."), DEFAULT_BAR_MM),
      SAW_KERF,
    ],
    calculate(lengths, quantities, bar, kerf) {
      const plan = planCuts(piecesOf(lengths, quantities), bar, kerf);
      const remark = boundRemark(plan);
      return [
        ["bars", "cuts", "offcut_mm"],
        ...plan.patterns.map((pattern) => [pattern.bars, cutsText(pattern), pattern.offcutMm]),
        ...(remark ? [["", remark, ""]] : []),
      ];
    },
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
  }),
  tableFunction({
    name: "QUOTE.CUTSTOCK",
    summary: "A cutting plan from several bar lengths and from offcuts, at the least cost or length.",
    args: [
      LENGTHS,
      QUANTITIES,
      STOCK,
      SAW_KERF,
      optional(quantity("trim", TRIM, "What each bar loses at its ends, in all."), 0),
    ],
    calculate(lengths, quantities, stock, kerf, trim) {
      const { patterns, remark } = planStockCuts(piecesOf(lengths, quantities), stock, kerf, trim);
      return [
        ["bars", "cuts", "offcut_mm", "bar_mm"],
        ...patterns.map((pattern) => [pattern.bars, cutsText(pattern), pattern.offcutMm, pattern.barMm]),
        ...(remark ? [["", remark, "", ""]] : []),
      ];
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
  }),
];
