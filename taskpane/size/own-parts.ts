import { useCallback, useEffect, useState } from "react";
import type { Part } from "../../src/catalog/part";
import { readOwnParts } from "../../src/sizing/own-parts";
import { OWN_PARTS_NAME } from "../sheets/sizing/problem";
import type { Workbook } from "../workbook/port";

/** The user's table, as it was last read. */
export interface OwnParts {
  readonly sheet: string;
  readonly parts: readonly Part[];
  /** Why the table cannot be used, if it cannot. */
  readonly fault?: string;
}

const QUIET_MS = 300;

async function load(workbook: Workbook): Promise<OwnParts | undefined> {
  const area = await workbook.namedArea(OWN_PARTS_NAME).catch(() => undefined);
  if (!area) return undefined;
  try {
    return { sheet: area.sheet, parts: readOwnParts((await workbook.read(area)).values) };
  } catch (error) {
    return { sheet: area.sheet, parts: [], fault: (error as Error).message };
  }
}

/** The workbook's own parts, if it has any. Finishing an edit moves the selection, which is when they are read again. */
export function useOwnParts(
  workbook: Workbook,
  isShown: boolean,
): [OwnParts | undefined, () => Promise<void>] {
  const [ownParts, setOwnParts] = useState<OwnParts>();
  const refresh = useCallback(async () => {
    const read = await load(workbook);
    setOwnParts((known) => (JSON.stringify(known) === JSON.stringify(read) ? known : read));
  }, [workbook]);

  useEffect(() => {
    if (!isShown) return undefined;
    let timer = setTimeout(refresh);
    const stop = workbook.onSelectionChange(() => {
      clearTimeout(timer);
      timer = setTimeout(refresh, QUIET_MS);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [workbook, refresh, isShown]);

  return [ownParts, refresh];
}
