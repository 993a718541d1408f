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
  type ISetFormulaCalculationNotificationMutation,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import { InsertSheetMutation, RemoveSheetMutation, SetWorksheetNameMutation } from "@univerjs/sheets";
import { logIfFault } from "../../../taskpane/workbook/fault";
import { WorkbookError } from "../../../taskpane/workbook/port";
import { growToHold } from "./grow";
import { controlPasses } from "./passes";
import { changedSpills, formulaCellOf, spilledCells, type Spills, spillsIn } from "./spills";

const MOST_PASSES = 100;
/** The most times that a sheet grows for one spill after one edit. A spill that needs more depends on its own size. */
const MOST_GROWTHS = 5;

const NOT_CALCULATED =
  "This workbook is not calculated, so its formulas have no results. Choose Calculate first.";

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
  /** Set where spills change in every pass, because they are random or read each other. */
  hasUnsettledSpills = false;
  /** Set while the values are not to be trusted, because Univer threw in the last calculation. */
  failure: string | undefined;

  /** Set while nothing is calculated. Formulas can be edited, and have no results. */
  isPaused = false;
  /** Unset from opening or a pause until every formula has been calculated. */
  hasResults = false;

  private readonly commands: ICommandService;
  private queued = false;
  private running = false;
  private edited = false;
  private isClosed = false;
  private spills: Spills = new Map();
  /** Which spills changed in each pass since the last edit. */
  private passes: string[] = [];
  private readonly growths = new Map<string, number>();
  private readonly listeners = new Set<() => void>();
  private readonly stateListeners = new Set<() => void>();

  constructor(
    private readonly injector: Injector,
    private readonly book: Workbook,
  ) {
    this.commands = injector.get(ICommandService);
    this.commands.onCommandExecuted((command, options) => this.follow(command, options));
    injector.onDispose(() => (this.isClosed = true));
    controlPasses(injector, {
      isPaused: () => this.isPaused,
      onStop: () =>
        this.endPass(
          this.isPaused ? FormulaExecutedStateType.NOT_EXECUTED : FormulaExecutedStateType.STOP_EXECUTION,
        ),
      onFailure: (error) => {
        logIfFault(error);
        this.failure = `A formula stopped the calculation (${String(error)}), so results may be out of date. Undo or correct the last one entered.`;
        this.endPass(FormulaExecutedStateType.NOT_EXECUTED);
      },
    });
  }

  get isBusy(): boolean {
    return this.queued || this.running;
  }

  /** Stops after the formula in hand, and calculates nothing until `resume`. */
  pause(): void {
    this.isPaused = true;
    this.hasResults = false;
    this.reportState();
  }

  resume(): void {
    this.isPaused = false;
    this.recalculate();
  }

  /** Reads and calculates every formula anew. */
  recalculate(): void {
    this.edited = true;
    this.injector.get(AstTreeBuilder).cacheService.clearCompiled();
    this.request([], true);
  }

  /** Resolves when every value is up to date, or the calculation is paused. */
  async settled(): Promise<void> {
    while (this.isBusy) await this.nextIdle();
  }

  /** Resolves when every value is up to date, however long a pause lasts. */
  async calculated(): Promise<void> {
    while (this.isBusy || !this.hasResults) await this.nextIdle();
  }

  /** Refuses where values are missing or out of date. */
  requireUpToDate(): void {
    if (this.isPaused) throw new WorkbookError(NOT_CALCULATED);
    if (!this.hasResults) throw new WorkbookError("The workbook is still being calculated.");
    if (this.failure) throw new WorkbookError(this.failure);
  }

  /** Calls the listener whenever a calculation has ended. Returns a function that unsubscribes. */
  onIdle(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Calls the listener whenever `isBusy`, `isPaused` or `hasResults` may have changed. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.stateListeners.add(listener);
    return () => this.stateListeners.delete(listener);
  };

  private nextIdle(): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.onIdle(() => {
        stop();
        resolve();
      });
    });
  }

  private reportState(): void {
    for (const listener of [...this.stateListeners]) listener();
  }

  private endPass(functionsExecutedState: FormulaExecutedStateType): void {
    if (this.isClosed) return;
    this.commands.syncExecuteCommand(
      SetFormulaCalculationNotificationMutation.id,
      { functionsExecutedState },
      { onlyLocal: true },
    );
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
      this.reportState();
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
    else if (!this.isPaused) this.followSpills();
    if (this.queued) return;
    this.passes = [];
    this.growths.clear();
    this.hasResults = !this.isPaused;
    this.reportState();
    for (const listener of [...this.listeners]) listener();
  }

  private followSpills(): void {
    const before = this.spills;
    this.spills = spillsIn(this.book, this.injector.get(FormulaDataModel));
    const isEndless = !this.makeRoom();
    const changed = changedSpills(before, this.spills);
    // Each pass settles the first spill of a chain. If the same spills change twice in a row, they will never
    // settle.
    const places = [...new Set(changed.map(([place]) => place))].sort().join();
    const repeats = places === this.passes.at(-1) || this.passes.length >= MOST_PASSES;
    this.hasUnsettledSpills = isEndless || (changed.length > 0 && repeats);
    if (changed.length === 0 || this.hasUnsettledSpills) return;
    this.passes.push(places);
    this.request(changed.flatMap(([, spill]) => spilledCells(spill)));
  }

  /**
   * A spill past the sheet's edge is `#SPILL!` until the sheet has grown and its formula has run again.
   * Returns false where a spill would have it grow without end.
   */
  private makeRoom(): boolean {
    const pastTheEdge = [...this.spills].flatMap(([place, spill]) => {
      const sheet = this.book.getSheetBySheetId(spill.sheetId);
      const { endRow, endColumn } = spill.range;
      return sheet && (endRow >= sheet.getRowCount() || endColumn >= sheet.getColumnCount())
        ? { place, spill, sheet, growths: this.growths.get(place) ?? 0 }
        : [];
    });
    const growing = pastTheEdge.filter(({ growths }) => growths < MOST_GROWTHS);
    for (const { place, spill, sheet, growths } of growing) {
      this.growths.set(place, growths + 1);
      // It is no change of the user's, so a workbook that was only opened is not saved.
      growToHold(this.commands, sheet, spill.range, { onlyLocal: true });
    }
    if (growing.length > 0) {
      this.edited = true;
      this.request(growing.map(({ spill }) => formulaCellOf(spill)));
    }
    return growing.length === pastTheEdge.length;
  }
}
