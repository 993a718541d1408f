import type { Failure } from "./results";

const MOST_FAILURES = 200_000;
const MOST_CELLS = 10_000;

/** The failures of one formula cell's latest calls, by function name. */
export type CellFailures = ReadonlyMap<string, readonly Failure[]>;

type FailureListener = (functionName: string, failures: readonly Failure[]) => void;

/** `sheet1!b3` from `Sheet1!B3`, `'Sheet1'!$B$3` or `[Book]Sheet1!B3`. */
function cellKey(address: string): string {
  const mark = address.lastIndexOf("!");
  const sheet = address
    .slice(0, mark)
    .replace(/^'(.*)'$/, (_, name: string) => name.replaceAll("''", "'"))
    .replace(/^.*\]/, "");
  return (sheet + address.slice(mark).replaceAll("$", "")).toLowerCase();
}

/** Why recent calls failed. Excel offers no way to read an error's message back from a cell. */
class ErrorLog {
  private readonly cells = new Map<string, Map<string, readonly Failure[]>>();
  private readonly listeners = new Set<{ readonly key: string; readonly hear: FailureListener }>();
  private failureCount = 0;

  /** Replaces what is known of a function's call in a cell. */
  record(address: string, functionName: string, failures: readonly Failure[]): void {
    const hasFailed = failures.length > 0;
    if (!hasFailed && this.cells.size === 0) return;
    const key = cellKey(address);
    for (const listener of this.listeners)
      if (hasFailed && listener.key === key) listener.hear(functionName, failures);
    const calls = this.forget(key) ?? new Map<string, readonly Failure[]>();
    if (hasFailed) calls.set(functionName, failures);
    else calls.delete(functionName);
    if (calls.size === 0) return;

    // Starting afresh is cheaper than evicting one by one, and the pane can have a cell calculated again.
    if (this.cells.size >= MOST_CELLS || this.failureCount >= MOST_FAILURES) this.clear();
    this.cells.set(key, calls);
    for (const kept of calls.values()) this.failureCount += kept.length;
  }

  failuresAt(address: string): CellFailures | undefined {
    return this.cells.get(cellKey(address));
  }

  /** Calls `hear` for every failed call in a cell from now on. Returns a function that unsubscribes. */
  listen(address: string, hear: FailureListener): () => void {
    const listener = { key: cellKey(address), hear };
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  clear(): void {
    this.cells.clear();
    this.failureCount = 0;
  }

  private forget(key: string): Map<string, readonly Failure[]> | undefined {
    const calls = this.cells.get(key);
    for (const failures of calls?.values() ?? []) this.failureCount -= failures.length;
    this.cells.delete(key);
    return calls;
  }
}

/** The functions write it and the pane reads it: they share one runtime, and the build gives them one copy. */
export const errorLog = new ErrorLog();
