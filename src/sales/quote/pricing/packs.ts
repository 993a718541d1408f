import type { Value } from "../../../cells";
import { attempt, badInput } from "../../../errors";
import { shown } from "../../../format";
import { isEmpty, isText, wordsOf } from "../../../input/table";
import { readQuantity, splitQuantity } from "../../../input/quantity";
import { plainText } from "../../../text/normalize";
import { NO_LETTER_BEFORE } from "../../../text/vocabulary";
import { askOrder } from "../../order/read";
import { findBasis } from "../wording/basis";
import { kindOfCode } from "../list/items";
import { PIECE_COUNT } from "../money";
import {
  type Count,
  countedPieces,
  findPack,
  PACK_SOURCE,
  type PackKind,
  packSizeIn,
  packUnder,
} from "../wording/pack-words";
import { allOffers } from "./offers";
import { listedOffers } from "./price";
import type { PriceList } from "../list/price-list";
import type { PriceRow } from "../list/price-row";

const NAMES_A_PACK = new RegExp(`${NO_LETTER_BEFORE}(?:${PACK_SOURCE})(?![a-z])`);

/** The rows that price the whole of a line by the piece. A screw that is cut to length comes in no pack. */
function rowsOf(code: string, list: PriceList): PriceRow[] {
  const listed = listedOffers(code, list);
  if (listed.length > 0) return listed.flatMap(({ rows }) => rows);
  const rows: PriceRow[] = [];
  attempt(() =>
    askOrder(code, (order) => {
      const offers = order.scope === "nut" ? allOffers("nut", order, list) : list.offers(kindOfCode(order));
      rows.push(...offers.flatMap((offer) => offer.rows));
    }),
  );
  return rows;
}

function sizesIn(row: PriceRow, list: PriceList): { kind: PackKind; pieces: number }[] {
  return list.context.table.extras.flatMap(({ text, index }) => {
    const cell = row.cells[index];
    if (isEmpty(cell) || typeof cell === "object") return [];
    const kind = packUnder(text);
    const { count, unit = "piece" } = (kind && findBasis(String(cell))) || {};
    const size =
      kind && count && unit === "piece" ? { kind, pieces: count } : isText(cell) && packSizeIn(cell);
    return size && Number.isInteger(size.pieces) ? [size] : [];
  });
}

/** Whether the list itself counts the item in this kind, as it does a set or a lump sum. */
function isCountedIn(kind: PackKind, row: PriceRow, list: PriceList): boolean {
  return list.context.table.headingsOf("unit").some(({ index }) => {
    const cell = String(row.cells[index]);
    return findPack(cell) === kind || (kind === "lot" && !!findBasis(cell)?.isFlat);
  });
}

function isPricedBySeveral(row: PriceRow, list: PriceList): boolean {
  return list.context.table
    .headingsOf("unit")
    .some(({ index }) => (findBasis(String(row.cells[index]))?.count ?? 1) > 1);
}

/**
 * The pieces that one `word`, such as `VPE` or `box`, holds of this item. Throws where the list does not tell.
 * A set is one piece, unless the list packs or prices the item by several.
 */
function packSizeOf(word: string, code: string, list: PriceList | undefined): number {
  const kind = findPack(word)!;
  const rows = list ? rowsOf(code, list) : [];
  if (rows.some((row) => isCountedIn(kind, row, list!))) return 1;
  const sizes = rows.flatMap((row) => sizesIn(row, list!));
  if (kind === "set") {
    if (sizes.every(({ pieces }) => pieces === 1) && !rows.some((row) => isPricedBySeveral(row, list!)))
      return 1;
  }
  const same = sizes.filter((size) => size.kind === kind);
  const isLoose = (each: PackKind): boolean => each !== "set" && each !== "pallet";
  const fitting =
    same.length > 0
      ? same
      : sizes.filter((size) => [kind, size.kind].every(isLoose) && [kind, size.kind].includes("pack"));
  // The price of `Washers, box of 100` may be that of the box.
  const isPackItself = rows.some((row) => row.words.some((name) => NAMES_A_PACK.test(wordsOf(name))));
  if (fitting[0] && fitting.every(({ pieces }) => pieces === fitting[0]!.pieces) && !isPackItself)
    return fitting[0].pieces;
  throw badInput(
    `The line counts in ${shown(word)}, but ${list?.name ?? "price_list"} gives no single size of that for ${shown(code)}. Give the number of pieces.`,
  );
}

/** A quantity in pieces. `working` is `2 VPE × 100` where it was given in packs, which reads in any language. */
export function inPieces(
  { count, pack }: Count,
  code: string,
  list: PriceList | undefined,
): { readonly pieces: number; readonly working?: string } {
  const size = pack ? packSizeOf(pack, code, list) : 1;
  if (size === 1) return { pieces: count };
  const working = `${count} ${pack} × ${size}`;
  return { pieces: readQuantity(working, count * size, PIECE_COUNT), working };
}

/** For a function that gives the price of one piece, which the number of packs must not be multiplied by. */
export function requirePieces(quantity: Count, code: string, list: PriceList): number {
  const { pieces, working } = inPieces(quantity, code, list);
  if (!working) return pieces;
  throw badInput(
    `quantity is ${working} = ${pieces} pieces, and the result is for one piece. Give ${pieces} as the quantity.`,
  );
}

/** Reads `10`, `10 pcs`, `4 off` or `2 VPE`. */
export function readCount(name: string, cell: Value): Count {
  const { rest = "" } = (typeof cell === "string" && splitQuantity(cell)) || {};
  const pack = findPack(rest) && rest;
  return {
    count: readQuantity(
      name,
      pack ? plainText(String(cell)).slice(0, -pack.length) : (countedPieces(cell) ?? cell),
      PIECE_COUNT,
    ),
    pack,
  };
}
