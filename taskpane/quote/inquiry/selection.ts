import { ScrewSheetError } from "../../../src/errors";
import { cellAddress } from "../../workbook/address";
import { type Workbook, WorkbookError } from "../../workbook/port";
import { selectedData } from "../selected-data";

/** The selected cells that are in view, as they would be pasted: a line for each row, with tabs between. */
export async function selectedInquiry(workbook: Workbook): Promise<string> {
  const area = await selectedData(workbook, "the inquiry's lines");
  const { values, hiddenRows, hiddenColumns } = await workbook.read(area);
  const isList = area.columnCount === 1;
  const rows = values.flatMap((cells, row) => {
    if (hiddenRows[row]) return [];
    const texts = cells.flatMap((cell, column) => {
      if (hiddenColumns[column]) return [];
      if (cell instanceof ScrewSheetError) {
        throw new WorkbookError(
          `Cell ${cellAddress(area.row + row, area.column + column)} shows ${cell.code}. Mend it, or select other cells.`,
        );
      }
      // A whole mail may stand in one cell.
      return isList ? String(cell ?? "") : String(cell ?? "").replace(/\s+/g, " ");
    });
    return texts.join("\t");
  });
  return rows.join("\n");
}
