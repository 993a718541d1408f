import { cellAddress } from "../../taskpane/workbook/address";
import type { Sheets } from "./sheets";

/** The address of the cell to the right of a label. `column` tells apart labels that read the same. */
export async function beside(book: Sheets, label: string, column?: number) {
  const values = await book.sheetValues();
  const find = (row) => row.findIndex((cell, at) => cell === label && (column ?? at) === at);
  const row = values.findIndex((cells) => find(cells) >= 0);
  if (row < 0) throw new Error(`No cell reads ${label}`);
  return cellAddress(row, find(values[row]) + 1);
}
