import { type Grid, isBlank } from "../../../src/cells";
import {
  cleanList,
  isQuantity,
  keyOfRow,
  type Names,
  PriceList,
  readNames,
  readRoles,
  type Role,
} from "../../../src/core";
import { attempt, orThrow, ScrewSheetError } from "../../../src/errors";
import { ordersIn } from "../../../src/sales/order/orders";
import { exportTable, proposedRoles, roleCells } from "../../../src/sales/quote/export/proposal";
import { columnsToConfirm } from "../../../src/sales/quote/export/unused-columns";
import {
  COLUMNS_NAME,
  COLUMNS_TABLE,
  EXPORT_NAME,
  linkedListSheet,
  LIST_CELL,
  listFormula,
  NAMES_NAME,
  NAMES_TABLE,
  roleRows,
} from "../../sheets/linked-list";
import { PRICE_LIST_NAME } from "../../sheets/price-list";
import { formulaCell, textCell } from "../../workbook/cells";
import { type Area, type Workbook, WorkbookError } from "../../workbook/port";
import { optionalStep, withLeftoverNote } from "../actions/steps";
import { type Link, LIST_IN_PANE, usedPartOf } from "../stored/link";
import { saveStatedCurrency } from "../stored/list-currency";
import { readListInPane, storedPrices, type StoredPrices } from "../stored/prices";

/** An export may grow by its own length, within these bounds. Every line of a quote is handed the spare rows too. */
const SPARE_ROWS = { least: 1000, most: 5000 };
const SPARE_COLUMNS = 5;

export function namesOf(link: Link | undefined): Names {
  return readNames(link?.names.values);
}

/** The export as its roles price it. Throws where they cannot. */
export function listByRoles(table: Grid, roles: readonly Role[], names: Names): PriceList {
  return readListInPane(cleanList(table, readRoles(roles.map(roleCells)), names, LIST_IN_PANE));
}

/** The area with room for a longer and a wider export, on each side where nothing else stands. */
async function withRoom(workbook: Workbook, area: Area): Promise<{ area: Area; hasSpareRows: boolean }> {
  const used = (await workbook.usedArea(area.sheet))!;
  const [rows, columns] = [used.rowCount - area.row, used.columnCount - area.column];
  const spare = Math.min(SPARE_ROWS.most, Math.max(SPARE_ROWS.least, rows));
  const hasSpareRows = area.rowCount >= rows;
  const rowCount = hasSpareRows ? rows + spare : area.rowCount;
  const columnCount = area.columnCount >= columns ? columns + SPARE_COLUMNS : area.columnCount;
  return { area: { ...area, rowCount, columnCount }, hasSpareRows };
}

/** Makes the export the price list, through a live QUOTE.LIST. A sheet that has one already keeps its names. */
export async function linkExport(
  workbook: Workbook,
  selected: Area,
  roles: readonly Role[],
  currency?: string,
): Promise<string> {
  const { link, listArea } = (await storedPrices(workbook)) ?? {};
  if (selected.sheet === link?.columns.area.sheet)
    throw new WorkbookError(
      `The sheet "${selected.sheet}" is made from an export. Select the export itself.`,
    );
  const { area, hasSpareRows } = await withRoom(workbook, selected);
  const list = listByRoles((await usedPartOf(workbook, area)).values, roles, namesOf(link));
  const sheet =
    link?.columns.area.sheet ??
    (await workbook.addSheet(linkedListSheet(area.sheet, roles, hasSpareRows))).sheet;
  const [columns, at] = link
    ? [link.columns.area, listArea!]
    : [
        { sheet, ...COLUMNS_TABLE },
        { sheet, ...LIST_CELL },
      ];
  const rowsEach = 1 + roles.filter((role) => role.role === "price from" && !isQuantity(role.from)).length;
  const steps = async (): Promise<void> => {
    if (link) await workbook.rewrite(columns, roleRows(roles, columns.rowCount));
    else await workbook.defineName(NAMES_NAME, { sheet, ...NAMES_TABLE });
    await workbook.defineName(COLUMNS_NAME, {
      ...columns,
      rowCount: Math.max(columns.rowCount, roles.length),
    });
    await workbook.defineName(EXPORT_NAME, area);
    // Entered again, since Excel may keep the #NAME? of a formula that was written before its names.
    await workbook.rewrite(at, [[formulaCell(listFormula(hasSpareRows))]]);
    await workbook.defineName(PRICE_LIST_NAME, {
      ...at,
      rowCount: Math.max(area.rowCount * rowsEach, list.rows.length) + NAMES_TABLE.rowCount,
      columnCount: list.context.table.header.headings.length + SPARE_COLUMNS,
    });
    await saveStatedCurrency(workbook, area, list, currency);
  };
  await withLeftoverNote(steps(), `The sheet "${sheet}" is not complete. Choose the price list again.`);
  return `Quotes take their prices from the sheet "${area.sheet}". For new prices, clear the old export and paste the new one in its place.`;
}

/** Stretches the formula over an export that has outgrown it. */
export async function takeInNewRows(workbook: Workbook): Promise<string> {
  const { link, area, statedCurrency } = (await storedPrices(workbook))!;
  const used = (await workbook.usedArea(area.sheet))!;
  const rowCount = link!.isFull ? used.rowCount - area.row : area.rowCount;
  return linkExport(workbook, { ...area, rowCount }, readRoles(link!.columns.values), statedCurrency);
}

/** Each row's hand, breaks and prices, as far as they can be read. */
function pricesIn({ rows }: PriceList): string {
  const priced = rows
    .filter(({ isHeading }) => !isHeading)
    .flatMap((row) => {
      const { kind, hand, parts } = row.item;
      const tiers = attempt(() =>
        row.tiers.map(({ column, quantityRange: { min, max } }) => {
          const { price, unit } = row.termsOf(column);
          return price
            ? [
                row.number,
                kind,
                (hand ?? parts?.hand) === "LH",
                Math.max(1, Math.ceil(min)),
                max,
                unit,
                price.toFixed(6),
              ].join()
            : [];
        }),
      );
      return tiers instanceof ScrewSheetError ? [] : tiers.flat();
    });
  return priced.sort().join("\n");
}

/** A list that was chosen directly becomes a QUOTE.LIST unasked only where every price stays as it is. */
async function linkDirectList(
  workbook: Workbook,
  { area, values, list, currency }: StoredPrices,
): Promise<void> {
  const table = exportTable(values);
  const roles = proposedRoles(table);
  const linked = attempt(() => listByRoles(values, roles, new Map()));
  const isSame =
    linked instanceof PriceList &&
    columnsToConfirm(table, roles).length === 0 &&
    pricesIn(linked) === pricesIn(orThrow(list));
  if (!isSame)
    throw new WorkbookError(
      'To remember this, the columns of the price list must be known. Choose "Change the columns" under Price list first.',
    );
  const selection = await workbook.selection().catch(() => undefined);
  await linkExport(workbook, area, roles, currency);
  if (selection) await optionalStep(workbook.select(selection));
}

/** Remembers that the rows with these article numbers or texts stand for `item`. */
export async function rememberName(
  workbook: Workbook,
  articlesOrTexts: readonly string[],
  item: string,
): Promise<string> {
  const prices = await storedPrices(workbook);
  if (!prices) throw new WorkbookError("The workbook has no price list.");
  if (!prices.link) await linkDirectList(workbook, prices);
  const { link, list } = prices.link ? prices : (await storedPrices(workbook))!;
  const { area, values } = link!.names;
  const entries = articlesOrTexts.flatMap((articleOrText) => {
    const named = namesOf(link).get(keyOfRow(articleOrText)) ?? [];
    // An entry replaces the row's own reading, so one that prices another part is entered too.
    const row = orThrow(list).rows.find(({ names }) => names.some(({ text }) => text === articleOrText));
    const own = row && (row.described ?? ordersIn(row.name)[0]) && row.name;
    const items = [...new Set([...(own ? [own] : []), item])].filter((each) => !named.includes(each));
    return items.map((each) => [textCell(articleOrText), textCell(each)]);
  });
  const usedRows = values.map((cells) => cells.every(isBlank)).lastIndexOf(false) + 1;
  if (usedRows + entries.length > area.rowCount)
    await workbook.defineName(NAMES_NAME, { ...area, rowCount: usedRows + NAMES_TABLE.rowCount });
  if (entries.length > 0) await workbook.write({ ...area, row: area.row + usedRows }, { rows: entries });
  return `From now on, ${articlesOrTexts.join(" + ")} is the price of ${item}.`;
}
