import { type RefObject, useEffect, useState } from "react";
import { usePane } from "../pane";
import { type Stored, storedPrices, storedQuote } from "./stored";

/** Excel delivers the results of our functions a second or so after an edit, hence the second look. */
const PAUSES_MS = [50, 1500];

/**
 * The workbook's price list and quote. While the tab is shown they are read again when `trigger`
 * changes and when the selection moves, as it does after an edit.
 */
export function useStored(page: RefObject<HTMLElement | null>, trigger: unknown): Stored | undefined {
  const { workbook, shownTab } = usePane();
  const [stored, setStored] = useState<Stored>();
  const isShown = shownTab === "Quote";

  useEffect(() => {
    if (!isShown) return undefined;
    let isCurrent = true;
    let timers: number[] = [];
    function read(): void {
      Promise.all([storedPrices(workbook), storedQuote(workbook)]).then(
        ([prices, quote]) => isCurrent && setStored({ prices, quote }),
        // This is only a preview. Each action reads the workbook itself, and reports a failure.
        () => undefined,
      );
    }
    function readSoon(): void {
      timers.forEach(clearTimeout);
      timers = PAUSES_MS.map((pause) => window.setTimeout(read, pause));
    }
    readSoon();
    const element = page.current!;
    const stopListening = workbook.onSelectionChange(readSoon);
    element.addEventListener("pointerenter", readSoon);
    return () => {
      isCurrent = false;
      timers.forEach(clearTimeout);
      stopListening();
      element.removeEventListener("pointerenter", readSoon);
    };
  }, [workbook, page, isShown, trigger]);

  return stored;
}
