import { type RefObject, useEffect, useState } from "react";
import { usePane } from "../pane";
import { type Stored, storedPrices, storedQuote } from "./stored";

const PAUSE_MS = 200;

/**
 * The workbook's price list and quote. While `page` is in view they are read again when `trigger`
 * changes and when the selection moves, as it does after an edit.
 */
export function useStored(page: RefObject<HTMLElement | null>, trigger: unknown): Stored | undefined {
  const { workbook } = usePane();
  const [stored, setStored] = useState<Stored>();
  const [isShown, setShown] = useState(true);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setShown(entries.at(-1)!.isIntersecting));
    observer.observe(page.current!);
    return () => observer.disconnect();
  }, [page]);

  useEffect(() => {
    if (!isShown) return undefined;
    let isCurrent = true;
    let timer: number | undefined;
    function read(): void {
      Promise.all([storedPrices(workbook), storedQuote(workbook)]).then(
        ([prices, quote]) => isCurrent && setStored({ prices, quote }),
        // This is only a preview. Each action reads the workbook itself, and reports a failure.
        () => isCurrent && setStored(undefined),
      );
    }
    function readSoon(): void {
      clearTimeout(timer);
      timer = window.setTimeout(read, PAUSE_MS);
    }
    read();
    const element = page.current!;
    const stopListening = workbook.onSelectionChange(readSoon);
    element.addEventListener("pointerenter", readSoon);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      stopListening();
      element.removeEventListener("pointerenter", readSoon);
    };
  }, [workbook, page, isShown, trigger]);

  return stored;
}
