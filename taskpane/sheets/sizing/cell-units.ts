import { literalText } from "../../../functions/formula-text";
import { type Dimension, DIMENSIONS, unitKey } from "../../../src/input/units";
import { keepingBlanks } from "../blanks";
import type { CaseInput } from "./problem";

export const INPUT_DIMENSIONS: Readonly<Partial<Record<CaseInput | "stroke" | "life" | "use", Dimension>>> = {
  load: DIMENSIONS.force,
  speed: DIMENSIONS.speed,
  span: DIMENSIONS.length,
  stroke: DIMENSIONS.length,
};

/** Text that ends in a digit gets the unit. A blank stays blank. */
function textInUnit(cells: string, unit: string): string {
  return `IF(ISNUMBER(--RIGHT(${cells})), ${cells}&${literalText(` ${unit}`)}, ${cells}&"")`;
}

/** Cells whose bare numbers are in `unit`, as an argument of our functions. */
export function inBaseUnit(cells: string, input: keyof typeof INPUT_DIMENSIONS, unit: string): string {
  const factor = INPUT_DIMENSIONS[input]?.converters.get(unitKey(unit))?.(1) ?? 1;
  if (factor === 1) return cells.includes(":") ? keepingBlanks(cells) : cells;
  return `IF(ISNUMBER(${cells}), ${cells}*${literalText(factor)}, ${textInUnit(cells, unit)})`;
}

/** A cell as an option's value in a text. The exponent keeps 1.125 from reading as thousands. */
export function asOptionText(cell: string, unit: string): string {
  return `IF(ISNUMBER(${cell}), ${cell}&${literalText(`e0 ${unit}`)}, ${textInUnit(cell, unit)})`;
}
