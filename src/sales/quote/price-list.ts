import type Big from "big.js";
import type { Grid } from "../../cells";
import { attempt, badInput } from "../../errors";
import { shown } from "../../format";
import { choiceOf } from "../../input/choice";
import { rememberingTables } from "../../input/remembered";
import { readTable, type TableRow } from "../../input/table";
import { requiredValueOf } from "../../input/text";
import type { Order } from "../order/order";
import { type Item, type PriceUnit, readItem, specificity } from "./items";
import { currencyCode, currencyIn, PIECE_COUNT, readPrice } from "./money";

export const PRICE_LIST_COLUMNS = {
  item: {
    required: true,
    synonyms:
      "artikel, article, part, code, order code, product, produkt, part number, part no, item no, artikelnummer, artikelnr, bestellnummer, bezeichnung, designation, items",
  },
  unit: {
    required: true,
    synonyms: "einheit, per, pro, units, uom, price unit, preiseinheit, mengeneinheit, ME",
  },
  price: {
    required: true,
    synonyms:
      "unit price, preis, einzelpreis, stückpreis, net price, nettopreis, verkaufspreis, VK, list price, listenpreis",
  },
  min_qty: {
    synonyms:
      "min quantity, minimum quantity, minimum qty, minimum, min, moq, from qty, from quantity, qty from, from, quantity break, mindestmenge, min menge, ab menge, menge ab, ab stück, ab stk, ab, staffel, staffelmenge, quantity, qty, menge",
  },
  currency: { synonyms: "währung, waehrung" },
} as const;

type Row = TableRow<keyof typeof PRICE_LIST_COLUMNS>;

const MOST_ITEMS = 20_000;
const FIRST_PIECE = { ...PIECE_COUNT, min: 0 };

const readUnit = choiceOf<PriceUnit>(["m", "piece"], {
  m: "meter metre meters metres mtr lfm lm laufmeter per-m per-metre per-meter pro-m pro-meter",
  piece: "pieces pc pcs pce ea each per-piece stück stueck stk stck st pro-stück",
});

export interface Terms {
  readonly unit: PriceUnit;
  readonly price: Big | undefined;
}

/** A row's cells are read when a line needs them, so a fault in it spoils only those lines. */
export class PriceRow {
  private knownTerms: Terms | undefined;
  private knownMinimum: number | undefined;

  constructor(
    private readonly row: Row,
    readonly item: Item,
  ) {}

  get number(): number {
    return this.row.rowIndex + 1;
  }

  get minimum(): number {
    return (this.knownMinimum ??= this.row.quantity("min_qty", FIRST_PIECE) || 1);
  }

  get terms(): Terms {
    const { row } = this;
    return (this.knownTerms ??= {
      price: readPrice(row.nameOf("price"), row.value("price")),
      unit: readUnit(row.nameOf("unit"), requiredValueOf(row.nameOf("unit"), row.value("unit"))),
    });
  }
}

export interface Offer {
  readonly row: PriceRow;
  readonly specificity: number;
}

function requireOneCurrency(rows: readonly Row[]): void {
  const currencies = new Set<string>();
  for (const row of rows) {
    const named = attempt(() => row.value("currency") ?? currencyIn(row.value("price")));
    if (typeof named === "string") currencies.add(currencyCode(named));
  }
  if (currencies.size > 1) {
    throw badInput(
      `price_list mixes ${[...currencies].slice(0, 2).join(" and ")}. Keep its prices in one currency.`,
    );
  }
}

function shelf(kind: string, nominalMm?: number): string {
  return `${kind} ${nominalMm ?? ""}`;
}

export class PriceList {
  private readonly shelves = new Map<string, PriceRow[]>();

  constructor(grid: Grid) {
    const rows = readTable("price_list", grid, PRICE_LIST_COLUMNS);
    if (rows.length > MOST_ITEMS)
      throw badInput(`price_list has ${rows.length} items; at most ${MOST_ITEMS} are allowed.`);
    const basis = rows[0]?.unitOf("price") ?? "";
    if (/\b10+\b/.test(basis))
      throw badInput(`price_list has prices in ${shown(basis)}. Give them for 1 m or 1 piece.`);
    requireOneCurrency(rows);
    for (const row of rows) {
      const text = row.value("item");
      if (text === null) continue;
      const item = readItem(String(text));
      const key = shelf(item.kind, item.parts?.inInches ? undefined : item.parts?.nominalMm);
      if (!this.shelves.has(key)) this.shelves.set(key, []);
      this.shelves.get(key)!.push(new PriceRow(row, item));
    }
  }

  /** The rows of one kind that apply to an order. */
  offers(kind: string, order?: Order): Offer[] {
    const general = this.shelves.get(shelf(kind)) ?? [];
    if (!order) return general.map((row) => ({ row, specificity: 0 }));
    return [...general, ...(this.shelves.get(shelf(kind, order.nominalMm)) ?? [])]
      .map((row) => ({ row, specificity: specificity(row.item, order) }))
      .filter((offer): offer is Offer => offer.specificity !== undefined);
  }
}

export const readPriceList = rememberingTables((grid) => new PriceList(grid));
