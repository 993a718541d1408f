import { CELL_LOOKS, type CellStyle, FONT_SIZE } from "../../../workbook/content";
import { linesOf } from "../../document";

/** Arial's characters against its digit, rounded up. Any other is as wide as a digit. */
const WIDTHS: readonly (readonly [characters: RegExp, width: number])[] = [
  [/[ijl']/, 0.4],
  [/[ftI.,:;!/[\]\u00a0]/, 0.5],
  [/[r()\-²³⁴·]/, 0.6],
  [/[cksvxyzJ]/, 0.9],
  [/[mM]/, 1.5],
  [/[W%←…]/, 1.8],
  [/[\p{Lu}wπ]/u, 1.35],
  [/[+=−≤]/, 1.05],
];
const BOLD = 1.1;
/** Excel counts a column's width in digits of 7 pixels, and Arial's have 0.742 pixels a point. */
const DIGITS_PER_POINT = 0.742 / 7;

function lengthOf(word: string): number {
  return [...word].reduce((sum, one) => sum + (WIDTHS.find(([kind]) => kind.test(one))?.[1] ?? 1), 0);
}

/** The height that a text needs in a cell of that width, in lines of the normal size. */
export function heightOf(text: string, width: number, style?: CellStyle): number {
  const { fontSize = FONT_SIZE, bold } = style ? CELL_LOOKS[style] : {};
  const lines = linesOf(text, width / (DIGITS_PER_POINT * fontSize * (bold ? BOLD : 1)), lengthOf);
  return lines === 1 ? 1 : (lines * fontSize) / FONT_SIZE;
}
