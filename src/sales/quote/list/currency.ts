import { isEmpty, isText, type Table, wordsOf } from "../../../input/table";
import { HEADER_WORDS } from "../../../text/header-classes";
import { wordingAround } from "../wording/amount";
import { isOtherMatter } from "../headers/classes";
import { currenciesOf } from "../wording/currency";
import { currenciesSaid } from "../wording/remarks";
import type { ListColumn, PriceColumn } from "./columns";
import { readWording } from "../wording/wording";

const OF_PURCHASE = HEADER_WORDS.within("purchase");

function differentTexts(table: Table<ListColumn>, index: number): string[] {
  return [...new Set(table.rows.map(({ cells }) => cells[index]).filter(isText))];
}

/** The currencies that headers, cells, a currency column or a remark name for these prices. */
export function currenciesOfPrices(
  table: Table<ListColumn>,
  columns: readonly PriceColumn[],
  said: readonly string[],
): string[] {
  const isPurchase = columns[0]?.wording.role === "purchase";
  const isUsed = ({ index }: PriceColumn): boolean =>
    table.rows.length === 0 || table.rows.some(({ cells }) => !isEmpty(cells[index]));
  const isTheirs = (header: string): boolean => OF_PURCHASE.test(wordsOf(header)) === isPurchase;
  return currenciesOf([
    ...columns.filter(isUsed).flatMap(({ wording }) => wording.currencies),
    ...columns
      .flatMap(({ index }) => differentTexts(table, index))
      .flatMap((text) => (/\d/.test(text) ? wordingAround(text).currencies : [])),
    ...table
      .headingsOf("currency")
      .filter(({ text }) => isTheirs(text))
      .flatMap(({ index }) => differentTexts(table, index))
      .flatMap((text) => {
        const { currencies, rest } = readWording(text);
        return currencies.length > 0 || rest === "" ? currencies : rest;
      }),
    ...[...table.extras, ...table.headingsOf("unit")]
      .filter(({ text }) => isTheirs(text) && !isOtherMatter(wordsOf(text)))
      .flatMap(({ index }) => differentTexts(table, index))
      .flatMap(currenciesSaid),
    ...said,
  ]);
}
