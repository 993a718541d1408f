import { type Grid, isBlank } from "../../../cells";

/** The columns of a clean list, in their order. One that no row fills is left out, and breaks follow the price. */
export const CLEAN_TITLES = [
  "item",
  "unit",
  "price",
  "min_qty",
  "max_qty",
  "length_mm",
  "cost",
  "currency",
  "article",
  "text",
  "maker",
  "pack size",
  "delivery",
  "problem",
  "source_row",
] as const;

export type CleanTitle = (typeof CLEAN_TITLES)[number];

export const BREAK_PREFIX = "price from ";

/** Whether the range is what `QUOTE.LIST` gives, with no column added. */
export function isCleanList([header = []]: Grid): boolean {
  const isTitle = (cell: string): boolean =>
    CLEAN_TITLES.includes(cell as CleanTitle) || cell.startsWith(BREAK_PREFIX) || cell.startsWith("cost ");
  return (
    header[0] === "item" &&
    header.includes("source_row") &&
    header.every((cell) => isBlank(cell) || cell === 0 || (typeof cell === "string" && isTitle(cell)))
  );
}
