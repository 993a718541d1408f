import type { Cell, Value } from "../../src/cells";
import { ScrewSheetError } from "../../src/errors";
import { cellAddress } from "../../taskpane/workbook/address";
import type { Area, Position, Workbook } from "../../taskpane/workbook/port";

/** `B3:C9` on a sheet as an area. */
export function areaAt(sheet: string, address: string): Area {
  const [first, last = first] = address.split(":").map((cell) => {
    const [, letters, digits] = /^([A-Z]+)(\d+)$/.exec(cell)!;
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
    return { row: Number(digits) - 1, column };
  });
  return { sheet, ...first, rowCount: last.row - first.row + 1, columnCount: last.column - first.column + 1 };
}

/** Reading and editing by address, alike with and without a browser. An address is on the sheet shown, or `Quote!B3`. */
export abstract class Sheets {
  abstract readonly workbook: Workbook;

  /** Replaces a cell's content and keeps its format. Text that begins with `=` is a formula. */
  abstract setAt(at: Position, content: Value | null): Promise<void>;

  async activeSheet() {
    return (await this.workbook.selection()).sheet;
  }

  async area(address: string) {
    const mark = address.lastIndexOf("!");
    return areaAt(mark < 0 ? await this.activeSheet() : address.slice(0, mark), address.slice(mark + 1));
  }

  async set(address: string, content: Value | null) {
    await this.setAt(await this.area(address), content);
  }

  async select(address: string) {
    await this.workbook.select(await this.area(address));
  }

  async values(address: string) {
    return (await this.workbook.read(await this.area(address))).values;
  }

  async value(address: string) {
    return (await this.values(address))[0][0];
  }

  /** All values from A1 on. */
  async sheetValues(sheet?: string): Promise<Cell[][]> {
    const used = await this.workbook.usedArea(sheet ?? (await this.activeSheet()));
    return used ? (await this.workbook.read(used)).values : [];
  }

  /** Lines such as `B3 #N/A message`. */
  async errorCells(sheet?: string) {
    return (await this.sheetValues(sheet)).flatMap((cells, row) =>
      cells.flatMap((cell, column) =>
        cell instanceof ScrewSheetError ? `${cellAddress(row, column)} ${cell.code} ${cell.message}` : [],
      ),
    );
  }
}

/** The parameters of Univer's command to set one cell. */
export function editOf({ row, column }: Position, content: Value | null) {
  const cleared = { f: null, si: null, p: null, v: null };
  const isFormula = typeof content === "string" && content.startsWith("=");
  const t = { string: 1, number: 2, boolean: 3 }[typeof content as string];
  const cell = isFormula ? { ...cleared, f: content } : { ...cleared, v: content, t };
  const range = { startRow: row, endRow: row, startColumn: column, endColumn: column };
  return { range, value: { [row]: { [column]: cell } } };
}
