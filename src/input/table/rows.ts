import type { Cell, Grid } from "../../cells";
import { nameKey } from "../text";
import { figureIn, isEmpty, isText, wordsOf } from "./cells";
import type { Header, Heading, TableSpec } from "./header";

/** A `note` is a title, a heading or a remark. `unclear` is labelled as a total, but is partly none. */
export type RowKind = "data" | "note" | "total" | "unclear" | "blank";

const SURE_TOTAL =
  /^\W*(?:(?:grand|sub|sous|sotto)\W?total[es]?|(?:zwischen|gesamt|end)?summe|somm[ea]|ubertrag|σ|∑)(?![a-z])/;
/** These may also begin a name, as in `Total stroke press`. */
const TOTAL = /^\W*(?:total[es]?|sum|gesamt(?:zeit|dauer|betrag|menge)?)(?![a-z\d-])/;
const OF_A_TOTAL =
  /^(?:\d*|[a-z]|of|all|net+o?|gross|brutto|[ei][nx][ck]l|vat|mwst|ht|ttc|chf|eur|usd|amount|price|qty|quantity|pcs|pieces|items|stk|stuck|menge|pos|time|zeit|cycle|zyklus|ciclo|general|generale)$/;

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
    const isHeaderAgain = (header: readonly Cell[]): boolean =>
      filled.length > 1 && row.every((cell, index) => isEmpty(cell) || cell === header[index]);
    if (this.headerRows.some(isHeaderAgain)) return "blank";
    const kind = this.asTotal(row, filled) ?? (this.isNote(row, filled) ? "note" : "data");
    if (kind === "note") this.lastNote = nameKey(row.filter(isText).join(""));
    if (kind !== "data") return kind;
    for (const { index, column } of filled) {
      if (!this.spec[column!].text) this.sums[index]! += figureIn(row[index]) ?? 0;
    }
    this.count++;
    return kind;
  }

  private isNote(row: readonly Cell[], filled: readonly Heading<Column>[]): boolean {
    const [only, other] = filled;
    if (!only || other) return !only;
    const cell = row[only.index];
    if (!isText(cell)) return false;
    if (this.spec[only.column!].text) return true;
    const isNumbered = /^\s*\d+[.)] +\p{L}{4}/u.test(cell);
    return (isNumbered || figureIn(cell) === undefined) && row.filter((each) => !isEmpty(each)).length === 1;
  }

  /** A row is a total only where its key columns are otherwise empty, or hold the sums. */
  private asTotal(row: readonly Cell[], filled: readonly Heading<Column>[]): RowKind | undefined {
    const at = row.findIndex(
      (cell) => isText(cell) && /tot|s[uo]m|ges|bertr|[Σ∑]/i.test(cell) && isTotalLabel(wordsOf(cell)),
    );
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
      Math.abs((figureIn(row[index]) ?? NaN) - this.sums[index]!) <= 1e-6 * Math.abs(this.sums[index]!);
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
