import type { Grid } from "../../../cells";
import { badInput } from "../../../errors";
import { shown } from "../../../format";
import { isEmpty } from "../../../input/table";
import { valueOf } from "../../../input/text";
import { keyOfName } from "../list/items";
import { cellText } from "./layout";

/** The items that a row stands for, by the key of its article number or text. */
export type Names = ReadonlyMap<string, readonly string[]>;

/** A spreadsheet drops the zeros before an article number that is typed into it. */
export function keyOfRow(articleOrText: string): string {
  return keyOfName(articleOrText).replace(/^0+(?=\d+$)/, "");
}

export function readNames(grid: Grid = []): Names {
  const names = new Map<string, string[]>();
  for (const [index, cells] of grid.entries()) {
    if (cells.every(isEmpty)) continue;
    const [row, item] = [0, 1].map((column) => cellText(valueOf("names", cells[column]))) as [string, string];
    if (row === "" || item === "" || !cells.slice(2).every(isEmpty)) {
      throw badInput(
        `Row ${index + 1} of names has ${shown(cells.map(cellText).join(" ").trim())}, but it must have two cells: an article number or text, and the item that it stands for.`,
      );
    }
    names.set(keyOfRow(row), [...new Set([...(names.get(keyOfRow(row)) ?? []), item])]);
  }
  return names;
}
