import { BoundedCache } from "../../../cache";
import type { Cell } from "../../../cells";
import { badInput } from "../../../errors";
import { shown } from "../../../format";
import { isEmpty, isText, wordsOf } from "../../../input/table";
import { valueOf } from "../../../input/text";
import { EXPORT_WORDS } from "../../../text/exports";
import { MONEY, readAmount } from "../wording/amount";
import { agreedBasis, type Basis, findBasis, MM_PER_M } from "../wording/basis";
import { packSizeIn } from "../wording/pack-words";
import { type PriceWording, readWording } from "../wording/wording";
import { cellText, type Column, type Layout } from "./layout";

export interface CleanPrice {
  /** Of one metre or one piece. */
  readonly price: number | "";
  /** Blank where nothing says it. */
  readonly unit: "m" | "piece" | "flat" | "";
  readonly currencies: readonly string[];
}

interface Terms extends Omit<CleanPrice, "price"> {
  readonly divisor: number;
}

type Said = Pick<PriceWording, "bases" | "inCents" | "currencies">;

function basisUnder({ header, index }: Column, cells: readonly Cell[], place: string): Basis[] {
  const text = cellText(valueOf(header, cells[index]));
  if (text === "") return [];
  const basis =
    findBasis(text) ?? (EXPORT_WORDS.alone("pieceCode").test(wordsOf(text)) && { unit: "piece" as const });
  if (basis) return [basis];
  const pack = packSizeIn(text);
  if (pack) return [{ count: pack.pieces, unit: "piece" }];
  const { bases, rest } = readWording(text);
  if (bases.length === 1 && rest === "") return [...bases];
  throw badInput(
    `${place} has ${shown(text)} under ${shown(header)}, but it must be m or piece, or what the price is for, such as 100 or "3 m".`,
  );
}

/** What the titles above the header say, where they say nothing else, as in `Prices per 100`. */
export function titleWordings(titles: readonly string[]): PriceWording[] {
  return titles.map(readWording).filter(({ rest, bases }) => rest === "" && bases.length <= 1);
}

/** Brings the prices of an export to one metre or one piece, by all that its cells, headers and titles say. */
export class PriceReader {
  private readonly known = new BoundedCache<string, Terms>(1000);

  constructor(
    private readonly layout: Layout,
    private readonly titles: readonly PriceWording[],
  ) {}

  read(column: Column, cells: readonly Cell[], place: string): CleanPrice {
    const cell = cells[column.index];
    const isPlainNumber = typeof cell === "number" && cell > 0 && cell < MONEY.max;
    const name = isPlainNumber ? "" : `${shown(column.header)} in ${place}`;
    const amount = isPlainNumber ? undefined : readAmount(name, valueOf(name, cell));
    const { unit, per, currency } = this.layout;
    // Most rows have a plain number, and the same few units.
    const key = `${column.index}|${cells[unit?.index ?? -1]}|${cells[per?.index ?? -1]}|${cells[currency?.index ?? -1]}`;
    const terms = isPlainNumber
      ? this.known.get(key, () => this.termsOf(column, cells, place))
      : this.termsOf(column, cells, place, amount?.wording);
    const value = isPlainNumber ? cell : amount?.value.toNumber();
    return {
      price:
        value === undefined
          ? ""
          : terms.divisor === 1
            ? value
            : Number((value / terms.divisor).toPrecision(15)),
      unit: terms.unit,
      currencies: isEmpty(cell) ? [] : terms.currencies,
    };
  }

  /** `ofCell` is what the words around the amount say. */
  private termsOf(column: Column, cells: readonly Cell[], place: string, ofCell?: Said): Terms {
    const { unit: unitColumn, per, currency, price: base, cost } = this.layout;
    const currencyCell = cells[currency?.index ?? -1];
    const ofRow = [
      ...(ofCell ? [ofCell] : []),
      ...(column !== cost && isText(currencyCell) ? [currencyWording(currencyCell)] : []),
    ];
    const own = readWording(column.header);
    // The header over a break seldom repeats the basis that the price's own header gives.
    const isSilent = column !== cost && column !== base && own.bases.length === 0 && !own.inCents;
    const ofColumn = [own, ...(isSilent ? [readWording(base.header)] : []), ...this.titles];
    const stated = [unitColumn, per].flatMap((each) => (each ? basisUnder(each, cells, place) : []));
    const {
      count = 1,
      unit,
      isFlat,
    } = agreedBasis(
      place,
      [...stated, ...ofRow.flatMap(({ bases }) => bases)],
      ofColumn.flatMap(({ bases }) => bases),
    );
    const said = [...ofRow, ...ofColumn];
    const metres = typeof unit === "number" ? unit / MM_PER_M : 1;
    return {
      divisor: count * metres * (said.some(({ inCents }) => inCents) ? 100 : 1),
      unit: isFlat ? "flat" : typeof unit === "number" ? "m" : (unit ?? ""),
      currencies: said.flatMap(({ currencies }) => currencies),
    };
  }
}

/** A word that we do not know in a column of currencies is a currency too. */
function currencyWording(text: string): Said {
  const wording = readWording(text);
  return wording.currencies.length > 0 || wording.rest === ""
    ? wording
    : { ...wording, currencies: [wording.rest] };
}
