import Big from "big.js";
import type { Grid, Value } from "../../cells";
import { attempt, badInput, noData, orThrow, ScrewSheetError } from "../../errors";
import { shown, words } from "../../format";
import { LENGTH } from "../../input/quantities";
import type { Language } from "../language";
import { checkOrder, checkText } from "../order/check";
import { orderField } from "../order/fields";
import { lineDetail } from "./pricing/details";
import { type Line, Lines } from "./lines/lines";
import { CENT, decimal, rounded, unrounded } from "./money";
import { inPieces } from "./pricing/packs";
import { isListed, isOrderCode, unitPrice } from "./pricing/price";
import type { PriceList } from "./list/price-list";

export interface QuoteOptions {
  /** Taken off the subtotal, on top of the lines' own. */
  readonly discount?: number;
  readonly tax?: number;
  /** What one unit of the price list's currency is in the quote's. */
  readonly exchange_rate?: number;
  /** The step of every amount: 0.05 for CHF. */
  readonly rounding?: number;
  /** Of the descriptions of order codes. */
  readonly language?: Language;
}

type Result = Value | ScrewSheetError;

const HEADER = ["code", "description", "quantity", "unit_price", "discount", "amount"];
/** Below this a double holds every cent. */
const LARGEST_AMOUNT = 1e13;
const NOT_OFFERED = "Not offered";
/** A mistyped code without a quantity is no heading. */
const LIKE_A_CODE = /^[a-z]{1,3} ?\d+ ?[x/-] ?\d/i;

function asNumber(amount: Big): number {
  if (amount.abs().gt(LARGEST_AMOUNT)) throw badInput("The amount is too large to hold to the cent.");
  return amount.toNumber() + 0;
}

class Quote {
  /** The lines whose description says that the maker does not offer them. */
  readonly unoffered = new Set<Line>();

  constructor(
    private readonly lines: Lines,
    private readonly list: PriceList,
    private readonly options: QuoteOptions,
  ) {}

  rowOf(line: Line): Result[] {
    const { rounding = CENT } = this.options;
    const code = attempt(() => this.codeOf(line));
    if (!line.hasFigures && typeof code === "string") {
      const isItem = line.names.length > 0 && (this.isKnown(code) || LIKE_A_CODE.test(code));
      if (!isItem) return [code, line.description ?? "", "", "", "", ""];
    }
    const own = attempt(() => this.ownPriceOf(line, orThrow(code)));
    const counted = attempt(() => inPieces(line.quantity(own !== undefined), orThrow(code), this.list));
    const quantity = attempt(() => orThrow(counted).pieces);
    const working = counted instanceof ScrewSheetError ? undefined : counted.working;
    const price = attempt(() => {
      const each = orThrow(own) ?? this.listedPrice(line, orThrow(code), orThrow(quantity));
      line.refuseUnread(each);
      this.requireOneCurrency(line);
      return asNumber(each);
    });
    const gross = (): Big => decimal(orThrow(price)).times(decimal(orThrow(quantity)));
    const given = attempt(() => line.discount());
    const off = (): Big => {
      const discount = orThrow(given);
      if ("rate" in discount) return gross().times(decimal(discount.rate));
      const amount = discount.amount.times(discount.isEach ? decimal(orThrow(quantity)) : 1);
      if (amount.gt(gross()))
        throw badInput(
          `${line.row.nameOf("discount")} is ${amount}, which is more than the line's ${gross()}.`,
        );
      return amount;
    };
    const rate = attempt(() => {
      const discount = orThrow(given);
      return "rate" in discount ? discount.rate : off().eq(0) ? 0 : off().div(gross()).toNumber();
    });
    const amount = attempt(() => asNumber(rounded(gross().minus(off()), rounding)));
    return [
      code,
      attempt(() => words(this.describe(line, orThrow(code), own !== undefined), working && `(${working})`)),
      quantity,
      price,
      rate,
      amount,
    ];
  }

  private isKnown(code: string): boolean {
    return isOrderCode(code) || isListed(code, this.list);
  }

  /** A position or article number that the list does not have gives way to the designation beside it. */
  private codeOf({ names, description }: Line): string {
    const [first = ""] = names;
    const mayYield = names.length + Number(!!description) > 1 && /^\S*\d\S*$/.test(first);
    if (first && !mayYield) return first;
    const isPosition = /^\d{1,4}$/.test(first) && !isListed(first, this.list);
    return (
      [...names.slice(Number(isPosition)), description ?? ""].find((name) => name && this.isKnown(name)) ??
      first
    );
  }

  /** Older Excel passes a blank cell as 0, so a 0 is a price only where the range has true blanks. */
  private ownPriceOf(line: Line, code: string): Big | undefined {
    const price = line.ownPrice();
    if (line.row.value("own_price") !== 0 || this.lines.hasTrueBlanks) return price;
    if (this.lines.hasZeroBlanks && this.isKnown(code)) return undefined;
    throw badInput(`${line.row.nameOf("own_price")} is 0. Write free, or a dash for the list's price.`, {
      reason: "zero",
    });
  }

  private listedPrice(line: Line, code: string, quantity: number): Big {
    if (code === "")
      throw badInput(`${line.row.nameOf("code")} is blank, and the line has no own_price. Give one of them.`);
    const listed = decimal(unitPrice(code, quantity, this.list));
    if (isOrderCode(code)) line.requireHand(() => orderField(code, "hand"));
    const lengthMm = line.lengthMm === null || !isOrderCode(code) ? "" : orderField(code, "length_mm");
    if (lengthMm !== "" && Math.abs(line.row.quantity("length", LENGTH)! - Number(lengthMm)) > 1e-6) {
      throw badInput(
        `${line.row.nameOf("length")} is ${shown(line.lengthMm!)}, but the code says ${lengthMm} mm.`,
      );
    }
    const converted = listed.times(decimal(this.options.exchange_rate ?? 1));
    return rounded(listed).eq(listed) ? rounded(converted) : unrounded(converted);
  }

  /** A line's own figures are in the quote's currency, which is the list's unless there is an exchange rate. */
  private requireOneCurrency(line: Line): void {
    const { currency } = this.list;
    const [named, other] = this.lines.currencies;
    const isConverted = (this.options.exchange_rate ?? 1) !== 1;
    if (other) throw badInput(`lines mixes ${named} and ${other}. Convert its figures to one currency.`);
    if (
      !named ||
      !currency ||
      (named === currency) !== isConverted ||
      (isConverted && line.currencies.length === 0)
    )
      return;
    throw badInput(
      isConverted
        ? `${line.row.place} is in ${named}, as ${this.list.name} is, but exchange_rate gives the quote another currency. Give it in that one.`
        : `${line.row.place} is in ${named}, but ${this.list.name} is in ${currency}. Give the option exchange_rate.`,
    );
  }

  private describe(line: Line, code: string, hasOwnPrice: boolean): string {
    const { list, options } = this;
    const own = line.description ?? (hasOwnPrice && code === line.names[0] ? line.names[1] : undefined);
    if (list.offersByName(code).length > 0) return own ?? code;
    if (isListed(code, list)) return own ?? String(lineDetail(code, 1, list, "description"));
    if (!isOrderCode(code) && (own || hasOwnPrice)) return own ?? code;
    const check = attempt(() => checkOrder(code));
    const mark = check instanceof ScrewSheetError || check.verdict !== NOT_OFFERED ? "" : checkText(check);
    const text = (own !== code && own) || attempt(() => orderField(code, "description", options.language));
    if (text instanceof ScrewSheetError && !hasOwnPrice) throw text;
    if (mark) this.unoffered.add(line);
    return text instanceof ScrewSheetError ? mark || code : `${mark} ${text}`.trim();
  }
}

function totalRows(
  rows: readonly Result[][],
  unoffered: number,
  { discount = 0, tax = 0, rounding = CENT }: QuoteOptions,
): Result[][] {
  const failed = rows.find((row) => row.at(-1) instanceof ScrewSheetError);
  const subtotal = failed
    ? new Big(0)
    : rows.reduce((sum, row) => sum.plus(decimal(Number(row.at(-1)))), new Big(0));
  const off = rounded(subtotal.times(decimal(discount)), rounding);
  const taxed = rounded(subtotal.minus(off).times(decimal(tax)), rounding);
  const cause = failed?.at(-1) as ScrewSheetError | undefined;
  const name = failed?.slice(0, 2).find((text) => typeof text === "string" && text !== "") as
    string | undefined;

  const mark = unoffered === 0 ? "" : `${NOT_OFFERED}: ${unoffered} of these lines`;
  const row = (label: string, amount: Big, rate?: number): Result[] => [
    label,
    rate === undefined ? (label === "total" ? mark : "") : `${decimal(rate).times(100)}%`,
    ...["", "", ""],
    cause
      ? noData(`No total, since ${name ? shown(name) : "a line"} has no amount. ${cause.message}`)
      : attempt(() => asNumber(amount)),
  ];
  return [
    row("subtotal", subtotal),
    ...(discount > 0 ? [row("discount", off.neg(), discount)] : []),
    ...(tax > 0 ? [row("tax", taxed, tax)] : []),
    row("total", subtotal.minus(off).plus(taxed)),
  ];
}

/** A header, the priced lines and the totals. Each amount is rounded before it is added, so the print adds up. */
export function quoteTable(grid: Grid, list: PriceList, options: QuoteOptions = {}): Result[][] {
  const lines = new Lines(grid);
  const quote = new Quote(lines, list, options);
  const rows = lines.all.map((line) => quote.rowOf(line));
  return [[...HEADER], ...rows, ...totalRows(rows, quote.unoffered.size, options)];
}
