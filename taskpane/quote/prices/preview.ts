import { isHigher, nutName, type PriceList, screwName, variantsOf } from "../../../src/core";
import { attempt, ScrewSheetError } from "../../../src/errors";
import { words } from "../../../src/format";
import type { PriceRow } from "../../../src/sales/quote/list/price-row";
import { moneyText } from "../amounts";
import { priceMessage } from "../stored/prices";

const ROWS_SHOWN = 5;
const ROWS_TRIED = 300;

/** The screw or nut that a row is read as, or else its own words. */
function nameOf({ item: { kind, parts, barMm }, words: own }: PriceRow): string {
  const text = own.at(-1)!;
  if (!parts || (kind !== "screw" && kind !== "nut")) return text;
  const orders = attempt(() =>
    variantsOf(text, { hand: "RH", ...parts, family: parts.family!, scope: kind }),
  );
  if (orders instanceof ScrewSheetError) return text;
  const names = new Set(orders.map(kind === "nut" ? nutName : screwName));
  return names.size === 1 ? words(...names, barMm && `in bars of ${barMm} mm`) : text;
}

function risingTiers(rows: readonly PriceRow[]): PriceRow["tiers"] {
  return rows.flatMap(({ tiers }) => tiers).sort((a, b) => a.quantityRange.min - b.quantityRange.min);
}

function pricesText(rows: readonly PriceRow[], currency: string | undefined): string {
  const texts = risingTiers(rows).map(({ row, column, quantityRange }, at) => {
    const { price, unit } = row.termsOf(column);
    const from = isHigher(quantityRange) && words("from", quantityRange.min, quantityRange.inMetres && "m");
    if (!price) return words("no price", from);
    return words(
      moneyText(price.toNumber()),
      ...(at === 0 ? [currency, unit === "m" ? "a metre" : "each"] : []),
      from,
    );
  });
  return texts.join(", ");
}

/** A few unlike items as they will be priced: `SFU1605, 36.00 EUR a metre, 32.40 from 10`. */
export function previewOf(list: PriceList, currency: string | undefined): string[] {
  const firstOfSort = new Map<string, PriceRow>();
  const tried = list.rows.slice(0, ROWS_TRIED).map((row) => row.described ?? row);
  for (const row of tried) {
    const isSmall = Number(row.row.value("price")) < 1;
    const sort = `${row.item.parts ? row.item.kind : row.item.kind === "named"} ${isSmall} ${row.unit}`;
    if (!firstOfSort.has(sort)) firstOfSort.set(sort, row);
  }
  const shown = new Map([...firstOfSort.values(), ...tried].map((row) => [row.key, row]));
  return [...shown.values()].slice(0, ROWS_SHOWN).map((row) => {
    const prices = attempt(() =>
      pricesText(
        tried.filter(({ key }) => key === row.key),
        currency,
      ),
    );
    return prices instanceof ScrewSheetError
      ? `${nameOf(row)}: ${priceMessage(prices)}`
      : `${nameOf(row)}, ${prices}`;
  });
}

/** An item that gets dearer with the quantity, which mostly means that two price columns are swapped. */
export function dearerItemOf(list: PriceList): string | undefined {
  const rows = list.rows.slice(0, ROWS_TRIED);
  const getsDearer = ({ key }: PriceRow): boolean => {
    const tiers = risingTiers(rows.filter((row) => row.key === key));
    const prices = tiers.flatMap(({ row, column }) => row.termsOf(column).price ?? []);
    return prices.some((price) => price.gt(prices[0]!));
  };
  return rows.find((row) => attempt(() => getsDearer(row)) === true)?.words.at(-1);
}
