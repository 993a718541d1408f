import { type Cell, isBlank, MS_PER_DAY, SERIAL_OF_1970, type Value } from "../../../src/cells";
import { type Language, LANGUAGES } from "../../../src/core";
import { ScrewSheetError } from "../../../src/errors";
import { type Notation, notationOf, numberText, rateText, renotated } from "../../sheets/quote/notation";
import { columnOf, type Layout, type Place } from "../../sheets/quote/places";
import { FACTS, PRINTED_COLUMNS, type QuoteHead, TERMS, TOTALS } from "../../sheets/quote/quote";
import { type Label, LABELS } from "../../sheets/quote/wording";
import { cellAddress, contains } from "../../workbook/address";
import type { Rectangle } from "../../workbook/content";
import type { AreaContent } from "../../workbook/port";

/** A number among words, much as its format shows it. */
function formattedNumber(value: number, format: string, notation: Notation): string {
  if (format.includes("%")) return rateText(value, notation);
  if (/yy/i.test(format)) {
    const [year, month, day] = new Date((value - SERIAL_OF_1970) * MS_PER_DAY).toISOString().split(/[-T]/);
    return notation.dateFormat
      .replace("yyyy", year!)
      .replace("mm", month!)
      .replace("dd", day!)
      .replaceAll("\\", "");
  }
  return format.includes(".00")
    ? numberText(Number(value.toFixed(2)), notation, 2)
    : renotated(String(value), notation);
}

/** Reads the printed cells around a quote's lines. What no field takes is free text, so that nothing typed is lost. */
export class HeadReader {
  /** Lines such as `B3 shows #REF!`. */
  readonly errors: string[] = [];
  private readonly taken = new Set<string>();

  constructor(
    private readonly content: AreaContent,
    private readonly layout: Layout,
    /** The price list, where it lies on the same sheet. */
    private readonly priceListArea: Rectangle | undefined,
  ) {}

  cell(row: number, column: number): Cell {
    return this.content.values[row]?.[column] ?? null;
  }

  /** A cell as the print shows it. */
  printed(row: number, column: number): Value | undefined {
    const [cell, address] = [this.cell(row, column), cellAddress(row, column)];
    const isHidden = this.content.hiddenRows[row] || this.content.hiddenColumns[column];
    const isTaken =
      this.taken.has(address) || (this.priceListArea && contains(this.priceListArea, row, column));
    this.taken.add(address);
    if (isHidden || isTaken || isBlank(cell)) return undefined;
    if (!(cell instanceof ScrewSheetError)) return cell!;
    this.errors.push(`${address} shows ${cell.code}`);
    return undefined;
  }

  /** The texts of a row from one column up to another. */
  text(row: number, from: number, until: number): string {
    const texts = Array.from({ length: until - from }, (_, index) => {
      const value = this.printed(row, from + index);
      return typeof value === "number"
        ? formattedNumber(value, this.content.formats[row]![from + index]!, this.notation())
        : value;
    });
    return texts.filter((text) => text !== undefined).join(" ");
  }

  /** A setting counts even where its row is hidden. */
  setting(place: Place, shift: number = 0): Value | undefined {
    const at = this.layout.places[place];
    const cell = at && this.cell(at.row, at.column + shift);
    if (at) this.taken.add(cellAddress(at.row, at.column + shift));
    return isBlank(cell) || cell instanceof ScrewSheetError ? undefined : cell!;
  }

  head(): QuoteHead {
    const { places } = this.layout;
    const [left, end] = [places.table.column, columnOf(this.layout, "amount") + 1];
    const field = (place: Place): Value | undefined =>
      places[place] && this.printed(places[place].row, places[place].column);
    const lines = (first: number, last: number, from: number = left, until: number = end): string[] =>
      Array.from({ length: last - first }, (_, index) => this.text(first + index, from, until)).filter(
        Boolean,
      );
    const address = (at: Rectangle | undefined, until: number): string[] =>
      at ? lines(at.row, at.row + at.rowCount, at.column, until) : [];
    const [{ rounding }, step] = [places, this.setting("rounding")];
    const fields = {
      language: this.language(),
      labels: this.labels(),
      currency: this.setting("currency"),
      exchangeRate: this.setting("exchangeRate"),
      rounding: this.content.formulas[rounding!.row]![rounding!.column] ? undefined : step,
      overallDiscount: this.setting("overallDiscount", -1),
      tax: this.setting("tax", -1),
      ...Object.fromEntries(
        [...FACTS.filter((fact) => fact !== "currency"), ...TERMS, "deliveryWish" as const].map((place) => [
          place,
          field(place),
        ]),
      ),
    };
    const senderColumn = places.sender?.column ?? left;
    return {
      ...fields,
      customer: address(places.customer, senderColumn),
      sender: address(places.sender, columnOf(this.layout, "quantity")),
      opening: lines(0, places.table.row),
      closing: [
        ...lines(places.table.row + places.table.rowCount, places.subtotal!.row),
        ...lines(places.total!.row + 1, this.content.values.length),
      ],
    };
  }

  notation(): Notation {
    return notationOf({ language: this.language(), currency: this.setting("currency") });
  }

  private language(): Language {
    const language = String(this.setting("language")).toLowerCase();
    return LANGUAGES.find((code) => code === language) ?? "en";
  }

  /** The labels that the user typed over. */
  private labels(): Partial<Record<Label, string>> {
    const { places, columns } = this.layout;
    const left = places.table.column;
    const shifted = (place: Place, down: number, across: number): number[] | undefined =>
      places[place] && [places[place].row + down, places[place].column + across];
    const labelColumn = columnOf(this.layout, columns.includes("position") ? "quantity" : "price");
    const spots: (readonly [Label | undefined, number[] | undefined])[] = [
      ["title", shifted("title", 0, 0)],
      ["customer", shifted("customer", -1, 0)],
      ["sender", shifted("sender", -1, 0)],
      ...FACTS.map((fact) => [fact, shifted(fact, 0, -2)] as const),
      [undefined, shifted("exchangeRate", 0, -2)],
      [undefined, shifted("rounding", 0, -2)],
      ...PRINTED_COLUMNS.filter((column) => columns.includes(column)).map(
        (column) => [column, [places.table.row, columnOf(this.layout, column)]] as [Label, number[]],
      ),
      ...TOTALS.map(
        (total) =>
          [total, places[total] && [places[total].row, labelColumn]] as [Label, number[] | undefined],
      ),
      ...[...TERMS, "deliveryWish" as const].map(
        (term) => [term, places[term] && [places[term].row, left]] as [Label, number[] | undefined],
      ),
    ];
    const own: Partial<Record<Label, string>> = {};
    for (const [label, [row = -1, column = -1] = []] of spots) {
      const cell = this.cell(row, column);
      if (row < 0) continue;
      // The totals are read later, with whatever rows the user added among them.
      if (row < places.subtotal!.row || row > places.total!.row) this.taken.add(cellAddress(row, column));
      const isTyped = typeof cell === "string" && !isBlank(cell) && !this.content.formulas[row]![column];
      if (label && isTyped && cell !== LABELS[label][0]) own[label] = cell;
    }
    return own;
  }
}
