import { absolute, contains, rangeAddress } from "../../../../taskpane/workbook/address";
import type { Rectangle } from "../../../../taskpane/workbook/content";
import type { Position } from "../../../../taskpane/workbook/port";
import { partText } from "../../../formula/tokens";
import { child, type Element, type Package, unescaped } from "./package";
import { cellsAt } from "./ranges";

/** One of Excel's tables, which formulas name as in `Cases[Load]`. */
export interface Table {
  readonly name: string;
  readonly sheet: string;
  readonly cells: Rectangle;
  readonly headerRows: number;
  readonly totalRows: number;
  /** In small letters. */
  readonly columns: readonly string[];
  readonly isFiltered: boolean;
}

export function hasCriteria(filter: Element | undefined): boolean {
  return (
    filter?.children.some(({ name, children }) => name === "filterColumn" && children.length > 0) ?? false
  );
}

/** The table that a cell lies in. Its formulas need not name it. */
export function tableAround(tables: readonly Table[], { sheet, row, column }: Position): Table | undefined {
  return tables.find((table) => table.sheet === sheet && contains(table.cells, row, column));
}

export async function readTables(file: Package, sheetPath: string, sheet: string): Promise<Table[]> {
  const tables: Table[] = [];
  for (const { type, path } of await file.relations(sheetPath)) {
    if (type !== "table") continue;
    await file.read(path, {
      table(element) {
        const { displayName = "", ref, headerRowCount = 1, totalsRowCount = 0 } = element.attributes;
        const columns = child(element, "tableColumns")?.children ?? [];
        tables.push({
          name: displayName,
          sheet,
          cells: cellsAt(ref),
          headerRows: Number(headerRowCount),
          totalRows: Number(totalsRowCount),
          columns: columns.map(({ attributes: { name = "" } }) => unescaped(name).toLowerCase()),
          isFiltered: hasCriteria(child(element, "autoFilter")),
        });
      },
    });
  }
  return tables;
}

/** The address for `[Load]`, `[[#This Row],[Load]]` and their like in a formula in `row`, or `undefined`. */
export function tableAddress(table: Table, suffix: string, row: number | undefined): string | undefined {
  const { cells, headerRows, totalRows } = table;
  const [top, end] = [cells.row, cells.row + cells.rowCount];
  const bands = new Map([
    ["#all", [top, end]],
    ["#headers", [top, top + headerRows]],
    ["#data", [top + headerRows, end - totalRows]],
    ["#totals", [end - totalRows, end]],
    ["#this row", row === undefined ? [] : [row, row + 1]],
  ]);
  // Libraries write `[@Load]` as it is typed.
  const spelledOut = suffix.replace(/^\[@(.*)\]$/s, (_, rest: string) =>
    rest.startsWith("[") ? `[[#This Row],${rest}]` : `[[#This Row],[${rest}]]`,
  );
  const items = [...spelledOut.toLowerCase().matchAll(/\[((?:'.|[^[\]'])+)\]/g)].map(([, item]) => item!);
  const named = items.filter((item) => bands.has(item));
  const rows = (named.length > 0 ? named : ["#data"]).flatMap((item) => bands.get(item)!);
  const headings = items.filter((item) => !bands.has(item));
  const columns = headings.map((item) => table.columns.indexOf(item.replace(/'(.)/g, "$1")));
  const [first, last] =
    columns.length > 0 ? [Math.min(...columns), Math.max(...columns)] : [0, cells.columnCount - 1];
  const rowCount = Math.max(...rows) - Math.min(...rows);
  if (first < 0 || !(rowCount > 0)) return undefined;
  const range = rangeAddress({
    row: Math.min(...rows),
    rowCount,
    column: cells.column + first,
    columnCount: last - first + 1,
  });
  return partText({ sheet: table.sheet, range: named.includes("#this row") ? range : absolute(range) });
}
