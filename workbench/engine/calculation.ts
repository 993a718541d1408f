import {
  type ICommandInfo,
  ICommandService,
  type IExecutionOptions,
  type Injector,
  type IUnitRange,
  type Workbook,
} from "@univerjs/core";
import {
  AstTreeBuilder,
  FormulaDataModel,
  FormulaExecutedStateType,
  IActiveDirtyManagerService,
  ICalculateFormulaService,
  type ISetFormulaCalculationNotificationMutation,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import { InsertSheetMutation, RemoveSheetMutation, SetWorksheetNameMutation } from "@univerjs/sheets";
import { WorkbookError } from "../../taskpane/workbook/port";
import { growToHold } from "./grow";
import { changedSpills, formulaCellOf, spilledCells, type Spills, spillsIn } from "./spills";

const MOST_PASSES = 100;

/** Univer would keep `#NAME?` in a formula that was written before the name or sheet that it uses. */
const CHANGES_OF_NAMES = new Set(
  [
    SetDefinedNameMutation,
    RemoveDefinedNameMutation,
    InsertSheetMutation,
    RemoveSheetMutation,
    SetWorksheetNameMutation,
  ].map(({ id }) => id),
);

/**
 * Univer recalculates what reads a spill only once, so cells behind two chained spills keep stale values.
 * This repeats the calculation for the readers of every spill that changed, until none does.
 */
export class Calculation {
  /** Set where spills would not come to rest, because they are random or read each other. */
  restless = false;
  /** Set while the values are not to be trusted, because Univer threw in the last calculation. */
  failure: string | undefined;

  private readonly commands: ICommandService;
  private queued = false;
  private running = false;
  private edited = false;
  private spills: Spills = new Map();
  /** Which spills changed in each pass since the last edit. */
  private passes: string[] = [];
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly injector: Injector,
    private readonly book: Workbook,
  ) {
    this.commands = injector.get(ICommandService);
    this.commands.onCommandExecuted((command, options) => this.follow(command, options));
    this.catchFailures(injector.get(ICalculateFormulaService));
  }

  /** Reads and calculates every formula anew. */
  recalculate(): void {
    this.edited = true;
    this.injector.get(AstTreeBuilder).cacheService.clearCompiled();
    this.request([], true);
  }

  /** Resolves when every value is up to date. */
  async settled(): Promise<void> {
    while (this.queued || this.running) {
      await new Promise<void>((resolve) => {
        const stop = this.onRest(() => {
          stop();
          resolve();
        });
      });
    }
  }

  /** Refuses where a failed calculation has left values out of date. */
  requireUpToDate(): void {
    if (this.failure) throw new WorkbookError(this.failure);
  }

  /** Calls the listener whenever the calculation comes to rest. Returns a function that stops that. */
  onRest(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** After an exception Univer would wait for that calculation for ever, and start no other. */
  private catchFailures(service: ICalculateFormulaService): void {
    const execute = service.execute.bind(service);
    service.execute = (data) =>
      execute(data).catch((error: unknown) => {
        this.failure = `A formula stopped the calculation (${String(error)}), so results may be out of date. Undo or correct the last one entered.`;
        const ended = { functionsExecutedState: FormulaExecutedStateType.NOT_EXECUTED };
        this.commands.syncExecuteCommand(SetFormulaCalculationNotificationMutation.id, ended, {
          onlyLocal: true,
        });
      });
  }

  private request(dirtyRanges: IUnitRange[], forceCalculation: boolean = false): void {
    const params = { dirtyRanges, forceCalculation };
    this.commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, params, {
      onlyLocal: true,
    });
  }

  private follow(command: ICommandInfo, options: IExecutionOptions | undefined): void {
    if (command.id === SetFormulaCalculationStartMutation.id) {
      this.queued = false;
      this.running = true;
      this.failure = undefined;
      if (this.edited) this.passes = [];
      this.edited = false;
    } else if (command.id === SetFormulaCalculationNotificationMutation.id) {
      const state = (command.params as ISetFormulaCalculationNotificationMutation).functionsExecutedState;
      if (state !== undefined) this.finishPass(state);
    } else if (command.id === SetTriggerFormulaCalculationStartMutation.id) {
      this.queued = true;
    } else if (CHANGES_OF_NAMES.has(command.id)) {
      this.recalculate();
    } else if (this.isEdit(command, options)) {
      this.edited = true;
      // Univer skips a calculation that it finds needless, and then its end would never be reported.
      this.request([], this.failure !== undefined);
    }
  }

  private isEdit(command: ICommandInfo, options: IExecutionOptions | undefined): boolean {
    const conversion = this.injector.get(IActiveDirtyManagerService).get(command.id);
    return Boolean(conversion) && conversion?.shouldTrigger?.(command, options) !== false;
  }

  private finishPass(state: FormulaExecutedStateType): void {
    this.running = false;
    if (state === FormulaExecutedStateType.STOP_EXECUTION) this.request([]);
    else this.followSpills();
    if (this.queued) return;
    this.passes = [];
    for (const listener of [...this.listeners]) listener();
  }

  private followSpills(): void {
    const before = this.spills;
    this.spills = spillsIn(this.book, this.injector.get(FormulaDataModel));
    this.makeRoom();
    const changed = changedSpills(before, this.spills);
    // In a chain the first spill that changed is final, so the same ones cannot change twice running.
    const places = [...new Set(changed.map(([place]) => place))].sort().join();
    this.restless =
      changed.length > 0 && (places === this.passes.at(-1) || this.passes.length >= MOST_PASSES);
    if (changed.length === 0 || this.restless) return;
    this.passes.push(places);
    this.request(changed.flatMap(([, spill]) => spilledCells(spill)));
  }

  /** A spill past the sheet's edge is `#SPILL!` until the sheet has grown and its formula has run again. */
  private makeRoom(): void {
    const cramped = [...this.spills.values()].flatMap((spill) => {
      const sheet = this.book.getSheetBySheetId(spill.sheetId);
      const { endRow, endColumn } = spill.range;
      return sheet && (endRow >= sheet.getRowCount() || endColumn >= sheet.getColumnCount())
        ? { spill, sheet }
        : [];
    });
    const grown = cramped.filter(({ spill, sheet }) => growToHold(this.commands, sheet, spill.range));
    if (grown.length > 0) this.request(cramped.map(({ spill }) => formulaCellOf(spill)));
  }
}
