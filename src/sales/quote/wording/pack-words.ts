import type { Value } from "../../../cells";
import { splitQuantity } from "../../../input/quantity";
import { wordsOf } from "../../../input/table";
import { unitKey } from "../../../input/units";
import { readPieceCount } from "../../../text/counts";
import { everywhere } from "../../../text/patterns";
import { PRICE_WORDS } from "../../../text/price-wording";
import { SALES_UNITS } from "../../../text/sales-units";
import { NO_LETTER_BEFORE } from "../../../text/vocabulary";
import { PIECE_COUNT } from "../money";
import { countOf } from "./basis";

const KINDS = ["pack", "box", "carton", "bag", "bundle", "pallet", "lot", "set"] as const;

export type PackKind = (typeof KINDS)[number];

/** A line's quantity: pieces, or else packs of the word that it was given in. */
export interface Count {
  readonly count: number;
  readonly pack?: string;
}

const KIND_OF = new Map(
  KINDS.flatMap((kind) => SALES_UNITS.entries(kind).map((word) => [wordsOf(word), kind] as const)),
);
export const PACK_SOURCE = [...KIND_OF.keys()].join("|");

const PIECES = `${SALES_UNITS.pattern("piecesInPack")}(?![a-z])\\.?`;
const COUNT = String.raw`[1-9]\d{0,2}(?:[.,']\d{3})+|[1-9]\d*`;
/** No measure and no part of a size follows. */
const ENDS = String.raw`(?![\d/]|[.,]\d| ?(?:x ?\d|(?:k?g|[cm]?m|m?l|mtr|lfm|ft)(?![a-z])))`;
const SIZES = [
  String.raw`${NO_LETTER_BEFORE}(?<word>${PACK_SOURCE})\.?(?: ?[:=(]| ${SALES_UNITS.pattern("packOf")})? ?(?<count>${COUNT})${ENDS}`,
  String.raw`(?:^|[^\w.,])(?<count>${COUNT})(?:er[ -]?| ?-| ?(?:${PIECES})? ?(?:/|${SALES_UNITS.pattern("perPack")}) ?)(?<word>${PACK_SOURCE})(?![a-z])`,
].map((source) => new RegExp(source));

const SIZE_WORDS = everywhere(SALES_UNITS.anywhere("besidePack"));
const SIZE_HEADER = SALES_UNITS.alone("packSize");
const BEGINS_WITH_PER = new RegExp(`^\\W*${PRICE_WORDS.pattern("per")} `);

/** The number in a count whose word is no unit of sale, such as `4 off`. */
export function countedPieces(cell: Value): number | undefined {
  if (typeof cell !== "string") return undefined;
  const word = unitKey(splitQuantity(cell)?.rest ?? "");
  return PIECE_COUNT.dimension.converters.has(word) ? undefined : readPieceCount(cell);
}

/** The kind of pack that a unit such as `VPE`, `boxes` or `conf.` is. */
export function findPack(unit: string): PackKind | undefined {
  return KIND_OF.get(wordsOf(unit).replace(/\.$|\((?:s|en)\)$/, ""));
}

/** The kind of pack whose pieces a column counts: `VPE`, `pack size`, `Stk/Karton`. */
export function packUnder(header: string): PackKind | undefined {
  // `Per box` may head prices.
  if (BEGINS_WITH_PER.test(wordsOf(header))) return undefined;
  const words = wordsOf(header)
    .replace(SIZE_WORDS, "")
    .replace(/[^a-z]+/g, " ")
    .trim();
  const kind = SIZE_HEADER.test(words) ? "pack" : findPack(words);
  // A bare `Box` is a place in the store, and a bare `Lot` a batch's number.
  const isBare = words === wordsOf(header) && ["box", "pallet", "lot", "set"].includes(kind ?? "");
  return isBare ? undefined : kind;
}

/** The size in a remark such as `VPE 100`, `box of 50` or `100 Stk/Karton`. */
export function packSizeIn(text: string): { kind: PackKind; pieces: number } | undefined {
  const words = wordsOf(text);
  const match = SIZES.map((pattern) => pattern.exec(words)).find(Boolean);
  if (!match) return undefined;
  const found = match.groups!;
  const kind = KIND_OF.get(found.word!)!;
  // `Box 12` and `Lot 2024` are numbers of things, and no sizes.
  const isNumbered = kind !== "pack" && /^[^a-z]?[a-z]+\W*\d+$/.test(match[0]);
  return isNumbered ? undefined : { kind, pieces: countOf(found.count!) };
}
