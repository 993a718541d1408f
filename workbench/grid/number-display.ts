import { CellValueType, InterceptorEffectEnum, isDefaultFormat, isRealNum } from "@univerjs/core";
import { FontCache, getFontStyleString } from "@univerjs/preset-sheets-core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import type { Spreadsheet } from "../engine/spreadsheet";

const MOST_DIGITS = 10;
const FEWEST_DIGITS = 3;
const CELL_PADDING_PIXELS = 4;
/** Just after Univer's own display of plain numbers. */
const PRIORITY = 10.5;

/** Drops decimals until the number fits, as Excel's General does. Whole digits are never dropped. */
function roundedToFit(value: number, fits: (text: string) => boolean): number {
  if (Number.isInteger(value)) return value;
  const fewest = Math.max(FEWEST_DIGITS, Math.trunc(Math.abs(value)).toFixed().length);
  for (let digits = Math.max(MOST_DIGITS, fewest); ; digits--) {
    const rounded = Number(value.toPrecision(digits));
    if (digits === fewest || fits(String(rounded))) return rounded;
  }
}

/** Left alone, Univer shows 1/3 as 3.3333E-01. Only the display changes, never the value. */
export function showGeneralNumbersReadably({ injector }: Spreadsheet): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    priority: PRIORITY,
    effect: InterceptorEffectEnum.Value,
    handler: (cell, { worksheet, row, col }, next) => {
      // Univer would show the text 007 as 7.00 in a cell with a number format.
      if (cell?.t === CellValueType.STRING && isRealNum(cell.v))
        return next({ ...cell, t: CellValueType.FORCE_STRING });
      if (cell?.t !== CellValueType.NUMBER || typeof cell.v !== "number") return next(cell);
      const style = worksheet.getComposedCellStyleByCellData(row, col, cell);
      if (!isDefaultFormat(style.n?.pattern)) return next(cell);
      const font = getFontStyleString(style).fontCache;
      const width = worksheet.getColumnWidth(col) - CELL_PADDING_PIXELS;
      // Univer keeps the width of one digit in reserve.
      const fits = (text: string): boolean => FontCache.getMeasureText(`${text}0`, font).width < width;
      return next({ ...cell, v: roundedToFit(cell.v, fits) });
    },
  });
}
