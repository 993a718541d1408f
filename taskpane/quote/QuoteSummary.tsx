import type { ReactElement } from "react";
import { usePane } from "../pane";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { counted } from "../ui/numbers";
import type { Task } from "../ui/task";
import { TaskButton } from "../ui/TaskControls";
import { moneyText } from "./line-form";
import { copyForCustomer, quoteProblems } from "./quote-actions";
import type { StoredPrices, StoredQuote } from "./stored";

const PROBLEMS_SHOWN = 3;

interface QuoteSummaryProps {
  readonly quote: StoredQuote;
  readonly prices: StoredPrices | undefined;
  readonly task: Task;
}

export function QuoteSummary({ quote, prices, task }: QuoteSummaryProps): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const { area, lines, total, currency } = quote;
  const problems = quoteProblems(quote, prices);
  return (
    <>
      <p className={layout.text}>
        {counted(lines.length, "line")} on the sheet "{area.sheet}",{" "}
        <strong>{total === undefined ? "no total" : `total ${moneyText(total)} ${currency}`}</strong>
      </p>
      {problems.length > 0 && (
        <Notice intent="warning">
          {problems.slice(0, PROBLEMS_SHOWN).map((problem) => (
            <div key={problem}>{problem}</div>
          ))}
          {problems.length > PROBLEMS_SHOWN && <div>And {problems.length - PROBLEMS_SHOWN} more.</div>}
        </Notice>
      )}
      <div className={layout.row}>
        <TaskButton task={task} work={() => copyForCustomer(workbook)}>
          Copy for customer
        </TaskButton>
        <TaskButton task={task} work={() => workbook.select({ ...area, rowCount: 1, columnCount: 1 })}>
          Show quote
        </TaskButton>
      </div>
    </>
  );
}
