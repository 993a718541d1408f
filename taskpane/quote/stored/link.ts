import { perObject } from "../../../src/cache";
import type { Cell, Grid, Value } from "../../../src/cells";
import { cleanList, readNames, readRoles } from "../../../src/core";
import { attempt, badInput, type ScrewSheetError } from "../../../src/errors";
import { rememberingTables } from "../../../src/input/remembered";
import { COLUMNS_NAME, EXPORT_NAME, NAMES_NAME, ROOM_CHECK } from "../../sheets/linked-list";
import type { Area, Workbook } from "../../workbook/port";

/** What the pane's messages call the list, since it is no argument there. */
export const LIST_IN_PANE = "the price list";

export interface StoredTable {
  readonly area: Area;
  readonly values: Cell[][];
}

/** The three tables of the QUOTE.LIST formula that the pane wrote. */
export interface Link {
  /** Unset where its sheet or rows were deleted. */
  readonly source?: StoredTable;
  readonly columns: StoredTable;
  readonly names: StoredTable;
  /** The source reaches its last spare row. */
  readonly isFull: boolean;
}

/** Reads no spare rows, of which an export has thousands. */
export async function usedPartOf(workbook: Workbook, area: Area): Promise<StoredTable> {
  const used = await workbook.usedArea(area.sheet);
  const rowCount = Math.max(1, Math.min(area.rowCount, (used?.rowCount ?? 0) - area.row));
  return { area, values: (await workbook.read({ ...area, rowCount })).values };
}

/** `undefined` where the list at `prices` is not the pane's QUOTE.LIST. */
export async function storedLink(workbook: Workbook, prices: Area): Promise<Link | undefined> {
  const columns = await workbook.namedArea(COLUMNS_NAME);
  if (columns?.sheet !== prices.sheet) return undefined;
  const formula = (await workbook.read({ ...prices, rowCount: 1, columnCount: 1 })).formulas[0]![0] ?? "";
  const [area, names] = [await workbook.namedArea(EXPORT_NAME), await workbook.namedArea(NAMES_NAME)];
  if (!names || ![EXPORT_NAME, COLUMNS_NAME, NAMES_NAME].every((name) => formula.includes(name)))
    return undefined;
  const source = area && (await usedPartOf(workbook, area));
  const lastRow = source?.values[source.area.rowCount - 1] ?? [];
  return {
    source,
    columns: await usedPartOf(workbook, columns),
    names: await usedPartOf(workbook, names),
    isFull: formula.includes(ROOM_CHECK) && lastRow.some((cell) => cell !== null),
  };
}

// The tables are read again at every move of the selection, and a long export takes a while to clean.
const sameCells = [0, 1, 2].map(() => rememberingTables((grid) => grid));
const cleaned = perObject((source: Grid) =>
  perObject((columns: Grid) =>
    perObject((names: Grid) =>
      attempt(() => cleanList(source, readRoles(columns), readNames(names), LIST_IN_PANE)),
    ),
  ),
);

/** What the formula gives. The pane works it out itself, so that it need not wait for the sheet, and learns of causes. */
export function linkedValues({ source, columns, names }: Link): Value[][] | ScrewSheetError {
  if (!source)
    return badInput(
      "The export that the prices came from was deleted. Select the new one, and use it as price list.",
    );
  const [table, roles, renamed] = [source, columns, names].map(({ values }, at) => sameCells[at]!(values));
  return cleaned(table!)(roles!)(renamed!);
}
