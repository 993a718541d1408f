import type { Cell, Grid } from "../../cells";
import { CELL_WORDS } from "../../text/table-cells";
import { nameKey } from "../text";
import { numberIn, isEmpty, isText, wordsOf } from "./cells";
import type { Header, Heading, TableSpec } from "./header";

/** A `note` is a title, a heading or a remark. `unclear` is labelled as a total, but is partly none, and `header`
 * is a second header that differs from the first. */
type RowKind = "data" | "note" | "total" | "unclear" | "header" | "blank";

const SURE_TOTAL = new RegExp(
  `^\\W*(?:${CELL_WORDS.pattern("beforeTotal")}\\W?${CELL_WORDS.pattern("total")}|${CELL_WORDS.pattern("sureTotal")})(?![a-z])`,
);
/** These may also begin a name, as in `Total stroke press`. */
const TOTAL = new RegExp(`^\\W*${CELL_WORDS.pattern("total", "maybeTotal")}(?![a-z\\d-])`);
const OF_A_TOTAL = new RegExp(`^(?:\\d*|[a-z]|${CELL_WORDS.pattern("afterTotal")})$`);

class RowSorter<Column extends string> {
  private readonly read: readonly Heading<Column>[];
  /** Of the data so far: each column's sum, and the number of rows. */
  private readonly sums: number[];
  private count = 0;
  private lastNote = "";

  constructor(
    header: Header<Column>,
    private readonly spec: TableSpec<Column>,
    private readonly headerRows: Grid,
  ) {
    this.read = header.headings.filter(({ column }) => column);
    this.sums = header.headings.map(() => 0);
  }

  kindOf(row: readonly Cell[]): RowKind {
    if (row.every(isEmpty)) return "blank";
    const filled = this.read.filter(({ index }) => !isEmpty(row[index]));
    const kind =
      this.asHeader(row, filled) ?? this.asTotal(row, filled) ?? (this.isNote(row, filled) ? "note" : "data");
    if (kind === "note") this.lastNote = nameKey(row.filter(isText).join(""));
    if (kind !== "data") return kind;
    for (const { index, column } of filled) {
      if (!this.spec[column!].text) this.sums[index]! += numberIn(row[index]) ?? 0;
    }
    this.count++;
    return kind;
  }

  /** The header may come again, also with a group's name in place of the first word. */
  private asHeader(row: readonly Cell[], filled: readonly Heading<Column>[]): RowKind | undefined {
    if (filled.length < 2 || !filled.every(({ index }) => isText(row[index]))) return undefined;
    const keyOf = (cell: Cell | undefined): string => (isText(cell) ? cell.trim().toLowerCase() : "");
    for (const header of this.headerRows) {
      const moved = filled.filter(({ index }) => keyOf(row[index]) !== keyOf(header[index]));
      if (moved.length === 0) return "blank";
      if (filled.filter(({ index }) => header.some((cell) => keyOf(cell) === keyOf(row[index]))).length < 2)
        continue;
      if (filled.some(({ index }) => numberIn(row[index]) !== undefined)) continue;
      return moved.every(({ column }) => this.spec[column!].text) ? "note" : "header";
    }
    return undefined;
  }

  private isNote(row: readonly Cell[], filled: readonly Heading<Column>[]): boolean {
    const [only, other] = filled;
    if (!only || other) return !only;
    const cell = row[only.index];
    if (!isText(cell)) return false;
    if (this.spec[only.column!].text) return true;
    const isNumbered = /^\s*\d+[.)] +\p{L}{4}/u.test(cell);
    return (isNumbered || numberIn(cell) === undefined) && row.filter((each) => !isEmpty(each)).length === 1;
  }

  /** A row is a total only where its key columns are otherwise empty, or hold the sums. */
  private asTotal(row: readonly Cell[], filled: readonly Heading<Column>[]): RowKind | undefined {
    const at = row.findIndex((cell) => isText(cell) && isTotalLabel(wordsOf(cell)));
    if (at < 0) return undefined;
    const label = wordsOf(row[at] as string);
    const rest = label.replace(TOTAL, "").split(/\W+/);
    const isSure =
      SURE_TOTAL.test(label) || rest.every((word) => OF_A_TOTAL.test(word) || this.lastNote.includes(word));
    const others = filled.filter(({ index }) => index !== at);
    const isCount = ({ index, column }: Heading<Column>): boolean =>
      !!this.spec[column!].text && row[index] === this.count;
    const keys = others.filter(
      (each) => this.spec[each.column!].required && !this.spec[each.column!].summed && !isCount(each),
    );
    if (keys.length === 0)
      return isSure || (others.length === filled.length && others.length < 2) ? "total" : undefined;
    if (!isSure || this.count < 2 || keys.some(({ column }) => this.spec[column!].text)) return undefined;
    const isSum = ({ index }: Heading<Column>): boolean =>
      Math.abs((numberIn(row[index]) ?? NaN) - this.sums[index]!) <= 1e-6 * Math.abs(this.sums[index]!);
    return others.every(isSum) ? "total" : others.some(isSum) ? "unclear" : undefined;
  }
}

function isTotalLabel(words: string): boolean {
  return SURE_TOTAL.test(words) || TOTAL.test(words);
}

/** What each row of the range is. The header's own rows count as blank. */
export function rowKinds<Column extends string>(
  grid: Grid,
  header: Header<Column>,
  spec: TableSpec<Column>,
): RowKind[] {
  const { rowIndex, bodyIndex } = header;
  const sorter = new RowSorter(header, spec, grid.slice(Math.max(0, rowIndex), bodyIndex));
  return grid.map((row, index) => {
    if (index >= bodyIndex) return sorter.kindOf(row);
    return index < rowIndex && !row.every(isEmpty) ? "note" : "blank";
  });
}
