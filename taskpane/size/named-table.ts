import { useCallback, useEffect, useState } from "react";
import type { Grid } from "../../src/cells";
import { usePane } from "../pane";
import type { Template } from "../sheets/sizing/templates";
import type { Workbook } from "../workbook/port";

/** A kind of user's table that the workbook remembers by a defined name. */
export interface TableKind<Item> {
  readonly definedName: string;
  /** What a row is: `part`. */
  readonly noun: string;
  readonly read: (grid: Grid) => readonly Item[];
  readonly template: () => Template;
}

/** The user's table, as it was last read. */
export interface NamedTable<Item> {
  readonly sheet: string;
  readonly items: readonly Item[];
  /** Why the table cannot be used, if it cannot. */
  readonly fault?: string;
}

const QUIET_MS = 300;

async function load<Item>(workbook: Workbook, kind: TableKind<Item>): Promise<NamedTable<Item> | undefined> {
  const area = await workbook.namedArea(kind.definedName).catch(() => undefined);
  if (!area) return undefined;
  try {
    return { sheet: area.sheet, items: kind.read((await workbook.read(area)).values) };
  } catch (error) {
    return { sheet: area.sheet, items: [], fault: (error as Error).message };
  }
}

/** The workbook's table, if it has one. Finishing an edit moves the selection, which is when it is read again. */
export function useNamedTable<Item>(
  kind: TableKind<Item>,
): [NamedTable<Item> | undefined, () => Promise<void>] {
  const { workbook, shownTab } = usePane();
  const [table, setTable] = useState<NamedTable<Item>>();
  const refresh = useCallback(async () => {
    const read = await load(workbook, kind);
    setTable((known) => (JSON.stringify(known) === JSON.stringify(read) ? known : read));
  }, [workbook, kind]);

  useEffect(() => {
    if (shownTab !== "Size") return undefined;
    let timer = setTimeout(refresh);
    const stop = workbook.onSelectionChange(() => {
      clearTimeout(timer);
      timer = setTimeout(refresh, QUIET_MS);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [workbook, refresh, shownTab]);

  return [table, refresh];
}
