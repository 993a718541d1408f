import type { Block, Rectangle } from "./content";
import type { Area, Position } from "./port";

/** The rectangle around the block's rows. */
function blockSize({ rows }: Block): Pick<Rectangle, "rowCount" | "columnCount"> {
  return { rowCount: rows.length, columnCount: rows.reduce((most, row) => Math.max(most, row.length), 0) };
}

/** The area that the block occupies when it is written at a position. */
export function blockArea({ sheet, row, column }: Position, block: Block): Area {
  return { sheet, row, column, ...blockSize(block) };
}
