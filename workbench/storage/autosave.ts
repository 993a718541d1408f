import { CommandType, type IWorkbookData } from "@univerjs/core";
import { selectedCell } from "../adapter/read";
import type { Spreadsheet } from "../engine/spreadsheet";
import { savedText } from "./format";
import { type StoredWorkbook, storeWorkbook } from "./store";
import { newWorkbookId, setWorkbookOfTab } from "./tab";

export interface SaveState {
  readonly status: "unchanged" | "saving" | "saved" | "failed";
  /** Why the last save failed. */
  readonly failure?: string;
  /** How often another tab got in first, so that this one went on as a copy. */
  readonly copies: number;
}

type Identity = Pick<StoredWorkbook, "id" | "revision">;

/** The pause after a save is this many times as long as the save took, so that a large workbook stays usable. */
const REST_FACTOR = 4;

export function titleOf({ sheetOrder, sheets }: IWorkbookData): string {
  return sheetOrder.map((id) => sheets[id]?.name).join(", ");
}

export function failureText(error: unknown): string {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  return isFull ? "the browser's storage is full" : "the browser's storage is not available";
}

/** Saves the workbook after each change. It never replaces what another tab saved. */
export class Autosave {
  state: SaveState;
  private changed = false;
  private saving: Promise<void> | undefined;
  private restUntil = 0;
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly spreadsheet: Spreadsheet,
    private identity: Identity,
  ) {
    this.state = { status: identity.revision > 0 ? "saved" : "unchanged", copies: 0 };
    setWorkbookOfTab(identity.id);
    spreadsheet.commands.onCommandExecuted(({ type, params }, options) => {
      const isOurs = (params as { unitId?: string } | undefined)?.unitId === spreadsheet.book.getUnitId();
      if (type === CommandType.MUTATION && isOurs && !options?.onlyLocal) this.save();
    });
    const askIfUnsaved = (event: Event): void => {
      if (this.changed || this.saving) event.preventDefault();
    };
    addEventListener("beforeunload", askIfUnsaved, { signal: spreadsheet.closed });
  }

  get id(): string {
    return this.identity.id;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  save(): void {
    this.changed = true;
    this.saving ??= this.saveChanges();
  }

  /** Resolves when the changes so far are saved, or have failed to be. */
  async finished(): Promise<void> {
    await this.saving;
  }

  private async saveChanges(): Promise<void> {
    this.report({ status: "saving" });
    try {
      while (this.changed) {
        await new Promise((resolve) => setTimeout(resolve, this.restUntil - performance.now()));
        this.changed = false;
        await this.store();
      }
      this.report({ status: "saved", failure: undefined });
    } catch (error) {
      this.changed = true;
      this.report({ status: "failed", failure: failureText(error) });
    }
    this.saving = undefined;
  }

  private async store(): Promise<void> {
    const start = performance.now();
    const text = savedText(this.spreadsheet);
    this.restUntil = start + (performance.now() - start) * (1 + REST_FACTOR);
    const content = {
      text,
      title: titleOf(this.spreadsheet.book.getSnapshot()),
      savedAt: Date.now(),
      selection: selectedCell(this.spreadsheet),
    };
    let next = { id: this.id, revision: this.identity.revision + 1 };
    while (!(await storeWorkbook({ ...next, ...content }))) next = { id: newWorkbookId(), revision: 1 };
    if (next.id !== this.id) {
      setWorkbookOfTab(next.id);
      this.report({ copies: this.state.copies + 1 });
    }
    this.identity = next;
  }

  private report(change: Partial<SaveState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
