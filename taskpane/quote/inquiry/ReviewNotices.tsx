import type { ReactElement } from "react";
import { listed } from "../../../src/format";
import type { Entry } from "../../../src/sales/inquiry/entries";
import type { Requests } from "../../../src/sales/inquiry/lines/requests";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import type { Task } from "../../ui/task";
import { PriceListSection } from "../prices/PriceListSection";
import { type StoredPrices, usableList } from "../stored/prices";
import { NameFix } from "./NameFix";
import { positionsText, type SharedProblem } from "./problem";

interface ReviewNoticesProps {
  readonly entries: readonly Entry[];
  readonly shared: readonly SharedProblem[];
  /** Those that the next page does not take up. */
  readonly requests: Requests;
  readonly prices: StoredPrices | undefined;
  readonly task: Task;
}

/** What holds for several lines or for the whole inquiry, said once. */
export function ReviewNotices({ entries, shared, requests, prices, task }: ReviewNoticesProps): ReactElement {
  const layout = useLayout();
  const asked = Object.values(requests).flatMap((text) => (text ? `“${text}”` : []));
  return (
    <>
      {!prices && <Notice intent="info">There is no price list yet. The quote brings one to fill in.</Notice>}
      {prices?.list instanceof Error && <PriceListSection prices={prices} task={task} />}
      {shared.map(({ text, fix, indexes }) => (
        <Notice key={text} intent="warning">
          <div className={layout.stack}>
            <div>
              <strong>{positionsText(indexes.map((index) => entries[index]!.position))}:</strong> {text}
            </div>
            {fix.kind === "name" && <NameFix fix={fix} list={usableList(prices)!} task={task} />}
          </div>
        </Notice>
      ))}
      {asked.length > 0 && (
        <Notice intent="info">Also asked for, and not in these prices: {listed(asked, "and")}.</Notice>
      )}
    </>
  );
}
