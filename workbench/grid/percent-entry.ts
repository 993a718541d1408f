import { numfmt } from "@univerjs/core";
import { AFTER_CELL_EDIT, SheetInterceptorService } from "@univerjs/sheets";
import type { Spreadsheet } from "../engine/spreadsheet";

const BARE_NUMBER = /^[-+]?[.,]?\d[\d.,]*(e[-+]?\d+)?$/i;
/** Before Univer reads the entry as a number. */
const PRIORITY = 1;

/** Makes `1` typed into a per cent cell 1 %, as in Excel. Univer does so only for some entries in a filled cell. */
export function readEntriesAsPercent({ injector }: Spreadsheet): void {
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: PRIORITY,
    handler: (cell, { worksheet, row, col }, next) => {
      const entry = String(cell?.p?.body?.dataStream ?? cell?.v ?? "").trim();
      const pattern = worksheet.getComposedCellStyle(row, col).n?.pattern;
      if (!pattern || !numfmt.isPercentFormat(pattern) || !BARE_NUMBER.test(entry)) return next(cell);
      return next({ ...cell, p: null, v: `${entry}%` });
    },
  });
}
