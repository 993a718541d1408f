import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import type { Page } from "playwright-core";
import type { Value } from "../../src/cells";
import type { Area, Position } from "../../taskpane/workbook/port";
import { editOf, Sheets } from "../support/sheets";
import { axeViolations } from "./axe";
import { workbookIn } from "./page-workbook";

/** Repeats an assertion until it holds, for what follows a click. */
export async function eventually<T>(check: () => Promise<T>, timeout = 45_000): Promise<T> {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(100);
    }
  }
}

/** The workbench in a browser. `Sheets` has the helpers that read and set cells. */
export class WorkbenchPage extends Sheets {
  readonly workbook;
  readonly pane;
  readonly topBar;
  /** The line that explains the selected cell's error. */
  readonly cellMessage;

  constructor(readonly page: Page) {
    super();
    this.workbook = workbookIn(page);
    this.pane = page.locator("#pane");
    this.topBar = page.locator("#top");
    this.cellMessage = page.locator("#status");
  }

  async ready() {
    await this.topBar.getByRole("heading").waitFor();
    await this.page.evaluate(() => (window as any).workbench.spreadsheet.calculation.settled());
  }

  async setAt(at: Position, content: Value | null) {
    await this.page.evaluate(
      ([name, edit]) => {
        const { spreadsheet } = (window as any).workbench;
        const sheet = spreadsheet.sheet(name);
        const ids = { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() };
        spreadsheet.commands.syncExecuteCommand("sheet.command.set-range-values", { ...ids, ...edit });
      },
      [at.sheet, editOf(at, content)] as const,
    );
  }

  /** The text that the grid draws in a cell. */
  async displayed(address: string): Promise<string> {
    return this.page.evaluate(
      ({ sheet, row, column }) =>
        (window as any).workbench.univerAPI
          .getActiveWorkbook()
          .getSheetByName(sheet)
          .getRange(row, column)
          .getDisplayValue(),
      await this.area(address),
    );
  }

  /** Clicks a cell with the mouse. */
  async click(address: string) {
    const area = await this.area(address);
    // A notice that resizes the grid, or an error's pop-up, can get in the way of one try.
    await eventually(() => this.tryClick(area));
  }

  private async tryClick(area: Area) {
    await this.page.mouse.move(0, 0);
    await this.workbook.select(area);
    const position = await this.page.evaluate(({ row, column }) => {
      const sheet = (window as any).workbench.univerAPI.getActiveWorkbook().getActiveSheet();
      const { left, top, width, height } = sheet.getRange(row, column).getCellRect();
      const { sheetViewStartRow, sheetViewStartColumn, offsetX, offsetY } = sheet.getScrollState();
      const [frozenRows, frozenColumns] = [sheet.getFrozenRows(), sheet.getFrozenColumns()];
      const origin = sheet.getRange(frozenRows, frozenColumns).getCellRect();
      const shown = sheet
        .getRange(frozenRows + sheetViewStartRow, frozenColumns + sheetViewStartColumn)
        .getCellRect();
      return {
        x: left + width / 2 - (column < frozenColumns ? 0 : shown.left - origin.left + offsetX),
        y: top + height / 2 - (row < frozenRows ? 0 : shown.top - origin.top + offsetY),
      };
    }, area);
    await this.page.locator("canvas[id^=univer-sheet-main-canvas]").click({ position, timeout: 10_000 });
    expect(await this.workbook.selection()).toMatchObject({ row: area.row, column: area.column });
  }

  /** Types into a cell with real keys, and leaves the editor open. */
  async startTyping(address: string, text: string) {
    await this.click(address);
    await this.page.keyboard.type(text[0]);
    await this.untilEditing(true);
    await this.page.keyboard.type(text.slice(1));
  }

  async type(address: string, text: string) {
    await this.startTyping(address, text);
    await this.page.keyboard.press("Enter");
    await this.untilEditing(false);
  }

  /** Edits a cell with F2, adding to what it holds. */
  async append(address: string, text: string) {
    await this.click(address);
    await this.page.keyboard.press("F2");
    await this.untilEditing(true);
    await this.page.keyboard.type(`${text}\n`);
    await this.untilEditing(false);
  }

  sheetNames(): Promise<string[]> {
    return this.page.evaluate(() =>
      (window as any).workbench.spreadsheet.book.getSheets().map((sheet: any) => sheet.getName()),
    );
  }

  /** Waits until the changes so far are in the browser's store, or have failed to get there. */
  async saved() {
    await this.page.evaluate(() => (window as any).workbench.autosave.finished());
  }

  async reload() {
    await this.saved();
    await this.page.reload();
    await this.ready();
  }

  /** Picks from the Download menu, and returns the file. */
  async download(item: "This sheet" | "Whole workbook" | "Backup") {
    await this.topBar.getByRole("button", { name: "Download" }).click();
    const [file] = await Promise.all([
      this.page.waitForEvent("download"),
      this.page.getByRole("menuitem", { name: item }).click(),
    ]);
    return { name: file.suggestedFilename(), buffer: await buffer(await file.createReadStream()) };
  }

  async downloadXlsx(item: "This sheet" | "Whole workbook") {
    // Loaded here, since few of the browser tests need it.
    const { default: ExcelJS } = await import("exceljs");
    return new ExcelJS.Workbook().xlsx.load((await this.download(item)).buffer as any);
  }

  async setPaneWidth(pixels: number) {
    await this.page.evaluate((width) => {
      document.body.style.gridTemplateColumns = `minmax(0, 1fr) ${width + 1}px`;
    }, pixels);
  }

  axeViolations(selector = "#pane") {
    return axeViolations(this.page, selector);
  }

  async screenshot(path: string) {
    await this.workbook.selection();
    await this.page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
    );
    await this.page.screenshot({ path, animations: "disabled" });
  }

  private async untilEditing(state: boolean) {
    await this.page.waitForFunction(
      (wanted) => (window as any).workbench.univerAPI.getActiveWorkbook().isCellEditing() === wanted,
      state,
    );
  }
}
