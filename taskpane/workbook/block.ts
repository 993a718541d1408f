import { cellAddress } from "./address";
import type { Block, CellLayout, Rectangle, SheetCell } from "./content";
import { type Area, type Position, WorkbookError } from "./port";

type Corner = Pick<Rectangle, "row" | "column">;

function widthOf(cells: readonly SheetCell[]): number {
  return cells.reduce((most, { span = 1 }, column) => Math.max(most, column + span), 0);
}

/** The area that the block occupies when it is written at a position: the rectangle around its rows. */
export function blockArea({ sheet, row, column }: Position, { rows }: Block): Area {
  const columnCount = rows.reduce((most, cells) => Math.max(most, widthOf(cells)), 0);
  return { sheet, row, column, rowCount: rows.length, columnCount };
}

/** Where cells that count from a block's top left lie on the sheet. */
export function placed(at: Corner, { row, column, rowCount, columnCount }: Rectangle): Rectangle {
  return { row: at.row + row, column: at.column + column, rowCount, columnCount };
}

export interface Patch extends Rectangle {
  readonly layout: CellLayout;
  rowCount: number;
}

/**
 * Joins neighbouring cells with the same key into rectangles, since each range costs the host time. Cells with an
 * empty key are left out.
 */
export function patchesOf({ rows }: Block, keyOf: (cell: CellLayout) => string): Patch[] {
  const patches: Patch[] = [];
  const latest = new Map<string, Patch>();
  rows.forEach((cells, row) => {
    const keys = cells.map(keyOf);
    for (let column = 0, end = 1; column < cells.length; column = end++) {
      if (keys[column] === "") continue;
      while (keys[end] === keys[column]) end++;
      const key = `${column} ${end} ${keys[column]}`;
      const above = latest.get(key);
      if (above && above.row + above.rowCount === row) {
        above.rowCount++;
      } else {
        const patch = { row, column, rowCount: 1, columnCount: end - column, layout: cells[column]! };
        patches.push(patch);
        latest.set(key, patch);
      }
    }
  });
  return patches;
}

/** The block's merged cells on the sheet. Refuses a merge that would swallow content. */
export function mergesOf(at: Corner, { rows }: Block): Rectangle[] {
  return rows.flatMap((cells, row) =>
    cells.flatMap(({ span = 1 }, column) => {
      if (span === 1) return [];
      const merge = placed(at, { row, column, rowCount: 1, columnCount: span });
      if (cells.slice(column + 1, column + span).every(({ type }) => type === "blank")) return [merge];
      throw new WorkbookError(`Merging from ${cellAddress(merge.row, merge.column)} would hide a cell.`);
    }),
  );
}

export interface DropDown {
  readonly cells: Rectangle;
  /** Texts, or the cells on the sheet that hold them. */
  readonly choices: NonNullable<CellLayout["choices"]>;
}

/** The block's drop-downs on the sheet. */
export function dropDownsOf(at: Corner, block: Block): DropDown[] {
  return patchesOf(block, ({ choices }) => (choices ? JSON.stringify(choices) : "")).map((patch) => {
    const choices = patch.layout.choices!;
    return { cells: placed(at, patch), choices: "row" in choices ? placed(at, choices) : choices };
  });
}

/** The block with each merged cell's look on all the cells that it covers, so that its border goes all round. */
export function withSpansFilled(block: Block): Block {
  const rows = block.rows.map((cells) => {
    const filled = [...cells];
    cells.forEach(({ span = 1, style, align, valign, wrap }, column) => {
      for (let across = 1; across < span; across++)
        filled[column + across] = { type: "blank", style, align, valign, wrap };
    });
    return filled;
  });
  return { ...block, rows };
}
