import { generateRandomId } from "@univerjs/core";
import {
  deserializeRangeWithSheet,
  IDefinedNamesService,
  type IDefinedNamesServiceParam,
  isReferenceString,
} from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME, SetDefinedNameCommand } from "@univerjs/sheets";
import { sheetReference } from "../../taskpane/workbook/address";
import { type Area, WorkbookError } from "../../taskpane/workbook/port";
import type { Spreadsheet } from "../engine/spreadsheet";
import { change } from "./change";
import { toArea } from "./ranges";

const LEGAL_NAME = /^[\p{L}_][\p{L}\d_.]*$/u;
const CELL_ADDRESS = /^[A-Z]{1,3}\d+$/i;

export function definitionsIn({ injector, book }: Spreadsheet): IDefinedNamesServiceParam[] {
  return Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(book.getUnitId()) ?? {});
}

function definitionOf(spreadsheet: Spreadsheet, name: string): IDefinedNamesServiceParam | undefined {
  return definitionsIn(spreadsheet).find(
    (definition) => definition.name.toLowerCase() === name.toLowerCase(),
  );
}

export function defineName(spreadsheet: Spreadsheet, name: string, area: Area): void {
  if (!LEGAL_NAME.test(name) || CELL_ADDRESS.test(name)) {
    throw new WorkbookError(`"${name}" cannot be a name. Use letters, digits and _, and no cell address.`);
  }
  const sheet = spreadsheet.sheet(area.sheet);
  const definition = {
    unitId: sheet.getUnitId(),
    id: definitionOf(spreadsheet, name)?.id ?? generateRandomId(),
    name,
    formulaOrRefString: sheetReference({ ...area, sheet: sheet.getName() }),
    localSheetId: SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  };
  change(spreadsheet, (execute) => execute(SetDefinedNameCommand, definition));
}

export function namedArea(spreadsheet: Spreadsheet, name: string): Area | undefined {
  const reference = definitionOf(spreadsheet, name)?.formulaOrRefString.replace(/^=/, "");
  if (!reference || !isReferenceString(reference)) return undefined;
  const { sheetName, range } = deserializeRangeWithSheet(reference);
  const sheet = spreadsheet.findSheet(sheetName);
  return sheet && toArea(sheet, range);
}
