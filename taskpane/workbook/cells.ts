import type { Value } from "../../src/cells";
import type { CellLayout, SheetCell } from "./content";

export function textCell(value: string, layout?: CellLayout): SheetCell {
  return { type: "text", value, ...layout };
}

export function formulaCell(formula: string, layout?: CellLayout): SheetCell {
  return { type: "formula", formula, ...layout };
}

export function blankCell(layout?: CellLayout): SheetCell {
  return { type: "blank", ...layout };
}

/** A cell of the value's own type. Nothing, or empty text, gives a blank. */
export function valueCell(value: Value | null | undefined, layout?: CellLayout): SheetCell {
  if (value === null || value === undefined || value === "") return blankCell(layout);
  if (typeof value === "number") return { type: "number", value, ...layout };
  if (typeof value === "boolean") return { type: "boolean", value, ...layout };
  return textCell(value, layout);
}
