import { isBlank } from "../../../src/cells";
import { type Field, fieldHeading, FIELDS, type Part } from "../../../src/core";
import { partRows } from "../../sheets/part-rows";
import { counted } from "../../ui/numbers";
import { rangeAddress } from "../../workbook/address";
import type { Area, Position, Progress, Workbook } from "../../workbook/port";

interface InsertChoice {
  /** Without `part`, which always comes first. */
  readonly fields: readonly Field[];
  readonly live: boolean;
}

const MOST_ROWS_ABOVE = 10_000;
/** After more rows than a window shows, moving the selection below them would scroll them out of view. */
const ROWS_IN_VIEW = 30;

/** The columns of the part table that ends just above this cell, if one does. */
async function columnsAbove(
  workbook: Workbook,
  { sheet, row, column }: Position,
): Promise<(Field | undefined)[] | undefined> {
  const used = await workbook.usedArea(sheet);
  if (!used || row === 0 || column >= used.columnCount) return undefined;
  const top = Math.max(0, row - MOST_ROWS_ABOVE);
  const { values } = await workbook.read({ sheet, row: top, column, rowCount: row - top, columnCount: 1 });
  const upwards = values.map(([cell]) => cell).reverse();
  const distance = upwards.findIndex((cell) => isBlank(cell) || cell === fieldHeading("part"));
  if (upwards[distance] !== fieldHeading("part")) return undefined;

  const columnCount = Math.min(used.columnCount - column, 2 * FIELDS.length);
  const header = await workbook.read({ sheet, row: row - 1 - distance, column, rowCount: 1, columnCount });
  const headings = [...header.values[0]!, null];
  const columns = headings
    .slice(0, headings.findIndex(isBlank))
    .map((heading) => FIELDS.find((field) => fieldHeading(field) === heading));
  while (columns.at(-1) === undefined) columns.pop();
  // A lone "Part" may head any list of the user's.
  return columns.length > 1 ? columns : undefined;
}

/** Selects the cell below the rows, so that the next insert continues them. A failure to select is ignored. */
async function selectBelow(workbook: Workbook, area: Area): Promise<void> {
  if (area.rowCount > ROWS_IN_VIEW) return;
  const below = { ...area, row: area.row + area.rowCount, rowCount: 1, columnCount: 1 };
  await workbook.select(below).catch(() => undefined);
}

export async function insertAtSelection(
  workbook: Workbook,
  parts: readonly Part[],
  { fields, live }: InsertChoice,
  onProgress: Progress,
): Promise<string> {
  const at = await workbook.selection();
  const earlier = await columnsAbove(workbook, at);
  const block = partRows({ parts, columns: earlier ?? ["part", ...fields], live, withHeader: !earlier }, at);
  const area = await workbook.write(at, block, onProgress);
  await selectBelow(workbook, area);
  const what = counted(parts.length, "part");
  return earlier
    ? `Added ${what} to the table above, in its columns.`
    : `Inserted ${what} in ${rangeAddress(area)}.`;
}

export async function insertOnNewSheet(
  workbook: Workbook,
  parts: readonly Part[],
  { fields, live }: InsertChoice,
  onProgress: Progress,
): Promise<string> {
  const block = partRows(
    { parts, columns: ["part", ...fields], live, withHeader: true },
    { row: 0, column: 0 },
  );
  const area = await workbook.addSheet({ ...block, name: "Parts", frozenRows: 1 }, onProgress);
  await selectBelow(workbook, area);
  return `Inserted ${counted(parts.length, "part")} on the new sheet ${area.sheet}.`;
}
