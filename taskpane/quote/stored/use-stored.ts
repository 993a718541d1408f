import { type RefObject, useEffect, useRef, useState } from "react";
import { usePane } from "../../pane";
import { WorkbookError } from "../../workbook/port";
import { currentQuote } from "./current";
import { type QuoteDefaults, storedDefaults } from "./defaults";
import { DamagedQuote } from "./layout";
import { type StoredPrices, storedPrices } from "./prices";
import type { StoredQuote } from "./quotes";

/** Excel delivers the results of our functions a second or so after an edit, hence the second look. */
const PAUSES_MS = [50, 1500];

export interface Stored {
  readonly prices?: StoredPrices;
  readonly defaults?: QuoteDefaults;
  /** The one that is shown, or else the one that was shown last. */
  readonly quote?: StoredQuote;
  /** Why that quote cannot be read. */
  readonly damage?: string;
}

/**
 * The workbook's price list and quote. While the tab is shown they are read again when `trigger`
 * changes, when another sheet is shown and when the selection moves, as it does after an edit.
 */
export function useStored(page: RefObject<HTMLElement | null>, trigger: unknown): Stored | undefined {
  const { workbook, shownTab } = usePane();
  const [stored, setStored] = useState<Stored>();
  const lastSheet = useRef<string>(undefined);
  const isShown = shownTab === "Quote";

  useEffect(() => {
    if (!isShown) return undefined;
    let turn = 0;
    let timers: number[] = [];
    async function read(): Promise<void> {
      const ownTurn = ++turn;
      let next: Stored = {};
      try {
        next = { prices: await storedPrices(workbook), defaults: await storedDefaults(workbook) };
        next = { ...next, quote: await currentQuote(workbook, lastSheet.current) };
      } catch (error) {
        if (!(error instanceof WorkbookError)) throw error;
        next = { ...next, damage: error.message };
        // A temporary failure leaves the view as it is. Each action reads the workbook again, and reports its own
        // failure.
        if (!(error instanceof DamagedQuote) && lastSheet.current !== undefined) return;
      }
      if (ownTurn !== turn) return;
      if (!next.damage) lastSheet.current = next.quote?.sheet ?? "";
      setStored(next);
    }
    function readSoon(): void {
      timers.forEach(clearTimeout);
      timers = PAUSES_MS.map((pause) => window.setTimeout(() => void read(), pause));
    }
    readSoon();
    const element = page.current!;
    const stops = [workbook.onSelectionChange(readSoon), workbook.onSheetChange(readSoon)];
    element.addEventListener("pointerenter", readSoon);
    return () => {
      turn++;
      timers.forEach(clearTimeout);
      stops.forEach((stop) => stop());
      element.removeEventListener("pointerenter", readSoon);
    };
  }, [workbook, page, isShown, trigger]);

  return stored;
}
