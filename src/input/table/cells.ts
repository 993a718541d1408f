import { type Cell, isBlank, type Value } from "../../cells";
import { normalize, plainText } from "../../text/normalize";
import { splitQuantity } from "../quantity";
import { LONGEST_TEXT } from "../text";

/** A cell's text, normalized for the word lists. Overlong text is cut off, so that no pattern takes long. */
export function wordsOf(text: string): string {
  return normalize(text.slice(0, LONGEST_TEXT));
}

/** Blank, a dash, or the 0 that older Excel builds pass for a blank cell. */
export function isEmpty(cell: Cell | undefined): boolean {
  return isBlank(cell) || cell === 0 || (typeof cell === "string" && /^\s*[-‐-―−]+\s*$/.test(cell));
}

export function isText(cell: Cell | undefined): cell is string {
  return typeof cell === "string" && !isEmpty(cell);
}

/** A negative number as SAP and accountants write it, `800-` or `(800)`, with its sign in front. */
export function signFirst(value: Value): Value {
  if (typeof value !== "string") return value;
  return plainText(value).replace(/^(\d(?:[\d.,' ]*\d)?) ?-(?= \D|$)|^\((\d[\d.,' ]*)\)$/, "-$1$2");
}

/** The cell, or the number that it is where that was typed as text. */
export function asTyped<Given extends Cell | undefined>(cell: Given): Given | number {
  const number = isText(cell) && cell.length <= LONGEST_TEXT ? splitQuantity(cell) : undefined;
  return number?.rest === "" && number.asThousands === undefined ? number.value : cell;
}

/** The number that a cell holds or starts with. */
export function numberIn(cell: Cell | undefined): number | undefined {
  if (typeof cell === "number") return cell;
  return isText(cell) && cell.length <= LONGEST_TEXT
    ? splitQuantity(String(signFirst(cell)))?.value
    : undefined;
}
