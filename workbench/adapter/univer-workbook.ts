import { Direction, type Worksheet } from "@univerjs/core";
import {
  getPrimaryForRange,
  InsertRowByRangeCommand,
  InsertSheetCommand,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
  SheetsSelectionsService,
} from "@univerjs/sheets";
import { distinctUntilChanged, merge, type Observable } from "rxjs";
import { blockArea } from "../../taskpane/workbook/block";
import type { Block, NewSheet } from "../../taskpane/workbook/content";
import { logIfFault } from "../../taskpane/workbook/fault";
import {
  type Area,
  type AreaContent,
  type ErrorReport,
  type Position,
  type Progress,
  type Workbook,
  WorkbookError,
} from "../../taskpane/workbook/port";
import { requireRoom } from "../../taskpane/workbook/refusals";
import { freeSheetName } from "../../taskpane/workbook/sheet-name";
import { growToHold } from "../engine/calculation/grow";
import type { Spreadsheet } from "../engine/spreadsheet";
import { change } from "./change";
import { defineName, namedArea } from "./names";
import { sheetFor } from "./new-sheet";
import { idsOf, toArea, toRange } from "./ranges";
import { read, usedArea } from "./read";
import { prepareCells, requireFree, rewriteCells, writeBlock } from "./write-block";

/** What only a workbook on a page can do. */
export interface View {
  /** Commits what the user is typing into a cell, which would otherwise land on top of an insert. */
  finishEditing(): Promise<void>;
  scrollTo(area: Area): void;
}

const A1 = { row: 0, column: 0 };
const FIRST_CELL = toRange({ ...A1, rowCount: 1, columnCount: 1 });

/** Univer's streams repeat their last event to a new subscriber, which is no change. */
function listen(changes: Observable<unknown>, listener: () => void): () => void {
  let listening = false;
  const subscription = changes.subscribe(() => listening && listener());
  listening = true;
  return () => subscription.unsubscribe();
}

export class UniverWorkbook implements Workbook {
  private lastCall: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly view?: View,
  ) {}

  selection(): Promise<Area> {
    return this.inTurn(() => {
      const selections = this.spreadsheet.injector.get(SheetsSelectionsService).getCurrentSelections();
      if (selections.length > 1)
        throw new WorkbookError("Several areas are selected. Select one cell or range.");
      return toArea(this.spreadsheet.book.getActiveSheet(), selections[0]?.range ?? FIRST_CELL);
    });
  }

  onSelectionChange(listener: () => void): () => void {
    const { injector, book } = this.spreadsheet;
    const { selectionMoveEnd$, selectionSet$ } = injector.get(SheetsSelectionsService);
    return listen(merge(selectionMoveEnd$, selectionSet$, book.activeSheet$), listener);
  }

  sheetNames(): Promise<string[]> {
    return this.inTurn(() => this.spreadsheet.book.getSheets().map((sheet) => sheet.getName()));
  }

  shownSheet(): Promise<string> {
    return this.inTurn(() => this.spreadsheet.book.getActiveSheet().getName());
  }

  onSheetChange(listener: () => void): () => void {
    return listen(this.spreadsheet.book.activeSheet$.pipe(distinctUntilChanged()), listener);
  }

  select(area: Area): Promise<void> {
    return this.editing(() => this.show(this.spreadsheet.sheet(area.sheet), area));
  }

  usedArea(name: string): Promise<Area | undefined> {
    return this.inTurn(() => usedArea(this.spreadsheet, this.spreadsheet.sheet(name)));
  }

  read(area: Area): Promise<AreaContent> {
    return this.inTurn(() => read(this.spreadsheet, area));
  }

  write(at: Position, block: Block, onProgress?: Progress): Promise<Area> {
    return this.editing(async () => {
      requireRoom(blockArea(at, block));
      const cells = await prepareCells(at, block, onProgress);
      // The user may have typed meanwhile. From here on nothing can come between the check and the write.
      await this.spreadsheet.calculation.settled();
      const sheet = this.spreadsheet.sheet(at.sheet);
      const area = blockArea({ ...at, sheet: sheet.getName() }, block);
      requireFree(this.spreadsheet, sheet, area);
      growToHold(this.spreadsheet.commands, sheet, toRange(area));
      change(this.spreadsheet, (execute) => writeBlock(execute, sheet, area, block, cells));
      await this.spreadsheet.calculation.settled();
      onProgress?.(1);
      return area;
    });
  }

  rewrite(at: Position, rows: Block["rows"]): Promise<Area> {
    return this.editing(async () => {
      const sheet = this.spreadsheet.sheet(at.sheet);
      const area = blockArea({ ...at, sheet: sheet.getName() }, { rows });
      requireRoom(area);
      growToHold(this.spreadsheet.commands, sheet, toRange(area));
      change(this.spreadsheet, (execute) => rewriteCells(execute, sheet, area, rows));
      await this.spreadsheet.calculation.settled();
      return area;
    });
  }

  addSheet(content: NewSheet, onProgress?: Progress): Promise<Area> {
    const { book, commands, calculation } = this.spreadsheet;
    return this.editing(async () => {
      const cells = await prepareCells(A1, content, onProgress);
      const taken = book.getSheets().map((sheet) => sheet.getName());
      const area = blockArea({ sheet: freeSheetName(content.name, taken), ...A1 }, content);
      requireRoom(area);
      change(this.spreadsheet, (execute) => {
        execute(InsertSheetCommand, { unitId: book.getUnitId(), sheet: sheetFor(area.sheet, content) });
        const sheet = this.spreadsheet.sheet(area.sheet);
        growToHold(commands, sheet, toRange(area));
        this.show(sheet, { ...area, rowCount: 1, columnCount: 1 });
        writeBlock(execute, sheet, area, content, cells);
      });
      await calculation.settled();
      onProgress?.(1);
      return area;
    });
  }

  insertRows(name: string, row: number, count: number): Promise<void> {
    return this.editing(() => {
      if (count === 0) return;
      const sheet = this.spreadsheet.sheet(name);
      const area = { sheet: name, row, column: 0, rowCount: count, columnCount: sheet.getColumnCount() };
      requireRoom(area);
      growToHold(this.spreadsheet.commands, sheet, toRange({ ...area, rowCount: 1 }));
      const params = { ...idsOf(sheet), range: toRange(area), direction: Direction.UP };
      change(this.spreadsheet, (execute) => execute(InsertRowByRangeCommand, params));
    });
  }

  defineName(name: string, area: Area): Promise<void> {
    return this.editing(() => defineName(this.spreadsheet, name, area));
  }

  namedArea(name: string): Promise<Area | undefined> {
    return this.inTurn(() => namedArea(this.spreadsheet, name));
  }

  setting(key: string): Promise<string | undefined> {
    return this.inTurn(() => this.spreadsheet.settings.get(key));
  }

  saveSetting(key: string, text: string): Promise<void> {
    return this.inTurn(() => this.spreadsheet.settings.save(key, text));
  }

  errorReport({ sheet, row, column }: Position): Promise<ErrorReport | undefined> {
    return this.inTurn(() => this.spreadsheet.errorReportAt(this.spreadsheet.sheet(sheet), row, column));
  }

  private show(sheet: Worksheet, area: Area): void {
    const { commands } = this.spreadsheet;
    const range = toRange(area);
    growToHold(commands, sheet, range);
    commands.syncExecuteCommand(SetWorksheetActiveOperation.id, idsOf(sheet));
    const selections = [{ range, primary: getPrimaryForRange(range, sheet), style: null }];
    commands.syncExecuteCommand(SetSelectionsOperation.id, { ...idsOf(sheet), selections });
    this.view?.scrollTo(area);
  }

  /** Runs one call after the other, each on settled values. */
  private inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const call = this.lastCall
      .then(() => this.spreadsheet.calculation.settled())
      .then(work)
      .catch((error: unknown) => {
        if (error instanceof WorkbookError) throw error;
        logIfFault(error);
        const message = `The spreadsheet failed (${String(error)}). Reload the page and try again.`;
        throw new WorkbookError(message, false, { cause: error });
      });
    this.lastCall = call.catch(() => undefined);
    return call;
  }

  private editing<T>(work: () => T | Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      await this.view?.finishEditing();
      return work();
    });
  }
}
