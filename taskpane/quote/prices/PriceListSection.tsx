import { type ReactElement, useContext, useState } from "react";
import { auditPriceList, type Order } from "../../../src/core";
import { ScrewSheetError } from "../../../src/errors";
import { rememberingTables } from "../../../src/input/remembered";
import { neededItems } from "../../../src/sales/quote/list/needed-items";
import { usePane } from "../../pane";
import { Disclosure } from "../../ui/Disclosure";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { counted } from "../../ui/numbers";
import type { Task } from "../../ui/task";
import { TaskButton } from "../../ui/TaskControls";
import { placeText } from "../../workbook/address";
import { priceMessage, type StoredPrices } from "../stored/prices";
import { LIST_IN_PANE } from "../stored/link";
import { addMissingItems } from "./actions";
import { adoptSelection, questionOnList } from "./choice";
import { AskColumns } from "./ColumnsPage";
import { takeInNewRows } from "./linking";
import { stateListCurrency } from "./currency";
import { ListCurrencyField } from "./ListCurrencyField";

const FINDINGS_SHOWN = 20;

// The list is read again at every move of the selection.
const findingsOf = rememberingTables((values) => auditPriceList(values, LIST_IN_PANE));

interface PriceListSectionProps {
  readonly prices: StoredPrices | undefined;
  readonly task: Task;
  readonly open?: boolean;
  /** What the list should have, before any of it is in a quote. */
  readonly orders?: readonly Order[];
}

/** Shows the currency that the user gave for the list, and takes a correction. */
function StatedCurrency({ stated, task }: { readonly stated: string; readonly task: Task }): ReactElement {
  const { workbook } = usePane();
  const [typed, setTyped] = useState(stated);
  return (
    <>
      <ListCurrencyField value={typed} onChange={setTyped} />
      {typed !== stated && (
        <div>
          <TaskButton task={task} work={() => stateListCurrency(workbook, typed)}>
            Change the currency
          </TaskButton>
        </div>
      )}
    </>
  );
}

/** Which list prices the quotes, how its columns are read, and which of its rows are not understood. */
export function PriceListSection({ prices, task, open, orders = [] }: PriceListSectionProps): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const ask = useContext(AskColumns);
  const list = prices?.list;
  const findings = prices && !(list instanceof Error) ? findingsOf(prices.values) : [];
  const problems = findings.filter(
    // A row of an export with several breaks is several rows of the list.
    ({ row, finding, isProblem }, at) =>
      isProblem && at === findings.findIndex((each) => each.row === row && each.finding === finding),
  );
  const missing = list instanceof ScrewSheetError ? [] : neededItems(orders, list);
  const isRefused = list instanceof ScrewSheetError;
  const state = !prices
    ? ": none yet"
    : isRefused
      ? ": not readable"
      : problems.length > 0
        ? `: ${counted(problems.length, "thing")} to check`
        : "";
  return (
    <Disclosure title={`Price list${state}`} open={open || isRefused || undefined}>
      <p className={layout.muted}>
        {prices
          ? `Prices come from ${prices.link ? `the sheet "${prices.area.sheet}"` : placeText(prices.area)}.`
          : "The catalogs hold no prices. Select your own list or ERP export in the sheet, or go on without one: the first quote brings a list to fill in."}
      </p>
      {isRefused && (
        <Notice
          intent="error"
          action={
            prices?.isOutgrown && (
              <TaskButton task={task} small work={() => takeInNewRows(workbook)}>
                Take in the new rows
              </TaskButton>
            )
          }
        >
          {priceMessage(list)}
        </Notice>
      )}
      {problems.length > 0 && (
        <Notice intent="warning">
          {problems.slice(0, FINDINGS_SHOWN).map(({ row, finding }) => (
            <div key={`${row} ${finding}`}>
              Row {prices!.area.row + Number(row)}: {finding}
            </div>
          ))}
          {problems.length > FINDINGS_SHOWN && (
            <div>And {problems.length - FINDINGS_SHOWN} more, which QUOTE.AUDIT lists.</div>
          )}
        </Notice>
      )}
      <ul className={layout.list} aria-label="How the price list is read">
        {findings
          .filter(({ isProblem }) => !isProblem)
          .slice(0, FINDINGS_SHOWN)
          .map(({ finding }) => (
            <li key={finding} className={layout.muted}>
              {finding}
            </li>
          ))}
      </ul>
      {prices?.statedCurrency && (
        <StatedCurrency key={prices.statedCurrency} stated={prices.statedCurrency} task={task} />
      )}
      <div className={layout.row}>
        <TaskButton task={task} work={() => adoptSelection(workbook, ask)}>
          Use selection as price list
        </TaskButton>
        {prices && (
          <TaskButton task={task} work={async () => ask(await questionOnList(workbook))}>
            Change the columns
          </TaskButton>
        )}
        {(missing.length > 0 || !prices) && (
          <TaskButton task={task} work={() => addMissingItems(workbook, orders)}>
            {prices ? `Add ${counted(missing.length, "missing item")}` : "Insert template"}
          </TaskButton>
        )}
        {prices && (
          <TaskButton
            task={task}
            work={() => workbook.select({ ...prices.area, rowCount: 1, columnCount: 1 })}
          >
            Show prices
          </TaskButton>
        )}
      </div>
    </Disclosure>
  );
}
