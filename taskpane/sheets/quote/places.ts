import { absolute, cellAddress, rangeAddress, rectangleAt } from "../../workbook/address";
import type { Rectangle } from "../../workbook/content";
import { type QuoteColumn, FACTS, V1_COLUMNS, SETTINGS, TERMS, TOTALS } from "./quote";

/** Saved quotes depend on this order, so a new place goes to the end. */
const PLACES = [
  "table",
  "title",
  "customer",
  "sender",
  ...FACTS,
  ...SETTINGS,
  ...TOTALS,
  ...TERMS,
  "deliveryWish",
] as const;

export type Place = (typeof PLACES)[number];

/** Where a quote's parts are on its sheet. A place is missing where its row was deleted. */
export interface Layout {
  readonly columns: readonly QuoteColumn[];
  /** `table` runs from the header to the spare row above which new lines go, and a total's place is its amount. */
  readonly places: Readonly<Partial<Record<Place, Rectangle>>> & { readonly table: Rectangle };
}

const PLACES_FORMULA = /^=IF\(1,"Internal[^"]*",COUNTA\((.*)\)\)$/;

/**
 * A formula that shows a heading, and records where every place is by referring to it. Its references follow
 * inserted rows. Unlike defined names, they also go along with a copy of the sheet.
 */
export function placesFormula({ places }: Layout): string {
  const references = PLACES.map((place) => rangeAddress(places[place]!));
  return `=IF(1,"Internal: not printed, not sent",COUNTA(${references.join(",")}))`;
}

/** A place whose row was deleted is `undefined`. One that the quote's version did not have is left out. */
export function placesIn(formula: string): Partial<Record<Place, Rectangle>> | undefined {
  const references = PLACES_FORMULA.exec(formula)?.[1]!.split(",");
  return (
    references &&
    Object.fromEntries(
      PLACES.slice(0, references.length).map((place, at) => [place, rectangleAt(references[at]!)]),
    )
  );
}

/** Whether version 1.0 made the quote. */
export function isV1Layout({ columns }: Layout): boolean {
  return columns === V1_COLUMNS;
}

export function columnOf({ columns, places }: Layout, column: QuoteColumn): number {
  return places.table.column + columns.indexOf(column);
}

/** `C12` */
export function lineCell(layout: Layout, row: number, column: QuoteColumn): string {
  return cellAddress(row, columnOf(layout, column));
}

/** `$H$7` */
export function placeCell({ places }: Layout, place: Place): string {
  const at = places[place];
  return at ? absolute(cellAddress(at.row, at.column)) : '""';
}

/** The cell left of a total's amount, which holds its percentage. */
export function rateCell({ places }: Layout, place: "overallDiscount" | "tax"): string {
  const at = places[place];
  return at ? absolute(cellAddress(at.row, at.column - 1)) : "0";
}
