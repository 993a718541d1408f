import type { Cell } from "../../../cells";
import { badInput } from "../../../errors";
import { shown } from "../../../format";
import { isEmpty, isText, wordsOf } from "../../../input/table";
import { valueOf } from "../../../input/text";
import { EXPORT_WORDS } from "../../../text/exports";
import { readAmount } from "../wording/amount";
import { agreedBasis, type Basis, findBasis, MM_PER_M } from "../wording/basis";
import { type PriceWording, readWording } from "../wording/wording";
import { cellText, type Column, type Layout } from "./layout";

export interface CleanPrice {
  /** Of one metre or one piece. */
  readonly price: number | "";
  /** Blank where nothing says it. */
  readonly unit: "m" | "piece" | "flat" | "";
  readonly currencies: readonly string[];
}

type Said = Pick<PriceWording, "bases" | "inCents" | "currencies">;

function basisUnder({ header, index }: Column, cells: readonly Cell[], place: string): Basis[] {
  const text = cellText(valueOf(header, cells[index]));
  if (text === "") return [];
  const basis =
    findBasis(text) ?? (EXPORT_WORDS.alone("pieceCode").test(wordsOf(text)) && { unit: "piece" as const });
  if (basis) return [basis];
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
  constructor(
    private readonly layout: Layout,
    private readonly titles: readonly PriceWording[],
  ) {}

  /** `cells` has the row's own prices, and the unit of the row above where it only adds a quantity break. */
  read(column: Column, cells: readonly Cell[], place: string): CleanPrice {
    const { unit: unitColumn, per, currency, price: base, cost } = this.layout;
    const name = `${shown(column.header)} in ${place}`;
    const cell = valueOf(name, cells[column.index]);
    const amount = readAmount(name, cell);
    const currencyCell = cells[currency?.index ?? -1];
    const ofRow: Said[] = [
      ...(amount && isText(cell) ? [amount.wording] : []),
      ...(column !== cost && isText(currencyCell) ? [currencyWording(currencyCell)] : []),
    ];
    const own = readWording(column.header);
    // The header over a break seldom repeats the basis that the price's own header gives.
    const isSilent = column !== cost && own.bases.length === 0 && !own.inCents;
    const ofColumn = [
      own,
      ...(isSilent && column !== base ? [readWording(base.header)] : []),
      ...this.titles,
    ];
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
    const divisor = count * metres * (said.some(({ inCents }) => inCents) ? 100 : 1);
    const each = divisor === 1 ? amount?.value : amount?.value.div(divisor.toPrecision(15));
    return {
      price: each?.toNumber() ?? "",
      unit: isFlat ? "flat" : typeof unit === "number" ? "m" : (unit ?? ""),
      currencies: isEmpty(cell) ? [] : said.flatMap(({ currencies }) => currencies),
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
