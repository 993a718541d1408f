import { CFRuleType, CFSubRuleType } from "@univerjs/sheets-conditional-formatting";
import { freeSheetName } from "../../../taskpane/workbook/sheet-name";
import { partText, rewritten } from "../../formula/tokens";
import { forEachCell, type OpenedFile, type OpenedSheet } from "../opened";

/** By the old name in capitals. */
type NewNames = ReadonlyMap<string, string>;

function freeName(wish: string, taken: readonly string[]): string {
  let name = wish;
  for (let copy = 2; taken.some((each) => each.toUpperCase() === name.toUpperCase()); copy++)
    name = `${wish}_${copy}`;
  return name;
}

function newNames(wishes: readonly string[], taken: readonly string[], free: typeof freeName): NewNames {
  const names = new Map<string, string>();
  for (const wish of wishes) {
    if (free(wish, taken) !== wish)
      names.set(wish.toUpperCase(), free(wish, [...taken, ...wishes, ...names.values()]));
  }
  return names;
}

function rewriteFormulas(
  { cellData, formats = [], dropDowns = [] }: OpenedSheet,
  rewrite: (formula: string) => string,
): void {
  forEachCell(cellData, (cell) => {
    if (cell.f) cell.f = rewrite(cell.f);
  });
  for (const { rule } of formats) {
    if (rule.type === CFRuleType.highlightCell && rule.subType === CFSubRuleType.formula)
      rule.value = rewrite(rule.value);
  }
  for (const rule of dropDowns) if (rule.formula1?.startsWith("=")) rule.formula1 = rewrite(rule.formula1);
}

/** The file with no sheet or defined name that a workbook already has, so that neither's formulas read the other's cells. */
export function renamedApart(
  file: OpenedFile,
  takenSheets: readonly string[],
  takenNames: readonly string[],
): OpenedFile {
  const sheetNames = newNames(
    file.sheets.map(({ name }) => name),
    takenSheets,
    freeSheetName,
  );
  const definedNames = newNames(
    file.names.map(({ name }) => name),
    takenNames,
    freeName,
  );
  if (sheetNames.size + definedNames.size === 0) return file;
  const renamed = (names: NewNames, name: string): string => names.get(name.toUpperCase()) ?? name;
  const rewrite = (formula: string): string =>
    rewritten(formula, ({ sheet, word, ...rest }) =>
      partText({
        ...rest,
        sheet: sheet && renamed(sheetNames, sheet),
        word: word && (rest.suffix ? word : renamed(definedNames, word)),
      }),
    );
  for (const sheet of file.sheets) rewriteFormulas(sheet, rewrite);
  const taken = [...sheetNames.values(), ...definedNames.values()].join(", ");
  return {
    sheets: file.sheets.map((sheet) => ({ ...sheet, name: renamed(sheetNames, sheet.name) })),
    names: file.names.map((each) => ({
      ...each,
      name: renamed(definedNames, each.name),
      formula: rewrite(each.formula),
    })),
    notes: [...file.notes, `Renamed, since this workbook has their names already: ${taken}.`],
  };
}
