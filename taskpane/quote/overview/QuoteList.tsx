import { type ReactElement, useEffect, useState } from "react";
import { words } from "../../../src/format";
import { usePane } from "../../pane";
import { useLayout } from "../../ui/layout";
import type { Task } from "../../ui/task";
import { TaskButton } from "../../ui/TaskControls";
import type { Workbook } from "../../workbook/port";
import { moneyText } from "../amounts";
import { allQuotes, type StoredQuote } from "../stored/quotes";

export function showSheet(workbook: Workbook, sheet: string): Promise<void> {
  return workbook.select({ sheet, row: 0, column: 0, rowCount: 1, columnCount: 1 });
}

/** The workbook's quotes, the last sheet first. */
export function QuoteList({
  current,
  task,
}: {
  readonly current: StoredQuote;
  readonly task: Task;
}): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const [quotes, setQuotes] = useState<readonly StoredQuote[]>([current]);
  useEffect(() => {
    // A failure is ignored here, since the quote's own page reports why the workbook cannot be read.
    allQuotes(workbook).then(
      (all) => setQuotes(all.reverse()),
      () => undefined,
    );
  }, [workbook, current.sheet]);
  return (
    <ul className={`${layout.list} ${layout.stack}`}>
      {quotes
        .map((quote) => (quote.sheet === current.sheet ? current : quote))
        .map(({ sheet, head, total, isSent }) => (
          <li key={sheet} className={layout.spread}>
            <div className={layout.tight}>
              <p className={layout.text}>{sheet}</p>
              <p className={layout.muted}>
                {[
                  head.customer[0],
                  total === undefined ? "no total" : words(moneyText(total), head.currency),
                  isSent ? "sent" : "open",
                ]
                  .filter(Boolean)
                  .join(" · ")}
              </p>
            </div>
            <TaskButton task={task} small label={`Show ${sheet}`} work={() => showSheet(workbook, sheet)}>
              Show
            </TaskButton>
          </li>
        ))}
    </ul>
  );
}
