import { isBlank } from "../../../src/cells";
import { type Layout, placesIn } from "../../sheets/quote/places";
import { COLUMNS, V1_1_COLUMNS, V1_COLUMNS, TERMS } from "../../sheets/quote/quote";
import { LABELS } from "../../sheets/quote/wording";
import { rectangleAt } from "../../workbook/address";
import type { Rectangle } from "../../workbook/content";
import { type AreaContent, WorkbookError } from "../../workbook/port";

/**
 * The formula beside the subtotal of a version 1.0 quote. It refers to the exchange rate, rounding, tax rate and
 * amounts.
 */
const V1_NO_TOTAL =
  /^=IF\(OR\(N\(([^)]*)\)<=0,N\(([^)]*)\)<0\.01\),"No total[^"]*",IF\(OR\(([^<]*)<0.*?\(\(([^<(]*)<>"".*?ISNUMBER\(([^)]*)\)/;
const V1_LINE = /^=IF\(\w+&\w+="","",/;

/** Whether the top of a sheet is that of a quote. */
export function looksLikeQuote({ formulas }: AreaContent): boolean {
  return formulas
    .flat()
    .some((formula) => formula && (placesIn(formula) || V1_LINE.test(formula) || V1_NO_TOTAL.test(formula)));
}

export class DamagedQuote extends WorkbookError {
  constructor(sheet: string) {
    super(
      `Columns, totals or settings of the quote on the sheet "${sheet}" were inserted or deleted. Undo that, or start a new quote.`,
    );
  }
}

function cellAt(row: number, column: number, rowCount: number = 1): Rectangle {
  return { row, column, rowCount, columnCount: 1 };
}

/** Version 1.0 marked only its newest quote, so its places are found from its formulas and labels. */
function v1Layout(
  sheet: string,
  { values, formulas }: AreaContent,
  subtotalRow: number,
  found: string[],
): Layout {
  const [exchangeRate, rounding, taxRate, codes, amounts] = found.map(rectangleAt);
  if (!exchangeRate || !rounding || !taxRate || !codes || !amounts) throw new DamagedQuote(sheet);
  const [left, right] = [codes.column, amounts.column];
  if (right - left + 1 !== V1_COLUMNS.length) throw new DamagedQuote(sheet);
  const totalRow = formulas.findIndex((cells, row) => row > taxRate.row && cells[right - 1]?.endsWith('&""'));
  if (totalRow < 0) throw new DamagedQuote(sheet);
  const currency = rectangleAt(formulas[totalRow]![right - 1]!.slice(1, -3));
  if (!currency) throw new DamagedQuote(sheet);

  const rowOf = (label: string, column: number, from: number = 0): number =>
    values.findIndex((cells, row) => row >= from && cells[column] === label);
  const beside = (row: number, column: number): Rectangle | undefined =>
    row < 0 ? undefined : cellAt(row, column);
  const fact = (name: "number" | "date" | "validUntil"): Rectangle | undefined =>
    beside(rowOf(LABELS[name][0], right - 2), right);
  // The addresses' labels may have been translated, and then they are still two rows above the currency.
  const labelled = values.findIndex(
    (cells) => cells[left] === LABELS.customer[0] && cells[left + 1] === LABELS.sender[0],
  );
  const labelRow = labelled < 0 ? currency.row - 2 : labelled;
  const address = (column: number): Rectangle | undefined =>
    labelRow < 0 ? undefined : cellAt(labelRow + 1, column, rounding.row - labelRow);
  const isAsMade = labelRow === currency.row - 2 && exchangeRate.row === currency.row + 2;
  const titleRow = values.findIndex((cells) => !isBlank(cells[left]));
  return {
    columns: V1_COLUMNS,
    places: {
      table: { ...codes, columnCount: V1_COLUMNS.length },
      title: titleRow < labelRow ? cellAt(titleRow, left) : undefined,
      customer: address(left),
      sender: address(left + 1),
      number: isAsMade ? cellAt(labelRow, right) : fact("number"),
      date: isAsMade ? cellAt(labelRow + 1, right) : fact("date"),
      validUntil: isAsMade ? cellAt(currency.row + 1, right) : fact("validUntil"),
      currency,
      exchangeRate,
      rounding,
      subtotal: cellAt(subtotalRow, right),
      tax: cellAt(taxRate.row, right),
      total: cellAt(totalRow, right),
      ...Object.fromEntries(
        TERMS.map((term) => [term, beside(rowOf(LABELS[term][0], left, totalRow), left + 1)]),
      ),
    },
  };
}

/** Where the parts of a sheet's quote are, or `undefined` where it holds none. `content` starts at A1. */
export function layoutIn(sheet: string, content: AreaContent): Layout | undefined {
  for (const [row, cells] of content.formulas.entries()) {
    for (const formula of cells) {
      const found = formula && V1_NO_TOTAL.exec(formula);
      if (found) return v1Layout(sheet, content, row, found.slice(1));
      const places = formula && placesIn(formula);
      if (!places) continue;
      const { table, subtotal, total, currency, language, rateInUse, rounding } = places;
      const isWhole = [subtotal, total, currency, language, rateInUse, rounding].every(Boolean);
      // The width cannot tell the version, since columns may have been inserted or deleted.
      const columns = "deliveryWish" in places ? COLUMNS : V1_1_COLUMNS;
      if (!isWhole || table?.columnCount !== columns.length) throw new DamagedQuote(sheet);
      return { columns, places: { ...places, table } };
    }
  }
  return undefined;
}
