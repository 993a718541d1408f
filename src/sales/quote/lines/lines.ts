import type Big from "big.js";
import { type Grid, isBlank, type Value } from "../../../cells";
import { badInput } from "../../../errors";
import { shown } from "../../../format";
import { readQuantity, splitQuantity, TINY } from "../../../input/quantity";
import {
  guessHeader,
  type Heading,
  isEmpty,
  isText,
  signFirst,
  Table,
  type TableRow,
  wordsOf,
} from "../../../input/table";
import { nameKey, requiredValueOf, valueOf } from "../../../input/text";
import { LIST_HEADERS } from "../../../text/list-columns";
import { PRICE_WORDS } from "../../../text/price-wording";
import { readAmount, wordingAround } from "../wording/amount";
import { findBasis } from "../wording/basis";
import { currenciesSaid, mayChangePrice } from "../wording/remarks";
import { currenciesOf } from "../wording/currency";
import { handReader, handText, isHandColumn } from "../headers/hand-columns";
import { type LineColumn, LINE_COLUMNS, OWN, refuseUnread } from "./columns";
import { type Discount, discountOf } from "./discount";
import { PIECE_COUNT } from "../money";
import { type Count, countedPieces, findPack } from "../wording/pack-words";
import { isPerPiece, readWording } from "../wording/wording";

const MOST_LINES = 10_000;
const DESCRIPTIONS = new Set(LIST_HEADERS.entries("description").map(nameKey));
const ANY_AMOUNT = { ...PIECE_COUNT, min: TINY, whole: false };
const QUANTITY_NOTE = new RegExp(
  `${PRICE_WORDS.pattern("quantity")} (?:in|per|je|pro|x|×) (?!p[ic]|st)|(?:^|[^\\d ] )[x×] ?\\d+\\b`,
);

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
    const { code, quantity } = guessHeader(grid, LINE_COLUMNS)?.columns ?? {};
    const isBare = (width === 2 || width === 3) && !code && !quantity;
    const table = new Table<LineColumn>(
      "lines",
      grid,
      LINE_COLUMNS,
      isBare ? (["code", "quantity", "discount"] as const).slice(0, width) : undefined,
    );
    if (table.rows.length === 0)
      throw badInput("lines has no row under its header. Give a code and a quantity.");
    const isNamed = ({ cells }: TableRow<LineColumn>): boolean =>
      table.headingsOf("code").some(({ index }) => !isEmpty(cells[index]));
    const between = table.notes.filter((row) => row.rowIndex > table.header.rowIndex && isNamed(row));
    const rows = [...table.rows, ...between].sort((a, b) => a.rowIndex - b.rowIndex);
    if (rows.length > MOST_LINES)
      throw badInput(`lines has ${rows.length} rows; at most ${MOST_LINES} are allowed.`);
    this.all = rows.map((row) => new Line(table, row));
    const notes = [...table.notes, ...this.all.filter((line) => !line.hasFigures).map(({ row }) => row)];
    const note = notes.find(({ text }) => mayChangePrice(text) || QUANTITY_NOTE.test(wordsOf(text)));
    if (note) {
      throw badInput(
        `${note.place} says ${shown(note.text)}, which could change the total but is not understood. Put it into a column or an option, and only then remove that row.`,
      );
    }
    const named = this.all.flatMap((line) => line.currencies);
    this.currencies = currenciesOf([...notes.flatMap(({ text }) => currenciesSaid(text)), ...named]);
    const inText = table.headingsOf("code").some(({ index }) => grid.some((cells) => cells[index] === 0));
    this.hasTrueBlanks = !inText && grid.some((cells) => cells.some(isBlank));
    this.hasZeroBlanks =
      inText ||
      rows.filter(({ cells }) => cells[table.header.columns.own_price?.index ?? -1] === 0).length > 1;
  }
}

/** One row of a quote. Each of its figures is read on its own, so that a fault shows in its own cell. */
export class Line {
  constructor(
    private readonly table: Table<LineColumn>,
    readonly row: TableRow<LineColumn>,
  ) {}

  /** Without any, the row is a heading or a remark. */
  get hasFigures(): boolean {
    const isPriced = this.filled("price").some(({ text }) => readWording(text).role === undefined);
    return (
      isPriced ||
      (["quantity", "discount", "own_price"] as const).some((column) => this.filled(column).length > 0)
    );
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

  /** In pieces, or in the packs that it names. With its own price a line may count in any unit, such as hours. */
  quantity(hasOwnPrice: boolean): Count {
    const { row } = this;
    const name = row.nameOf("quantity");
    const cell = signFirst(requiredValueOf(name, row.value("quantity")));
    const inCell = typeof cell === "string" ? (splitQuantity(cell)?.rest ?? "") : "";
    const isCountWord = countedPieces(cell) !== undefined;
    const units = [
      inCell,
      row.unitOf("quantity"),
      ...this.filled("unit").map((heading) => String(this.cell(heading))),
    ];
    const pack = hasOwnPrice ? undefined : units.find(findPack);
    const isPack = (unit: string): boolean => !!pack && findPack(unit) === findPack(pack);
    for (const unit of units.filter((each) => each && !isPack(each))) {
      const basis = findBasis(unit) ?? {
        unit: isCountWord && unit === inCell ? "piece" : 1,
        count: /\d/.test(unit) ? 0 : 1,
      };
      if (pack && findPack(pack) !== "set" && unit !== row.unitOf("quantity"))
        throw badInput(`${name} is counted both in ${shown(pack)} and in ${shown(unit)}. Give the pieces.`);
      if ((basis.count ?? 1) !== 1 || (typeof basis.unit === "number" && !hasOwnPrice)) {
        throw badInput(
          `${name} is counted in ${shown(unit)}, but a line counts pieces. Give the pieces, and a screw's length in its code.`,
        );
      }
    }
    const bare = inCell ? String(cell).slice(0, -inCell.length) : cell;
    return { count: readQuantity(name, bare, hasOwnPrice ? ANY_AMOUNT : PIECE_COUNT), pack };
  }

  /** Refuses a column of hands or variants that contradicts the code. */
  requireHand(handOfCode: () => Value): void {
    for (const heading of this.table.extras.filter(isHandColumn)) {
      const cell = this.row.cells[heading.index];
      const said = handReader(heading)?.(cell);
      if ((said === "LH" || said === "RH") && said !== handOfCode()) {
        throw badInput(
          `${this.row.place} has ${shown(cell as Value)} under ${shown(heading.text)}, but its code is not ${handText(said)}. Correct the one that is wrong.`,
        );
      }
    }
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
    if (header.rest.replace(OWN, "").trim() || ![header, amount.wording].every(isPerPiece)) {
      throw badInput(
        `${name} must be the net price of one piece, but ${shown(isPerPiece(amount.wording) ? heading.text : cell!)} says otherwise.`,
      );
    }
    return amount.value;
  }

  discount(): Discount {
    return discountOf(this.table, this.row);
  }

  refuseUnread(unitPrice: Big): void {
    refuseUnread(this.table, this.row, unitPrice);
  }

  private cell({ index, column }: Heading<LineColumn>): Value | null {
    return valueOf(this.row.nameOf(column!), this.row.cells[index]);
  }

  private filled(column: LineColumn): Heading<LineColumn>[] {
    return this.table.headingsOf(column).filter(({ index }) => !isEmpty(this.row.cells[index]));
  }

  private texts(isDescription: boolean): string[] {
    const headings = this.filled("code").filter(
      ({ text }) => DESCRIPTIONS.has(nameKey(text)) === isDescription,
    );
    return headings.map((heading) => String(this.cell(heading)).trim());
  }
}
