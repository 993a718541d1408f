import { readFileSync } from "node:fs";
import { join } from "node:path";

// A made-up export in Windows-1252, and a made-up inquiry for it.
export const EXPORT_FILE = join(__dirname, "erp/erp-price-list.csv");
export const EXPORT_INQUIRY = readFileSync(join(__dirname, "erp/inquiry.txt"), "utf8");

export const EXPORT_ROWS = readFileSync(EXPORT_FILE, "latin1")
  .trim()
  .split(/\r?\n/)
  .map((line) =>
    line.split(";").map((cell) => (/^[\d,]+$/.test(cell) ? Number(cell.replace(",", ".")) : cell || null)),
  );

const [CUT, MACHINING] = [4.5, 58];

/** The quantity and unit price of each position, worked out from the two files. From 10 pieces the second price holds. */
export const EXPORT_LINES = [
  [4, 0.85 * 92 + 118 + CUT + MACHINING],
  [12, 0.6 * 32.4 + 22.05 + CUT],
  [6, 31],
  [2, 2 * 18.9 + CUT],
  [4, 46.8],
  [25, 0.32 * 39.6 + 17.55 + CUT],
  [12, 34.2],
  [12, 18.9],
  [4, 18.9],
  [200, 45 / 100],
  [2, 1.25 * 98 + 121 + CUT],
  [3, 1.5 * 29.6 + CUT],
].map(([quantity, price]) => [quantity, Number(price.toFixed(2))]);
