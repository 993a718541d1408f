import {
  CellValueType,
  type ICellData,
  ICommandService,
  type Injector,
  type IWorkbookData,
  type Univer,
  UniverInstanceType,
  type Workbook,
  type Worksheet,
} from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType, FormulaDataModel } from "@univerjs/engine-formula";
import type { Cell } from "../../src/cells";
import { ScrewSheetError } from "../../src/errors";
import type { ErrorReport } from "../../taskpane/workbook/port";
import { noSuchSheet } from "../../taskpane/workbook/refusals";
import { keepTextWholeInArrayConstants } from "./corrections/array-constant";
import { Calculation } from "./calculation/calculation";
import { keepQuotesDoubledInTokens } from "./corrections/doubled-quotes";
import { indexConditions } from "./speed/conditions";
import { causeIn, dropOutdatedCauses } from "./functions/error-cause";
import { addArrayFunctions } from "./corrections/array-functions";
import { boundFormulaResults } from "./limits/formula-result";
import { letArraysOutgrowTheSheet } from "./calculation/grow";
import { searchByIndex } from "./speed/lookups";
import { calculateNamesAsOperands } from "./corrections/names";
import { keepPageSetupInPlace } from "../document/page-setup";
import { letRulesFillNoCells } from "./corrections/rule-formulas";
import { Settings } from "../document/settings";
import { linkSharedRangesOnce } from "./speed/shared-ranges";
import { refuseHugeArrays } from "./limits/sizes";
import { cutWholeRanges } from "./limits/whole-ranges";

const ERROR_MEANINGS: Readonly<Record<string, string>> = {
  "#NAME?": "The formula has a name that is not known, or a mistake in its syntax.",
  "#SPILL!": "The result needs the cells below or beside this one, and they are not empty.",
  "#REF!": "The formula refers to a cell or sheet that does not exist.",
  "#DIV/0!": "The formula divides by zero or by a blank cell.",
  "#NUM!": "A number in the formula is out of range.",
  "#VALUE!": "A value in the formula is of the wrong kind, or its syntax has a mistake.",
  "#N/A": "A value is not available, or a function has the wrong number of arguments.",
};

export function isErrorCode(text: string): boolean {
  return ERROR_TYPE_SET.has(text as ErrorType);
}

/** One open Univer workbook, in a page or headless, with its cells as they really are. */
export class Spreadsheet {
  readonly injector: Injector;
  readonly commands: ICommandService;
  readonly book: Workbook;
  readonly calculation: Calculation;
  readonly settings: Settings;
  private readonly closing = new AbortController();
  /** Aborts on `close`, and so removes the page's listeners that were added with it. */
  readonly closed: AbortSignal = this.closing.signal;
  private readonly formulas: FormulaDataModel;

  constructor(
    private readonly univer: Univer,
    snapshot: Partial<IWorkbookData>,
  ) {
    keepQuotesDoubledInTokens();
    keepTextWholeInArrayConstants();
    calculateNamesAsOperands();
    letRulesFillNoCells();
    this.book = univer.createUnit<IWorkbookData, Workbook>(UniverInstanceType.UNIVER_SHEET, snapshot);
    this.injector = univer.__getInjector();
    this.commands = this.injector.get(ICommandService);
    this.formulas = this.injector.get(FormulaDataModel);
    this.calculation = new Calculation(this.injector, this.book);
    this.settings = new Settings(this.commands, this.book);
    addArrayFunctions(this.injector);
    keepPageSetupInPlace(this.injector, this.book);
    dropOutdatedCauses(this.commands, this.book);
    letArraysOutgrowTheSheet(this.injector);
    refuseHugeArrays(this.injector);
    cutWholeRanges(this.injector);
    boundFormulaResults(this.injector);
    searchByIndex(this.injector);
    indexConditions(this.injector);
    linkSharedRangesOnce(this.injector, this.book);
    // A snapshot holds no spilled values, and its other results may come from an older catalog.
    this.calculation.recalculate();
  }

  close(): void {
    this.closing.abort();
    this.univer.dispose();
  }

  /** Sheet names ignore letter case, as in Excel. */
  findSheet(name: string): Worksheet | undefined {
    return this.book.getSheets().find((sheet) => sheet.getName().toLowerCase() === name.toLowerCase());
  }

  sheet(name: string): Worksheet {
    const sheet = this.findSheet(name);
    if (!sheet) throw noSuchSheet(name);
    return sheet;
  }

  /** The calculated value in full precision, where Univer's own getters round a spill to 12 digits. */
  valueAt(sheet: Worksheet, row: number, column: number): Cell {
    const spilled = this.spilledCells(sheet)[row]?.[column];
    const cell = spilled ?? sheet.getCellRaw(row, column);
    if (
      (cell?.f || cell?.si) &&
      this.formulas.isCircularReference(sheet.getUnitId(), sheet.getSheetId(), row, column)
    ) {
      return new ScrewSheetError("#REF!", "The formula depends on its own result.");
    }
    if (cell?.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
    // A spill shows a blank that it copied as 0, as Excel does.
    if (cell?.v === undefined || cell.v === null) return spilled ? 0 : null;
    if (cell.t === CellValueType.BOOLEAN) return Boolean(Number(cell.v));
    if (cell.v === "" && !spilled && !cell.f && !cell.si) return null;
    if (typeof cell.v !== "string" || cell.t === CellValueType.FORCE_STRING || !isErrorCode(cell.v))
      return cell.v;
    const message = this.errorReportAt(sheet, row, column)?.message ?? ERROR_MEANINGS[cell.v];
    return new ScrewSheetError(cell.v, message ?? "The formula cannot be calculated.");
  }

  formulaAt(sheet: Worksheet, row: number, column: number): string | null {
    const cell = sheet.getCellRaw(row, column);
    if (cell?.f) return cell.f;
    if (!cell?.si) return null;
    return this.formulas.getFormulaStringByCell(row, column, sheet.getSheetId(), sheet.getUnitId()) ?? null;
  }

  errorReportAt(sheet: Worksheet, row: number, column: number): ErrorReport | undefined {
    const own = sheet.getCellRaw(row, column);
    const cell = this.spilledCells(sheet)[row]?.[column] ?? (own?.f || own?.si ? own : undefined);
    const cause = causeIn(cell?.custom);
    return cause && typeof cell?.v === "string" && isErrorCode(cell.v)
      ? { ...cause, code: cell.v }
      : undefined;
  }

  /** A spilled value counts, and so does a formula that shows nothing. */
  isOccupied(sheet: Worksheet, row: number, column: number): boolean {
    const cell = sheet.getCellRaw(row, column);
    return Boolean(cell?.f || cell?.si) || this.valueAt(sheet, row, column) !== null;
  }

  /** Visits every cell that has a value, a formula or a format, some of them twice. */
  forEachCell(sheet: Worksheet, visit: (row: number, column: number) => void): void {
    for (const cells of [sheet.getCellMatrix().getMatrix(), this.spilledCells(sheet)]) {
      for (const [row, columns] of Object.entries(cells)) {
        for (const column of Object.keys(columns ?? {})) visit(Number(row), Number(column));
      }
    }
  }

  private spilledCells(sheet: Worksheet): Record<number, Record<number, ICellData | undefined> | undefined> {
    const cells = this.formulas.getArrayFormulaCellData()[sheet.getUnitId()]?.[sheet.getSheetId()];
    return (cells ?? {}) as Record<number, Record<number, ICellData>>;
  }
}
