import { BoundedCache, perObject } from "../../../cache";
import type { Value } from "../../../cells";
import { badInput } from "../../../errors";
import { readQuantity } from "../../../input/quantity";
import { isEmpty, type TableRow, wordsOf } from "../../../input/table";
import { LIST_HEADERS } from "../../../text/list-columns";
import { basisOf, findBasis, MM_PER_M, UNIT } from "../wording/basis";
import { ANY_QUANTITY, type QuantityRange, takeBreak } from "../wording/breaks";
import type { ListColumn } from "./columns";
import { PIECE_COUNT } from "../money";

type Row = TableRow<ListColumn>;
type BoundColumn = "min_qty" | "max_qty";

const FIRST_PIECE = { ...PIECE_COUNT, min: 0 };
const ANY_LENGTH = { ...FIRST_PIECE, whole: false };
const UNIT_AT_END = new RegExp(`(?:^|[\\W\\d])(${UNIT})\\W*$`);

/** The unit of length that a header ends with, as `Ab Menge [m]` does. */
export function lengthUnitOf(header: string): string | undefined {
  const word = UNIT_AT_END.exec(wordsOf(header))?.[1];
  return typeof basisOf(undefined, word).unit === "number" ? word : undefined;
}

/** The quantities that both breaks hold for. */
export function joined(row: Row, first: QuantityRange, second: QuantityRange | undefined): QuantityRange {
  if (!second || (second.min <= 1 && second.max === Infinity && !second.inMetres)) return first;
  if (first === ANY_QUANTITY) return second;
  if (first.inMetres !== second.inMetres)
    throw badInput(`${row.place} has quantity breaks both in pieces and in metres. Keep one.`);
  return { ...first, min: Math.max(first.min, second.min), max: Math.min(first.max, second.max) };
}

/** A bare `von` or `bis` may head the dates of a price's validity. */
function isDate(value: Value): boolean {
  if (typeof value === "number") return value > 40_000 && value < 80_000 && value % 1000 !== 0;
  return /\d[./-]\d\d?[./-]\d/.test(String(value));
}

function readBound(row: Row, column: BoundColumn, value: Value): QuantityRange | null {
  const { table } = row;
  const heading = table.header.columns[column]!;
  if (isDate(value) && LIST_HEADERS.exactly("boundOrDate").test(wordsOf(heading.text))) return null;
  const unitWord = UNIT_AT_END.exec(wordsOf(heading.text))?.[1];
  if (heading.unit && findBasis(heading.unit)?.count !== undefined) throw table.unread(heading);
  if (!/^$|^min/i.test(heading.unit) && !unitWord)
    throw table.unread(heading, "A quantity break counts pieces or metres.");
  const { unit } = basisOf(undefined, unitWord);
  const mm = typeof unit === "number" ? unit : undefined;
  const words = typeof value === "string" ? wordsOf(value) : "";
  const { quantityRange, rest } = takeBreak(
    /^[\d.,' ]+[a-z]/.test(words) && findBasis(words)?.unit
      ? `${column === "min_qty" ? "from" : "up to"} ${words}`
      : words,
    mm,
  );
  if (quantityRange && rest.trim() === "") return quantityRange;
  const size =
    (readQuantity(row.nameOf(column), value, mm ? ANY_LENGTH : FIRST_PIECE) * (mm ?? MM_PER_M)) / MM_PER_M;
  return { ...ANY_QUANTITY, inMetres: !!mm, [column === "min_qty" ? "min" : "max"]: size };
}

/** A long list has only a few different breaks. */
const boundsUnder = perObject(() => new BoundedCache<Value, QuantityRange | null>(100));

function bound(row: Row, column: BoundColumn): QuantityRange | undefined {
  const value = row.value(column);
  if (isEmpty(value) || value === "∞") return undefined;
  const bounds = boundsUnder(row.table.header.columns[column]!);
  return bounds.get(value!, () => readBound(row, column, value!)) ?? undefined;
}

/** The quantities that a row's min_qty and max_qty give, and a break that stands in place of its item. */
export function breakOfRow(row: Row, own: QuantityRange | undefined): QuantityRange {
  const bounds = [bound(row, "min_qty"), bound(row, "max_qty"), own];
  return bounds.reduce<QuantityRange>((both, each) => joined(row, both, each), ANY_QUANTITY);
}
