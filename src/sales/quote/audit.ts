import type { Grid } from "../../cells";
import { attempt, ScrewSheetError } from "../../errors";
import { shown, words } from "../../format";
import { guessHeader, type Heading, isEmpty, wordsOf } from "../../input/table";
import { HEADER_WORDS } from "../../text/header-classes";
import { readOrder, variantsOf } from "../order/read";
import { basisText } from "./wording/basis";
import { breakText } from "./wording/breaks";
import { twoPrices } from "./pricing/choose";
import { currenciesOf } from "./wording/currency";
import { handReader } from "./headers/hand-columns";
import { EXTRAS, isNamed, isWholeCode, readItem } from "./list/items";
import { agree } from "./pricing/quantity-breaks";
import { isNumberHeader, type ListColumn, PRICE_LIST_COLUMNS } from "./list/columns";
import { withDigits } from "./list/near-misses";
import { packUnder } from "./wording/pack-words";
import { amountOf } from "./pricing/price";
import { PriceList } from "./list/price-list";
import type { PriceRow, Tier } from "./list/price-row";
import { conditionText } from "./list/row-conditions";
import { readWording, type PriceWording } from "./wording/wording";

export interface ListFinding {
  /** Counted from 1 at the top of the range. */
  readonly row: number;
  readonly finding: string;
  /** Lines that depend on it get an error, or may get a price that was not meant. */
  readonly isProblem: boolean;
}

const MOST_PROBLEMS = 500;
const VALID = new RegExp(HEADER_WORDS.pattern("valid"));

const MEANINGS: Readonly<Record<Exclude<ListColumn, "price" | "item">, string>> = {
  unit: "the unit or price basis",
  min_qty: "the quantity break",
  max_qty: "the most that a price holds for",
  currency: "the currency",
  delivery: "the delivery time",
};
const UNQUOTED = { list: "a list price", gross: "a gross price" };

function termsText({ currencies, inCents, bases, quantityRange }: PriceWording): string {
  const currency = words(
    inCents && "cents",
    inCents && currencies.length > 0 && "of",
    currenciesOf(currencies)[0],
  );
  return [
    currency && `in ${currency}`,
    bases[0] && `per ${basisText(bases[0])}`,
    quantityRange && breakText(quantityRange),
  ]
    .filter(Boolean)
    .map((text) => `, ${text}`)
    .join("");
}

function columnFinding(heading: Heading<ListColumn>, list: PriceList): [text: string, isProblem?: boolean] {
  const { selling, purchase, doubtful, table } = list.context;
  const { column, index, text, unit } = heading;
  const isThis = (each: Heading<ListColumn>): boolean => each.index === index;
  const [sold, bought] = [selling.find(isThis), purchase.find(isThis)];
  if (doubtful.some(isThis)) {
    return [
      "is not understood and could change a price. A row that fills it gives an error",
      table.rows.some(({ cells }) => !isEmpty(cells[index])),
    ];
  }
  if (sold) {
    const { rest } = sold.wording;
    return [
      `is the selling price${termsText(sold.wording)}${rest && `. ${shown(rest)} is taken as a label`}`,
    ];
  }
  if (bought) return [`is the purchase price${termsText(bought.wording)}. It is never quoted`];
  if (column === "price")
    return [`is ${UNQUOTED[readWording(text).role as "list"] ?? "another price"}, and is not quoted`];
  if (column === "item") return [isNumberHeader(wordsOf(text)) ? "is the article number" : "names the item"];
  if (column) return [`is ${MEANINGS[column]}${unit && `, in ${unit}`}`];
  if (packUnder(text)) return ["is the pack size, for lines that count in packs. It does not change a price"];
  if (VALID.test(wordsOf(text))) return ["is not used: its dates are not compared with today"];
  const readHand = handReader(heading);
  if (list.rows.some(({ item, cells }) => item.hand && readHand?.(cells[index]))) return ["gives the hand"];
  return [conditionText(table, heading) ?? "is not used"];
}

function overview(list: PriceList): ListFinding[] {
  const { table, notes, isClean } = list.context;
  const row = table.header.rowIndex + 1;
  const columns = (isClean ? [] : table.header.headings)
    .filter(({ text, index }) => text !== "" || table.rows.some(({ cells }) => !isEmpty(cells[index])))
    .map((heading) => {
      const [text, isProblem = false] = columnFinding(heading, list);
      return {
        row,
        finding: `Column ${heading.text ? shown(heading.text) : heading.index + 1} ${text}.`,
        isProblem,
      };
    });
  const said = [
    ...notes.wordings.map((wording) => `A title gives all prices${termsText(wording).slice(1)}.`),
    list.currency ? `Prices are in ${list.currency}.` : "The list names no currency.",
  ];
  return [...columns, ...said.map((finding) => ({ row, finding, isProblem: false }))];
}

/** Why a row cannot price a line, if it cannot. */
function faultOf(listed: PriceRow, isClean: boolean): string | undefined {
  // Words take long to read, and a named item by the piece has the same faults under any reading.
  const row = (isNamed(listed.item) && listed.unit === "piece" ? undefined : listed.described) ?? listed;
  const isDescribed = row !== listed;
  const { name, item } = row;
  const result = attempt(() => {
    const isPart = item.kind === "screw" || item.kind === "nut";
    if (isPart && !isDescribed) variantsOf(name, readOrder(name));
    const isWhole = isNamed(item) || isWholeCode(item);
    // An export sells many things by the metre, and a line may count metres of them.
    const isInMetres = isClean && isNamed(item) && row.unit === "m";
    const demand = { pieces: 1, lengthMm: isWhole && !isInMetres ? undefined : 1 };
    for (const tier of row.tiers)
      amountOf({ kind: isWhole ? "whole" : item.kind, name, unit: "piece" }, tier, demand);
  });
  return result instanceof ScrewSheetError ? result.message : undefined;
}

/** The part or extra that each unread row comes near to. */
function nearMisses(list: PriceList): Map<PriceRow, string> {
  const meant = new Map<PriceRow, string>();
  for (const kind of Object.keys(EXTRAS))
    for (const row of list.nearMisses.ofExtra(kind)) meant.set(row, kind);
  for (const row of new Map(list.rows.map((each) => [each.name, each])).values()) {
    const { name, item } = row;
    for (const near of list.nearMisses.ofRow(row)) meant.set(near, name);
    if (isNamed(item)) {
      const text = withDigits(row.words[0]!);
      if (text !== wordsOf(name) && readItem(text).parts && !row.described)
        meant.set(row, text.toUpperCase());
    } else if (item.kind === "screw" || item.kind === "nut") {
      for (const near of list.nearMisses.ofCharge({ kind: item.kind, name }, readOrder(name)))
        if (!near.described) meant.set(near, name);
    }
  }
  return meant;
}

function* rowProblems(list: PriceList): Generator<[row: number, finding: string]> {
  for (const { rowIndex, error } of [...list.faults, ...list.context.notes.warnings])
    yield [rowIndex + 1, error.message];
  const warnings = new Set(list.context.notes.warnings.map(({ error }) => error.message));
  const meant = nearMisses(list);
  const seen = new Map<string, Tier>();
  for (const [at, row] of list.rows.entries()) {
    if (row.isHeading && list.rows[at + 1]?.name === row.name) continue;
    const fault = meant.has(row)
      ? `${shown(row.words[0]!)} is not read as ${meant.get(row)}, but is near to it.`
      : faultOf(row, list.context.isClean);
    if (fault && !warnings.has(fault)) yield [row.number, fault];
    for (const tier of fault ? [] : row.tiers) {
      const { kind, parts = {} } = row.item;
      const key = JSON.stringify([
        isNamed(row.item) ? row.key : kind,
        row.item.kind === "screw" && row.described?.item.barMm,
        Object.entries(parts).sort(),
        row.item.hand === "LH",
        Math.max(1, tier.quantityRange.min),
        tier.quantityRange.max,
        tier.quantityRange.inMetres,
      ]);
      const earlier = seen.get(key);
      if (!earlier) seen.set(key, tier);
      else if (!agree(earlier, tier)) yield [row.number, twoPrices(row.name, earlier, tier)];
      else if (earlier.row !== row)
        yield [row.number, `${shown(row.name)} is doubled: row ${earlier.row.number} has the same price.`];
    }
  }
}

/** How each column of a price list is read, and then each row that is unread, doubled or nearly a part's name. */
export function auditPriceList(grid: Grid, name?: string): ListFinding[] {
  const list = attempt(() => new PriceList(grid, name));
  if (list instanceof ScrewSheetError) {
    return [
      {
        row: (guessHeader(grid, PRICE_LIST_COLUMNS)?.rowIndex ?? 0) + 1,
        finding: list.message,
        isProblem: true,
      },
    ];
  }
  const problems: ListFinding[] = [];
  for (const [row, finding] of rowProblems(list)) {
    const isLast = problems.length === MOST_PROBLEMS;
    problems.push({
      row,
      finding: isLast ? `The check stops here, after ${MOST_PROBLEMS} problems.` : finding,
      isProblem: true,
    });
    if (isLast) break;
  }
  return [...overview(list), ...problems.sort((a, b) => a.row - b.row)];
}
