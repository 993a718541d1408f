import type Big from "big.js";
import type { Cell, Value } from "../../../cells";
import { attempt, badInput, noData, ScrewSheetError } from "../../../errors";
import { shown } from "../../../format";
import { asTyped, isEmpty, type TableRow, wordsOf } from "../../../input/table";
import { valueOf } from "../../../input/text";
import { readAmount } from "../wording/amount";
import { refuseBareQuantity } from "./bare-quantity";
import { agreedBasis, type Basis, findBasis, MM_PER_M } from "../wording/basis";
import type { QuantityRange } from "../wording/breaks";
import { columnRefusal, readingColumns } from "./column-refusal";
import { describedItem, type ItemWords, readItemWords } from "./item-in-words";
import { isNamed, type Item, keyOfName, type PriceUnit, readItem } from "./items";
import { adviceOn, cellMayChangePrice, type ListColumn, type PriceColumn } from "./columns";
import type { Entry, Name } from "./rows";
import type { ListContext, ListedRow } from "./listed-row";
import { breakOfRow, joined } from "./row-break";
import { refuseConditions } from "./row-conditions";
import { withHand } from "./row-hand";
import { readWording, type PriceWording } from "../wording/wording";

/** One price of a row, with the quantities that it holds for. */
export interface Tier {
  readonly row: PriceRow;
  readonly column: PriceColumn;
  readonly quantityRange: QuantityRange;
}

export interface Terms {
  readonly unit: PriceUnit;
  /** Of one metre or one piece. */
  readonly price: Big | undefined;
  readonly isFlat: boolean;
}

type Said = Pick<PriceWording, "bases" | "inCents">;

const BASIS_HEADER = /p[aero]|je|bas/;

/** A row's cells are read when a line needs them, so a fault in it spoils only those lines. */
export class PriceRow implements ListedRow {
  private knownRange: QuantityRange | undefined;
  private knownTiers: Tier[] | undefined;
  private knownTerms: Map<PriceColumn, Terms> | undefined;
  private knownDescribed: PriceRow | null | undefined;

  readonly row: TableRow<ListColumn>;
  /** The item as the list has it. */
  readonly name: string;
  /** Rows with one key are of one item. */
  readonly key: string;
  readonly item: Item;
  readonly names: readonly Name[];
  /** It has the item's name, and nothing else. */
  readonly isHeading: boolean;
  private readonly ownBreak?: QuantityRange;
  /** Where a cell is empty, the one above that it is merged with. */
  readonly cells: readonly Cell[];
  private readonly handFault?: ScrewSheetError;

  constructor(
    private readonly list: ListContext,
    private readonly entry: Entry,
    /** The row above, where this one only adds a quantity break to it. */
    readonly above?: PriceRow,
  ) {
    ({ row: this.row, name: this.name, names: this.names, ownBreak: this.ownBreak } = entry);
    this.isHeading = list.table.header.headings.every(
      ({ column, index }) => !column || column === "item" || isEmpty(entry.row.cells[index]),
    );
    this.cells = this.row.cells.map((cell, index) => (isEmpty(cell) ? (above?.cells[index] ?? null) : cell));
    ({ item: this.item, fault: this.handFault } = list.isClean
      ? { item: entry.item }
      : withHand(list.table, entry, this.cells));
    this.key = entry.key ?? keyOfName(this.item.hand === "LH" ? `${this.name} LH` : this.name);
  }

  /** Its designation and description, or else its article number. */
  get words(): string[] {
    const words = this.names.filter(({ isNumber }) => !isNumber).map(({ text }) => text);
    return words.length > 0 ? words : [this.name];
  }

  /** The words that say what it is. A seller's own code may stand before them. */
  get text(): string {
    if (this.list.isClean || !isNamed(this.item)) return this.name;
    const [first = "", second] = this.words;
    return second !== undefined && /^\S*\d\S*$/.test(first) ? second : first;
  }

  /** What its words say of a screw, where they are not the exact name of a part. */
  get itemWords(): ItemWords | undefined {
    return isNamed(this.item) ? readItemWords(this.text, this.entry.maker) : undefined;
  }

  /** The same row as the screw, bar, nut or set that it describes, where `item` does not say that already. */
  get described(): PriceRow | undefined {
    if (this.knownDescribed === undefined) {
      const { list, entry, text: name, key } = this;
      // Reading the unit means reading the price, which the many rows of other goods are spared.
      const isOtherGoods = isNamed(readItem(name)) && !readItemWords(name, entry.maker)?.isSure;
      const item =
        !isOtherGoods && describedItem(name, { unit: list.isClean ? this.statedUnit : this.unit, ...entry });
      this.knownDescribed = item ? new PriceRow(list, { ...entry, name, item, key }, this.above) : null;
      if (this.knownDescribed) this.knownDescribed.knownDescribed = null;
    }
    return this.knownDescribed ?? undefined;
  }

  /** The length of a screw that it sells by the piece without a nut. */
  get barMm(): number | undefined {
    const { subject, line } = this.itemWords ?? {};
    if (this.unit !== "piece") return undefined;
    return (
      this.described?.item.barMm ??
      (subject === "screw" ? (line!.lengthMm ?? this.entry.lengthMm) : undefined)
    );
  }

  get number(): number {
    return this.row.number;
  }

  get delivery(): Value | null {
    return valueOf("delivery", this.cells[this.list.table.header.columns.delivery?.index ?? -1]);
  }

  /** The quantities that the row's own cells give. */
  get quantityRange(): QuantityRange {
    return (this.knownRange ??= breakOfRow(this.row, this.ownBreak));
  }

  get tiers(): Tier[] {
    if (this.knownTiers) return this.knownTiers;
    this.refuseUnread();
    const { selling } = this.list;
    const filled = this.tiersOf(selling);
    return (this.knownTiers =
      filled.length > 0 ? filled : [{ row: this, column: selling[0]!, quantityRange: this.quantityRange }]);
  }

  /** `undefined` where the row has a fault. */
  get unit(): PriceUnit | undefined {
    const unit = attempt(() => this.termsOf(this.tiers[0]!.column).unit);
    return unit instanceof ScrewSheetError ? undefined : unit;
  }

  /** The purchase prices that are filled in. */
  get costs(): Tier[] {
    return this.tiersOf(this.list.purchase).filter(({ column }) => this.row.cells[column.index] !== 0);
  }

  termsOf(column: PriceColumn): Terms {
    this.knownTerms ??= new Map();
    if (!this.knownTerms.has(column)) this.knownTerms.set(column, this.readTerms(column));
    return this.knownTerms.get(column)!;
  }

  /** The unit that a clean list gives. */
  private get statedUnit(): PriceUnit | undefined {
    const cell = this.row.value("unit");
    return cell === null ? undefined : cell === "m" ? "m" : "piece";
  }

  /** Where a clean list gives none, a bare screw is by the metre and all else by the piece. */
  private get usualUnit(): Basis["unit"] {
    const { kind, parts, barMm } = (this.described ?? this).item;
    const { subject, line } = this.itemWords ?? {};
    const isScrew = kind === "screw" || subject === "screw";
    return isScrew && !(barMm ?? parts?.lengthMm ?? line?.lengthMm ?? this.entry.lengthMm)
      ? MM_PER_M
      : "piece";
  }

  private tiersOf(columns: readonly PriceColumn[]): Tier[] {
    const { cells } = this.row;
    const given = columns.filter(
      ({ index }) => !isEmpty(cells[index]) || (cells[index] === 0 && this.list.zeros === "real"),
    );
    const { quantityRange } = this;
    return given.map((column) => ({
      row: this,
      column,
      quantityRange: joined(this.row, quantityRange, column.wording.quantityRange),
    }));
  }

  /** Whatever could change this row's price and is not understood. */
  private refuseUnread(): void {
    const { table, notes, isClean } = this.list;
    if (this.entry.problem) throw badInput(this.entry.problem);
    if (isClean) return;
    const warning = notes.warnings.find(({ from }) => from <= this.row.rowIndex);
    if (warning) throw warning.error;
    if (this.handFault) throw this.handFault;
    readingColumns(() => refuseBareQuantity(this.list, this), this.cells);
    for (const heading of table.header.headings) {
      const cell = this.row.cells[heading.index] ?? null;
      if (
        isEmpty(cell) ||
        (heading.column === "item" && (this.ownBreak || String(cell).trim() === this.name))
      )
        continue;
      if (!cellMayChangePrice(this.list, heading, this.row)) continue;
      const has =
        typeof cell === "object"
          ? "an error there. Correct it."
          : `${shown(cell)} there. ${adviceOn(heading, cell)}`;
      throw columnRefusal(table.unread(heading, `Row ${this.number} has ${has}`));
    }
  }

  private readTerms(column: PriceColumn): Terms {
    const { row, list } = this;
    if (!list.isClean) readingColumns(() => refuseConditions(list, this));
    const name = row.nameOf("price");
    const cell = valueOf(name, row.cells[column.index]);
    const amount = readAmount(name, cell);
    if (cell === 0 && list.zeros === "blank") {
      throw noData(
        `${this.name} in ${row.place} has a price of 0, and blank cells of this list arrive as 0. Fill it in, or write free.`,
        { reason: "blank price" },
      );
    }
    const ofRow = [...this.ownWordings(), ...(amount ? [amount.wording] : [])];
    const ofColumn = [column.wording, ...list.notes.wordings];
    const basesOf = (wordings: readonly Said[]): Basis[] => wordings.flatMap(({ bases }) => bases);
    const basis = agreedBasis(row.place, basesOf(ofRow), basesOf(ofColumn));
    const { count = 1, unit = list.isClean ? this.usualUnit : undefined, isFlat = false } = basis;
    if (!unit) throw badInput(`${row.nameOf("unit")} is missing. It must be m or piece.`);
    const cents = [...ofRow, ...ofColumn].some(({ inCents }) => inCents) ? 100 : 1;
    const each = count * cents === 1 ? amount?.value : amount?.value.div(count * cents);
    if (unit === "piece") return { unit, price: each, isFlat };
    return { unit: "m", price: unit === MM_PER_M ? each : each?.times(MM_PER_M).div(unit), isFlat };
  }

  /** What the row's unit, basis and currency cells say. */
  private ownWordings(): Said[] {
    const { table } = this.list;
    const name = this.row.nameOf("unit");
    const ofUnits = table.headingsOf("unit").flatMap((heading): Said[] => {
      const cell = asTyped(valueOf(name, this.cells[heading.index]));
      if (cell === null) return [];
      // A bare number under `Units` may be a stock. In DATANORM files 2 stands for 100, and 3 for 1000.
      const isUnclear =
        cell === 2 ||
        cell === 3 ||
        (typeof cell === "number" && cell !== 1 && !BASIS_HEADER.test(wordsOf(heading.text)));
      const basis = isUnclear ? undefined : findBasis(String(cell));
      if (basis) return [{ bases: [basis], inCents: false }];
      const wording = readWording(String(cell));
      if (wording.bases.length === 1 && !wording.rest && !wording.quantityRange && !wording.role)
        return [wording];
      throw badInput(
        `${name} is ${shown(cell)} under ${shown(heading.text)}, but it must be m or piece, or what the price is for, such as 100, "2 pcs" or "3 m".`,
      );
    });
    return [
      ...ofUnits,
      ...table.headingsOf("currency").map((heading) => readWording(String(this.cells[heading.index] ?? ""))),
    ];
  }
}
