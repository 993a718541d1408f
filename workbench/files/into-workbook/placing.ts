import { generateRandomId, type IStyleData, type IWorksheetData, type Styles } from "@univerjs/core";
import type { IDefinedNamesServiceParam } from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from "@univerjs/sheets";
import { forEachCell, type OpenedFile, type OpenedSheet } from "../opened";

export interface PlacedSheet extends Required<Pick<OpenedSheet, "formats" | "dropDowns">> {
  readonly data: Partial<IWorksheetData> & { readonly id: string };
}

/** Gives a file's sheets and names their ids, and enters its styles among a workbook's. It changes the file's cells. */
export function placed(
  file: OpenedFile,
  styles: Styles,
): { sheets: PlacedSheet[]; names: IDefinedNamesServiceParam[] } {
  const styleIds = new Map<IStyleData, ReturnType<Styles["setValue"]>>();
  const sheets = file.sheets.map(({ formats = [], dropDowns = [], ...data }) => {
    forEachCell(data.cellData, (cell) => {
      const style = cell.s;
      if (!style || typeof style === "string") return;
      if (!styleIds.has(style)) styleIds.set(style, styles.setValue(style));
      cell.s = styleIds.get(style) as string;
    });
    return { data: { ...data, id: generateRandomId() }, formats, dropDowns };
  });
  const names = file.names.map(({ name, formula, sheet }) => ({
    id: generateRandomId(),
    name,
    formulaOrRefString: formula,
    localSheetId: sheet === undefined ? SCOPE_WORKBOOK_VALUE_DEFINED_NAME : sheets[sheet]!.data.id,
  }));
  return { sheets, names };
}
