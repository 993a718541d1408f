import { ScrewSheetError } from "../../src/errors";
import { cellAddress } from "./address";
import { valueCell } from "./cells";
import { type Area, type Workbook, WorkbookError } from "./port";

/** Replaces the area's formulas, and what they spill, by their present values. */
export async function keepValues(workbook: Workbook, area: Area): Promise<void> {
  const { values, formats } = await workbook.read(area);
  const rows = values.map((cells, row) =>
    cells.map((value, column) => {
      if (!(value instanceof ScrewSheetError)) return valueCell(value, { format: formats[row]![column] });
      const address = cellAddress(area.row + row, area.column + column);
      throw new WorkbookError(`Cell ${address} shows ${value.code}, so its value cannot be kept.`);
    }),
  );
  await workbook.rewrite(area, rows);
}
