import { CellValueType, HorizontalAlign, InterceptorEffectEnum } from "@univerjs/core";
import type { FUniver } from "@univerjs/presets";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import type { Spreadsheet } from "../engine/spreadsheet";

/** Before all of Univer's own displays, that of spills among them. */
const PRIORITY = 100_000;
const STYLE = { cl: { rgb: "#767676" }, it: 1, ht: HorizontalAlign.LEFT };

/** A file's saved results, or those from before a pause, would pass for current ones. The grid shows the formulas instead. */
export function showFormulasUntilCalculated(spreadsheet: Spreadsheet, univerAPI: FUniver): void {
  const { injector, calculation } = spreadsheet;
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    priority: PRIORITY,
    effect: InterceptorEffectEnum.Value | InterceptorEffectEnum.Style,
    handler: (cell, { worksheet, row, col, rawData }, next) => {
      if (calculation.hasResults) return next(cell);
      const formula = spreadsheet.formulaAt(worksheet, row, col);
      if (formula !== null)
        return { v: calculation.isPaused ? formula : "…", t: CellValueType.STRING, s: STYLE };
      const isEntry = (rawData?.v ?? rawData?.p ?? null) !== null;
      return isEntry ? next(cell) : rawData;
    },
  });
  let shown = "";
  calculation.subscribe(() => {
    const state = `${calculation.hasResults} ${calculation.isPaused}`;
    if (state !== shown) univerAPI.getActiveWorkbook()?.getActiveSheet().refreshCanvas();
    shown = state;
  });
}
