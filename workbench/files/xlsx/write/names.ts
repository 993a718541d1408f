import type { Worksheet } from "@univerjs/core";
import { isReferenceString } from "@univerjs/engine-formula";
import { quotedSheet, sheetReference } from "../../../../taskpane/workbook/address";
import { definitionsIn } from "../../../adapter/names";
import { pageSetupOf } from "../../../document/page-setup";
import type { Spreadsheet } from "../../../engine/spreadsheet";
import type { FormulaWriter } from "./formulas";

/** A defined name as exceljs writes it. `localSheetId` counts the file's sheets from 0. */
interface StoredName {
  readonly name: string;
  readonly ranges: readonly string[];
  readonly localSheetId?: number;
}

/** The users' names. A file with only some sheets gets no constant that its formulas do not use: it may be a margin. */
export function userNames(
  spreadsheet: Spreadsheet,
  sheets: readonly Worksheet[],
  formulas: FormulaWriter,
): StoredName[] {
  const isWhole = sheets.length === spreadsheet.book.getSheets().length;
  const wanted = definitionsIn(spreadsheet).filter(
    (name) =>
      isWhole || formulas.usedNames.has(name) || isReferenceString(name.formulaOrRefString.replace(/^=/, "")),
  );
  return wanted.flatMap((definition) => {
    const owner = spreadsheet.book.getSheetBySheetId(definition.localSheetId ?? "");
    const localSheetId = owner ? sheets.indexOf(owner) : undefined;
    const meaning = localSheetId !== -1 && formulas.meaningOf(definition);
    return meaning ? [{ name: definition.name, ranges: [meaning.text], localSheetId }] : [];
  });
}

/** A file keeps the print area and the repeated rows as names. */
export function printNames(sheet: Worksheet, storedAs: string, localSheetId: number): StoredName[] {
  const { area, repeatedRows: rows } = pageSetupOf(sheet).print ?? {};
  const places = {
    "_xlnm.Print_Area": area && sheetReference({ ...area, sheet: storedAs }),
    "_xlnm.Print_Titles": rows && `${quotedSheet(storedAs)}!$${rows.row + 1}:$${rows.row + rows.rowCount}`,
  };
  return Object.entries(places).flatMap(([name, place]) =>
    place ? [{ name, ranges: [place], localSheetId }] : [],
  );
}
