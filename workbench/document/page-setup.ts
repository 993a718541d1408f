import {
  CommandType,
  type ICommandInfo,
  ICommandService,
  type IMutation,
  type Injector,
  type Workbook,
  type Worksheet,
} from "@univerjs/core";
import {
  EffectRefRangId,
  handleDefaultRangeChangeWithEffectRefCommands,
  SheetInterceptorService,
} from "@univerjs/sheets";
import type { NewSheet, Picture, Rectangle } from "../../taskpane/workbook/content";
import { idsOf, toArea, toRange } from "../adapter/ranges";
import { excelPixels } from "./column-width";

/** Univer does not print, so a sheet keeps this as its custom data, for Print and the download. */
export type PageSetup = Pick<NewSheet, "page" | "print" | "titleCells" | "picture">;

interface Change {
  readonly unitId: string;
  readonly subUnitId: string;
  readonly setup: PageSetup;
}

const SET_PAGE_SETUP = "screwsheet.mutation.set-page-setup";
const { InsertRowCommandId, RemoveRowCommandId, InsertColCommandId, RemoveColCommandId } = EffectRefRangId;
const ROW_SHIFTS = new Set<string>([InsertRowCommandId, RemoveRowCommandId]);
const SHIFTS = new Set<string>([...ROW_SHIFTS, InsertColCommandId, RemoveColCommandId]);

export function pageSetupOf(sheet: Worksheet): PageSetup {
  return sheet.getCustomMetadata() ?? {};
}

export const POINTS_PER_PIXEL = 0.75;

export function picturePixels({ width, height }: Picture): { width: number; height: number } {
  return { width: width / POINTS_PER_PIXEL, height: height / POINTS_PER_PIXEL };
}

/** A column's width on paper and in a file, in pixels. */
export function paperWidth(sheet: Worksheet, column: number): number {
  const pixels = sheet.getColumnWidth(column);
  return pageSetupOf(sheet).page ? excelPixels(pixels) : pixels;
}

/** The set-up after rows or columns were inserted or deleted. What lay in deleted cells goes with them. */
function shifted(sheet: Worksheet, command: ICommandInfo): PageSetup {
  const follow = (cells: Rectangle): Rectangle[] => {
    const range = handleDefaultRangeChangeWithEffectRefCommands(toRange(cells), command);
    if (!range) return [];
    const { row, column, rowCount, columnCount } = toArea(sheet, range);
    return [{ row, column, rowCount, columnCount }];
  };
  const followRows = (row: number, rowCount: number): Pick<Rectangle, "row" | "rowCount">[] =>
    ROW_SHIFTS.has(command.id)
      ? follow({ row, rowCount, column: 0, columnCount: 1 }).map((cells) => ({
          row: cells.row,
          rowCount: cells.rowCount,
        }))
      : [{ row, rowCount }];
  const { page, print = {}, titleCells, picture } = pageSetupOf(sheet);
  const { area, repeatedRows, breaks } = print;
  return {
    page,
    picture,
    print: {
      ...print,
      area: area && follow(area)[0],
      repeatedRows: repeatedRows && followRows(repeatedRows.row, repeatedRows.rowCount)[0],
      breaks: breaks?.flatMap((row) => followRows(row, 1)).map(({ row }) => row),
    },
    titleCells: titleCells
      ?.flatMap((cell) => follow({ ...cell, rowCount: 1, columnCount: 1 }))
      .map(({ row, column }) => ({ row, column })),
  };
}

/** Makes each sheet's set-up follow its rows and columns, through Undo too. */
export function keepPageSetupInPlace(injector: Injector, book: Workbook): void {
  const mutation: IMutation<Change> = {
    id: SET_PAGE_SETUP,
    type: CommandType.MUTATION,
    handler(_, { subUnitId, setup }) {
      book.getSheetBySheetId(subUnitId)?.setCustomMetadata(setup);
      return true;
    },
  };
  injector.get(ICommandService).registerCommand(mutation);
  injector.get(SheetInterceptorService).interceptCommand({
    getMutations(command) {
      const { subUnitId = "" } = (command.params ?? {}) as Partial<Change>;
      const sheet = book.getSheetBySheetId(subUnitId) ?? book.getActiveSheet(true);
      if (!SHIFTS.has(command.id) || !sheet?.getCustomMetadata()) return { redos: [], undos: [] };
      const change = (setup: PageSetup): { id: string; params: Change }[] => [
        { id: SET_PAGE_SETUP, params: { ...idsOf(sheet), setup } },
      ];
      return { redos: change(shifted(sheet, command)), undos: change(pageSetupOf(sheet)) };
    },
  });
}
