import type { Cell } from "../../../cells";
import type { Table } from "../../../input/table";
import type { QuantityRange } from "../wording/breaks";
import type { ListColumn, ListColumns } from "./columns";
import type { ListNotes } from "./notes";
import type { Entry } from "./rows";

/** What is known of a row before its price is read. */
export interface ListedRow extends Pick<Entry, "row" | "name" | "item"> {
  readonly key: string;
  readonly number: number;
  readonly cells: readonly Cell[];
  readonly isHeading: boolean;
  readonly quantityRange: QuantityRange;
}

/** What all rows of one list share. */
export interface ListContext extends ListColumns {
  readonly table: Table<ListColumn>;
  /** It is what `QUOTE.LIST` gives, so no column is in doubt. */
  readonly isClean: boolean;
  readonly notes: ListNotes;
  /** Whether a 0 is a 0, or may be a blank cell that was passed as one. */
  readonly zeros: "real" | "blank" | "unknown";
  /** The rows of each item, by its key. */
  readonly items: ReadonlyMap<string, readonly ListedRow[]>;
}
