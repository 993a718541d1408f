import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { words } from "../../../src/format";
import { neededItems } from "../../../src/sales/quote/list/needed-items";
import { usePane } from "../../pane";
import { percentText } from "../../sheets/document";
import { Disclosure } from "../../ui/Disclosure";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { counted } from "../../ui/numbers";
import { TabPage } from "../../ui/TabPage";
import type { Task, Work } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { moneyText } from "../amounts";
import { CuttingSection } from "../cutting/CuttingSection";
import { LazyDisclosure } from "../../ui/LazyDisclosure";
import { addMissingItems, listedOrders } from "../prices/actions";
import { followListCurrency, isSetToOtherList, stateListCurrency } from "../prices/currency";
import { LinePrices } from "../prices/LinePrices";
import { ListCurrencyField } from "../prices/ListCurrencyField";
import { PriceListSection } from "../prices/PriceListSection";
import { hasBlankListPrice, quoteProblems, takesListPrices } from "../problems";
import { PromiseNotices } from "../promises/PromiseNotices";
import { unpricedWork } from "../promises/unpriced";
import { QuoteList, showSheet } from "./QuoteList";
import { QuoteNotices } from "./QuoteNotices";
import { copyForCustomer, reopenQuote } from "../actions/sending";
import { optionalStep } from "../actions/steps";
import { followsList } from "../stored/lines";
import { lacksCurrency, type StoredPrices, usableList } from "../stored/prices";
import type { StoredQuote } from "../stored/quotes";
import { completeLines, reviseQuote } from "../actions/writing";

interface QuotePageProps {
  readonly quote: StoredQuote;
  readonly prices: StoredPrices | undefined;
  readonly task: Task;
  readonly onAdd: (toNewQuote: boolean) => void;
}

function marginText({ margin, lines }: StoredQuote): string | undefined {
  if (!margin) return undefined;
  const uncosted = lines.filter(
    ({ shown }) => typeof shown.amount === "number" && shown.margin === undefined,
  ).length;
  const share = margin.share === undefined ? "" : ` (${percentText(Number(margin.share.toFixed(3)))})`;
  return `Margin ${moneyText(margin.amount)}${share}${uncosted > 0 ? `, not counting ${counted(uncosted, "line")} without a cost` : ""}`;
}

export function QuotePage({ quote, prices, task, onAdd }: QuotePageProps): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const { sheet, head, lines, total, isSent } = quote;
  const problems = quoteProblems(quote, prices);
  const unpriced = unpricedWork(quote, prices);
  const isReady = problems.length === 0 && unpriced.every(({ isConfirmedFree }) => isConfirmedFree);
  const asksCurrency = takesListPrices(quote) && lacksCurrency(prices);
  const [listCurrency, setListCurrency] = useState(quote.listCurrency ?? "");
  const list = usableList(prices);
  const orders = listedOrders(
    lines.filter(followsList).map(({ entered }) => entered),
    list,
  );
  const missing = list || !prices ? neededItems(orders, list) : [];
  const copy: Work = () => copyForCustomer(workbook, sheet, new Date());
  const revise: Work = () => reviseQuote(workbook, sheet, new Date());
  const addMissing: Work = () => addMissingItems(workbook, orders, head.currency);
  const free = missing.filter(({ isFreeUnlessListed }) => isFreeUnlessListed);

  // Writing the currency into the quote's sheet may fail, since the pane checks it again before sending.
  const stateCurrency: Work = async () =>
    (await stateListCurrency(workbook, listCurrency)) +
    (await optionalStep(followListCurrency(workbook, sheet)));

  function nextStep(): readonly [string, Work] {
    if (asksCurrency) return ["Remember the currency", stateCurrency];
    if (takesListPrices(quote) && isSetToOtherList(quote, prices))
      return [`Take the list in ${prices!.currency}`, () => followListCurrency(workbook, sheet)];
    if (isSent) return ["Make a revision", revise];
    if (lines.some(({ lacksFormulas }) => lacksFormulas))
      return ["Complete the typed lines", () => completeLines(workbook, sheet)];
    if (missing.length > free.length) return [`Add ${counted(missing.length, "missing item")}`, addMissing];
    if (prices && hasBlankListPrice(quote, prices)) {
      return ["Fill in the prices", () => workbook.select({ ...prices.area, rowCount: 1, columnCount: 1 })];
    }
    return ["Copy for customer", copy];
  }
  const [step, work] = nextStep();
  const footer = (
    <>
      <div className={layout.row}>
        <TaskButton task={task} work={work} primary>
          {step}
        </TaskButton>
        {!isSent && <Button onClick={() => onAdd(false)}>Add lines</Button>}
      </div>
      <TaskStatus task={task} />
    </>
  );

  return (
    <TabPage footer={footer}>
      <section className={layout.tight} aria-label="Quote">
        <div className={layout.spread}>
          <h2 className={layout.title}>
            <Link
              as="button"
              style={{ font: "inherit" }}
              title="Show its sheet"
              onClick={() => task.start(() => showSheet(workbook, sheet))}
            >
              {sheet}
            </Link>
          </h2>
          <Button size="small" style={{ flex: "none" }} onClick={() => onAdd(true)}>
            New quote
          </Button>
        </div>
        {head.customer[0] && <p className={layout.text}>{head.customer[0]}</p>}
        <p className={layout.text}>
          {counted(lines.filter(({ isItem }) => isItem).length, "line")},{" "}
          <strong>
            {total === undefined || !isReady
              ? "not ready to send"
              : words("total", moneyText(total), head.currency)}
          </strong>
        </p>
        <p className={layout.muted}>{marginText(quote)}</p>
      </section>
      {asksCurrency && <ListCurrencyField value={listCurrency} onChange={setListCurrency} />}
      <QuoteNotices quote={quote} problems={asksCurrency ? [] : problems} />
      {!isSent && isReady && head.sender.length === 0 && (
        <Notice intent="info">
          The quote does not say who sends it. Type your company at the top of its sheet.
        </Notice>
      )}
      <PromiseNotices sheet={sheet} unpriced={unpriced} task={task} />
      {free.length > 0 && missing.length === free.length && (
        <Notice
          intent="warning"
          action={
            <TaskButton task={task} work={addMissing} small>
              Add {counted(free.length, "missing item")}
            </TaskButton>
          }
        >
          Not in the price list, and so not charged: {free.map(({ name }) => name).join(", ")}.
        </Notice>
      )}
      <LazyDisclosure title="How the prices add up">
        <LinePrices quote={quote} prices={prices} />
      </LazyDisclosure>
      <PriceListSection prices={prices} task={task} />
      <LazyDisclosure title="Cutting plan">
        <CuttingSection quote={quote} list={list} task={task} />
      </LazyDisclosure>
      <LazyDisclosure title="All quotes">
        <QuoteList current={quote} task={task} />
      </LazyDisclosure>
      <Disclosure title={isSent ? "Not sent after all?" : "Revision"}>
        <p className={layout.muted}>
          {isSent
            ? "Copy it again with the prices as kept, or reopen it, so that it follows the price list and takes new lines."
            : "A revision is a new quote with the same lines at today's prices. This one stays as it is."}
        </p>
        <div className={layout.row}>
          <TaskButton task={task} work={isSent ? copy : revise}>
            {isSent ? "Copy again" : "Make a revision"}
          </TaskButton>
          {isSent && (
            <TaskButton task={task} work={() => reopenQuote(workbook, sheet)}>
              Reopen
            </TaskButton>
          )}
        </div>
      </Disclosure>
    </TabPage>
  );
}
