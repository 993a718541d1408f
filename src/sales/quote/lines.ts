import type Big from "big.js";
import { type Cell, type Grid, isBlank, type Value } from "../../cells";
import { badInput } from "../../errors";
import { shown } from "../../format";
import { readQuantity, splitQuantity, TINY } from "../../input/quantity";
import {
  figureIn,
  guessHeader,
  type Heading,
  isEmpty,
  isText,
  signFirst,
  Table,
  type TableRow,
  type TableSpec,
  wordsOf,
} from "../../input/table";
import { nameKey, requiredValueOf, valueOf } from "../../input/text";
import { readAmount, wordingAround } from "./amount";
import { findBasis, isPlain } from "./basis";
import {
  CURRENCY_HEADER,
  currenciesSaid,
  DISCOUNT,
  hasEffect,
  isAboutPrices,
  isAdjustment,
  isOfConcern,
  isOtherMatter,
  speaksOfTerms,
} from "./concerns";
import { currenciesOf } from "./currency";
import { DESCRIPTION_HEADERS, isNumberHeader, NAME_HEADERS, UNIT_HEADERS } from "./list-columns";
import { PIECE_COUNT, RATE } from "./money";
import { isPriceHeader, readWording, type Wording } from "./wording";

const OWN = /\b(?:own|eigene?r?|special|sonder|agreed|manual|override|propre|proprio|speciale?)\b/g;

const COLUMNS = {
  code: {
    required: true,
    text: true,
    several: true,
    synonyms: `order code,bestellcode,bestellbezeichnung,bestellnummer,item,${NAME_HEADERS},${DESCRIPTION_HEADERS}`,
    claims: isNumberHeader,
  },
  quantity: {
    required: true,
    summed: true,
    synonyms:
      "qty,menge,anzahl,stückzahl,stück,stk,pieces,pcs,count,quantite,qte,quantita,qta,pezzi,order qty,order quantity,bestellmenge",
  },
  unit: { several: true, synonyms: UNIT_HEADERS },
  length: { synonyms: "lange,longueur,lunghezza" },
  currency: { claims: (words) => CURRENCY_HEADER.test(words) },
  discount: {
    several: true,
    claims: (words) => DISCOUNT.test(words) && !isAboutPrices(words) && !readWording(words).namesPrice,
  },
  own_price: { claims: (words) => readWording(words).namesPrice && readWording(words).rest.search(OWN) >= 0 },
  price: { several: true, claims: (words) => isPriceHeader(words) && !isAboutPrices(words) },
} satisfies TableSpec<string>;

type Column = keyof typeof COLUMNS;
const SPEC: TableSpec<Column> = COLUMNS;

const MOST_LINES = 10_000;
const DESCRIPTIONS = new Set(DESCRIPTION_HEADERS.split(",").map(nameKey));
const ANY_AMOUNT = { ...PIECE_COUNT, min: TINY, whole: false };
const DISCOUNT_WORDS = new RegExp(
  `\\S*(?:${DISCOUNT.source})\\S*|\\b(?:line|pos|position|item|ligne|riga|extra|special|additional|amount|betrag|rate|customer|pct|percent|prozent|\\d)\\b|%`,
  "g",
);
const LINE_CONCERN = /^(?:free|gratis|option|alternativ|override|skonto)/;
const QUANTITY_NOTE = /(?:quantit|qty|menge)\w* (?:in|per|je|pro|x|×) (?!p[ic]|st)|(?:^|[^\d ] )[x×] ?\d+\b/;

/** A share of the line, or a sum of money off the line or off each piece. */
export type Discount = { readonly rate: number } | { readonly amount: Big; readonly isPerPiece: boolean };

/** The rows of a quote, with what they all share. */
export class Lines {
  /** The lines, and the headings and remarks between them. */
  readonly all: Line[];
  /** What its titles, headers and cells say that the quote is in. */
  readonly currencies: string[];
  /** Whether the range shows that its blank cells arrive as blanks, or as 0. It may show neither. */
  readonly hasTrueBlanks: boolean;
  readonly hasZeroBlanks: boolean;

  /** Two or three columns without a header are code, quantity and discount. */
  constructor(grid: Grid) {
    const width = grid[0]?.length ?? 0;
    const { code, quantity } = guessHeader(grid, SPEC)?.columns ?? {};
    const isBare = (width === 2 || width === 3) && !code && !quantity;
    const table = new Table(
      "lines",
      grid,
      SPEC,
      isBare ? (["code", "quantity", "discount"] as const).slice(0, width) : undefined,
    );
    if (table.rows.length === 0)
      throw badInput("lines has no row under its header. Give a code and a quantity.");
    const between = table.notes.filter(({ rowIndex }) => rowIndex > table.header.rowIndex);
    const rows = [...table.rows, ...between].sort((a, b) => a.rowIndex - b.rowIndex);
    if (rows.length > MOST_LINES)
      throw badInput(`lines has ${rows.length} rows; at most ${MOST_LINES} are allowed.`);
    // Under `Discount %` people type 10, or 10% which arrives as 0.1. A number from 1 up tells which.
    const isPercentage = (cell: Cell | undefined): boolean =>
      isText(cell) ? !cell.includes("%") : typeof cell === "number" && cell >= 1;
    const inPercent = table
      .headingsOf("discount")
      .filter(
        ({ text, index }) =>
          /%|pct|percent|prozent/i.test(text) && rows.some(({ cells }) => isPercentage(cells[index])),
      );
    this.all = rows.map((row) => new Line(table, row, inPercent));
    const notes = [...table.notes, ...this.all.filter((line) => !line.hasFigures).map(({ row }) => row)];
    const note = notes.find(({ text }) => speaksOfTerms(text) || QUANTITY_NOTE.test(wordsOf(text)));
    if (note) {
      throw badInput(
        `${note.place} says ${shown(note.text)}, which could change the total but is not understood. Put it into a column or an option, or leave the row out.`,
      );
    }
    const named = this.all.flatMap((line) => line.currencies);
    this.currencies = currenciesOf([...notes.flatMap(({ text }) => currenciesSaid(text)), ...named]);
    const inText = table.headingsOf("code").some(({ index }) => grid.some((cells) => cells[index] === 0));
    this.hasTrueBlanks = !inText && grid.some((cells) => cells.some(isBlank));
    this.hasZeroBlanks = inText || rows.filter(({ cells }) => cells.includes(0)).length > 1;
  }
}

/** One row of a quote. Each of its figures is read on its own, so that a fault shows in its own cell. */
export class Line {
  constructor(
    private readonly table: Table<Column>,
    readonly row: TableRow<Column>,
    private readonly inPercent: readonly Heading<Column>[],
  ) {}

  /** Without any, the row is a heading or a remark. */
  get hasFigures(): boolean {
    return (["quantity", "discount", "own_price"] as const).some((column) => this.filled(column).length > 0);
  }

  /** Its code, article number and designation, the likeliest first. */
  get names(): string[] {
    return this.texts(false);
  }

  get description(): string | undefined {
    return this.texts(true)[0];
  }

  /** The currencies that the line's own figures are in. */
  get currencies(): string[] {
    const { cells } = this.row;
    const ofFigures = (["discount", "own_price"] as const)
      .flatMap((column) => this.filled(column))
      .flatMap(({ text, index }) => [readWording(text), wordingAround(cells[index])]);
    const named = this.filled("currency")
      .map(({ index }) => cells[index])
      .filter(isText)
      .map(wordsOf);
    return currenciesOf([...ofFigures.flatMap(({ currencies }) => currencies), ...named]);
  }

  get lengthMm(): Value | null {
    return isEmpty(this.row.value("length")) ? null : this.row.value("length");
  }

  /** In pieces. With its own price a line may count in any unit, such as hours. */
  quantity(hasOwnPrice: boolean): number {
    const { row } = this;
    const name = row.nameOf("quantity");
    const cell = signFirst(requiredValueOf(name, row.value("quantity")));
    const inCell = typeof cell === "string" ? (splitQuantity(cell)?.rest ?? "") : "";
    const units = [
      inCell,
      row.unitOf("quantity"),
      ...this.filled("unit").map((heading) => String(this.cell(heading))),
    ];
    for (const unit of units.filter(Boolean)) {
      const basis = findBasis(unit) ?? { unit: 1, count: /\d/.test(unit) ? 0 : 1 };
      if ((basis.count ?? 1) !== 1 || (typeof basis.unit === "number" && !hasOwnPrice)) {
        throw badInput(
          `${name} is counted in ${shown(unit)}, but a line counts pieces. Give the pieces, and a screw's length in its code.`,
        );
      }
    }
    const bare = inCell ? String(cell).slice(0, -inCell.length) : cell;
    return readQuantity(name, bare, hasOwnPrice ? ANY_AMOUNT : PIECE_COUNT);
  }

  /** `undefined` where the cell is blank or a dash. */
  ownPrice(): Big | undefined {
    const heading = this.table.header.columns.own_price;
    const cell = heading ? this.cell(heading) : null;
    if (!heading || (isEmpty(cell) && cell !== 0)) return undefined;
    const name = this.row.nameOf("own_price");
    const amount = readAmount(name, cell);
    if (!amount) throw badInput(`${name} is ${shown(cell!)}, but it must be an amount, or blank.`);
    const header = readWording(heading.text);
    if (header.rest.replace(OWN, "").trim() || ![header, amount.wording].every(isPerUnit)) {
      throw badInput(
        `${name} must be the net price of one piece, but ${shown(isPerUnit(amount.wording) ? heading.text : cell!)} says otherwise.`,
      );
    }
    return amount.value;
  }

  discount(): Discount {
    const [heading, second] = this.filled("discount").filter((each) => figureIn(this.cell(each)) !== 0);
    if (!heading) return { rate: 0 };
    const name = this.row.nameOf("discount");
    if (second) {
      throw badInput(
        `${this.row.place} has two discounts, ${shown(heading.text)} and ${shown(second.text)}, which could add up or follow each other. Give one.`,
      );
    }
    const cell = this.cell(heading)!;
    const header = readWording(wordsOf(heading.text).replace(/[/(]/g, " $& ").replace(DISCOUNT_WORDS, " "));
    const inCell = wordingAround(cell);
    if (
      header.rest ||
      header.reach ||
      header.inCents ||
      header.role === "purchase" ||
      !header.bases.every(({ unit, count }) => unit === "piece" && !count)
    ) {
      throw this.table.unread(heading, 'Head it "discount %", or "discount" and a currency.');
    }
    const isAmount =
      header.currencies.length + inCell.currencies.length > 0 || /amount|betrag/i.test(heading.text);
    if (isAmount && !String(cell).includes("%")) {
      const amount = readAmount(name, cell);
      if (!amount || !isPerUnit(inCell))
        throw badInput(`${name} is ${shown(cell)}, but it must be an amount off the line.`);
      return {
        amount: amount.value,
        isPerPiece:
          header.bases.length + inCell.bases.length > 0 || /unit|each|stuck|stk/.test(wordsOf(heading.text)),
      };
    }
    const unit = this.inPercent.includes(heading) ? "%" : "";
    if (unit === "" && figureIn(cell) === 1 && !String(cell).includes("%")) {
      throw badInput(
        `${name} is 1, which could mean 1% or 100%. Write "1%" as text, head the column "discount %", or give an own_price of free.`,
      );
    }
    return { rate: readQuantity(name, signFirst(cell), RATE, unit) };
  }

  /** Refuses whatever else in the row could change its amount. A price that only repeats ours changes nothing. */
  refuseUnread(unitPrice: Big): void {
    const { table, row } = this;
    const advice = (cell: Value): string => `Row ${row.rowIndex + 1} has ${shown(cell)} there.`;
    for (const heading of [
      ...table.extras,
      ...table.headingsOf("price"),
      ...table.headingsOf("quantity").slice(1),
    ]) {
      const cell = row.cells[heading.index];
      if (isEmpty(cell) || typeof cell === "object" || cell === undefined) continue;
      const words = wordsOf(heading.text);
      if (heading.column === "price" && !isAdjustment(words.replace(/costs?\b/, ""))) {
        const { role, rest } = readWording(heading.text);
        const isQuoted =
          (role === undefined || role === "selling") && !/amount|betrag|summe|montant|importo/.test(rest);
        if (isQuoted && !readAmount(row.nameOf("price"), cell)?.value.eq(unitPrice)) {
          throw table.unread(heading, `${advice(cell)} Head it own_price to quote that, or leave it out.`);
        }
      } else if (
        heading.column === "quantity"
          ? figureIn(cell) !== undefined && cell !== row.value("quantity")
          : isDoubtful(words, cell)
      ) {
        throw table.unread(heading, `${advice(cell)} Rename the column, or leave it out.`);
      }
    }
  }

  private cell({ index, column }: Heading<Column>): Value | null {
    return valueOf(this.row.nameOf(column!), this.row.cells[index]);
  }

  private filled(column: Column): Heading<Column>[] {
    return this.table.headingsOf(column).filter(({ index }) => !isEmpty(this.row.cells[index]));
  }

  private texts(isDescription: boolean): string[] {
    const headings = this.filled("code").filter(
      ({ text }) => DESCRIPTIONS.has(nameKey(text)) === isDescription,
    );
    return headings.map((heading) => String(this.cell(heading)).trim());
  }
}

function isPerUnit({ bases, inCents, reach, role = "selling" }: Wording): boolean {
  return (
    bases.every((basis) => isPlain(basis) && basis.unit === "piece") &&
    !inCents &&
    !reach &&
    role === "selling"
  );
}

function isDoubtful(header: string, cell: Value): boolean {
  if (isOfConcern(header) || LINE_CONCERN.test(header)) return hasEffect(header, cell);
  if (!isText(cell) || (isOtherMatter(header) && !/note|info/.test(header))) return false;
  return (
    speaksOfTerms(cell) ||
    /^(?:free of charge|gratis|kostenlos)/i.test(cell) ||
    (header === "" && typeof findBasis(cell)?.unit === "number")
  );
}
