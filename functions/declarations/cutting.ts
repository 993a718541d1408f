import type { Cell } from "../../src/cells";
import {
  BAR_LENGTH,
  boundRemark,
  cutsText,
  DEFAULT_BAR_MM,
  DEFAULT_KERF_MM,
  KERF,
  PIECE_COUNT,
  type Pieces,
  planCuts,
  planStockCuts,
  readStock,
  type Stock,
  TRIM,
} from "../../src/core";
import { badInput } from "../../src/errors";
import { splitNameAndUnit } from "../../src/input/options";
import { LENGTH } from "../../src/input/quantities";
import { type Quantity, readQuantity } from "../../src/input/quantity";
import { isEmpty } from "../../src/input/table";
import { requiredValueOf } from "../../src/input/text";
import { dimensionOf } from "../../src/input/units";
import { cellsInLine, optional, quantity } from "../arguments/plain";
import { type TableArgument, tableFunction } from "../declaration";

function cellList(name: string, label: string): TableArgument<Cell[]> {
  return { kind: "table", name, label, read: (grid = []) => cellsInLine(name, grid, "cells") };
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

const LENGTHS = cellList("lengths", "lengths_mm");
const QUANTITIES = cellList("quantities", "quantities");
const SAW_KERF = optional(quantity("kerf", KERF), DEFAULT_KERF_MM);
const STOCK: TableArgument<Stock[]> = {
  kind: "table",
  name: "stock",
  label: "stock",
  read: (grid) => readStock(grid!),
};

export const CUTTING_FUNCTIONS = [
  tableFunction({
    name: "QUOTE.CUT",
    args: [LENGTHS, QUANTITIES, optional(quantity("bar", BAR_LENGTH), DEFAULT_BAR_MM), SAW_KERF],
    calculate(lengths, quantities, bar, kerf) {
      const plan = planCuts(piecesOf(lengths, quantities), bar, kerf);
      const remark = boundRemark(plan);
      return [
        ["bars", "cuts", "offcut_mm"],
        ...plan.patterns.map((pattern) => [pattern.bars, cutsText(pattern), pattern.offcutMm]),
        ...(remark ? [["", remark, ""]] : []),
      ];
    },
  }),
  tableFunction({
    name: "QUOTE.CUTSTOCK",
    args: [LENGTHS, QUANTITIES, STOCK, SAW_KERF, optional(quantity("trim", TRIM), 0)],
    calculate(lengths, quantities, stock, kerf, trim) {
      const { patterns, remark } = planStockCuts(piecesOf(lengths, quantities), stock, kerf, trim);
      return [
        ["bars", "cuts", "offcut_mm", "bar_mm"],
        ...patterns.map((pattern) => [pattern.bars, cutsText(pattern), pattern.offcutMm, pattern.barMm]),
        ...(remark ? [["", remark, "", ""]] : []),
      ];
    },
  }),
];
