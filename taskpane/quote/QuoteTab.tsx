import { type ReactElement, useMemo, useRef, useState } from "react";
import type { Part } from "../../src/catalog/part";
import { attempt, ScrewSheetError } from "../../src/errors";
import { LONGEST_TEXT } from "../../src/input/text";
import { checkOrder } from "../../src/sales/order/check";
import { usePane } from "../pane";
import { Disclosure } from "../ui/Disclosure";
import { TextField } from "../ui/fields";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { TabPage } from "../ui/TabPage";
import { useTask } from "../ui/task";
import { TaskButton, TaskStatus } from "../ui/TaskControls";
import { CodeCard } from "./CodeCard";
import { Configurator } from "./Configurator";
import { configure, type Settings } from "./configure";
import { CuttingSection } from "./CuttingSection";
import { InquirySection } from "./InquirySection";
import { FIRST_TEXTS, LINE_LABELS, type LineTexts, priceText, readLineForm } from "./line-form";
import { PartField } from "./PartField";
import { ordersIn, ordersOfPart } from "./price-actions";
import { PriceListSection } from "./PriceListSection";
import { addLine, startQuote } from "./quote-actions";
import { QuoteSummary } from "./QuoteSummary";
import { useStored } from "./use-stored";

export function QuoteTab(): ReactElement {
  const layout = useLayout();
  const { workbook, quoteParts, axis } = usePane();
  const task = useTask();
  const page = useRef<HTMLDivElement>(null);
  const stored = useStored(page, task.state.status);
  const [text, setText] = useState("");
  const [settings, setSettings] = useState<Settings>({});
  const [texts, setTexts] = useState(FIRST_TEXTS);
  const [handed, setHanded] = useState<readonly Part[]>([]);

  function choosePart(name: string): void {
    setText(name.slice(0, LONGEST_TEXT));
    // A sized screw is at least as long as its span.
    setSettings(axis && name === axis.part?.part ? { length: String(axis.spanMm) } : {});
  }
  if (handed !== quoteParts) {
    setHanded(quoteParts);
    if (quoteParts[0]) choosePart(quoteParts[0].part);
  }

  const configuration = useMemo(
    () => (text.trim() ? configure(text.trim(), settings) : undefined),
    [text, settings],
  );
  const code = typeof configuration?.code === "string" ? configuration.code : undefined;
  const problem = configuration?.code instanceof ScrewSheetError ? configuration.code.message : undefined;
  const hasChoices = configuration !== undefined && configuration.choices.length > 0;
  const check = code === undefined ? undefined : attempt(() => checkOrder(code));
  const isQuotable =
    check !== undefined && !(check instanceof ScrewSheetError) && check.verdict !== "Not offered";
  const { errors, quantity, line, head } = readLineForm(texts, isQuotable ? code : undefined);
  const { prices, quote } = stored ?? {};
  const chosenOrders = useMemo(() => handed.flatMap(ordersOfPart), [handed]);
  const quotedOrders = useMemo(
    () => quote?.lines.flatMap((each) => ordersIn(String(each.code))) ?? [],
    [quote],
  );
  // A single chosen part is the one being configured, and only its configured form needs prices.
  const orders = [
    ...quotedOrders,
    ...(line ? ordersIn(line.code) : []),
    ...(handed.length > 1 || !line ? chosenOrders : []),
  ];

  const field = (name: keyof LineTexts, unit?: string): ReactElement => (
    <TextField
      label={LINE_LABELS[name]}
      unit={unit}
      value={texts[name]}
      error={errors[name]}
      onChange={(typed) => setTexts({ ...texts, [name]: typed })}
    />
  );
  const headFields = (
    <>
      {field("customer")}
      <div className={layout.pairs}>
        {field("currency")}
        {field("tax", "%")}
      </div>
    </>
  );
  const footer = (
    <>
      <div className={layout.spread}>
        <div style={{ flex: "none" }}>
          <TaskButton
            task={task}
            primary
            disabled={!line}
            work={() => addLine(workbook, { ...head!, date: new Date() }, line!)}
          >
            Add to quote
          </TaskButton>
        </div>
        {line && prices && <p className={layout.muted}>{priceText(line, prices)}</p>}
      </div>
      <TaskStatus task={task} />
    </>
  );

  return (
    <div ref={page} style={{ height: "100%" }}>
      <TabPage footer={footer}>
        <PartField
          text={text}
          error={hasChoices ? undefined : problem}
          handed={handed}
          onChange={choosePart}
        />
        {hasChoices && (
          <Configurator
            configuration={configuration}
            onChange={(changed) => setSettings({ ...settings, ...changed })}
          />
        )}
        {hasChoices && problem && <Notice intent="warning">{problem}</Notice>}
        {code && check && <CodeCard code={code} check={check} isExplained={!quote || text.trim() === code} />}
        <div className={layout.pairs}>
          {field("quantity")}
          {field("discount", "%")}
        </div>

        <section className={layout.stack} aria-label="Quote">
          <h2 className={layout.heading}>Quote</h2>
          {quote ? (
            <>
              <QuoteSummary quote={quote} prices={prices} task={task} />
              <Disclosure title="Another quote" open={errors.tax !== undefined || undefined}>
                {headFields}
                <div>
                  <TaskButton
                    task={task}
                    disabled={!line}
                    work={() => startQuote(workbook, { ...head!, date: new Date() }, line!)}
                  >
                    Start it with this line
                  </TaskButton>
                </div>
              </Disclosure>
            </>
          ) : (
            headFields
          )}
        </section>
        <PriceListSection prices={prices} orders={orders} task={task} />
        {quote && <CuttingSection quote={quote} task={task} />}
        <InquirySection code={isQuotable ? code : undefined} quantity={quantity} task={task} />
      </TabPage>
    </div>
  );
}
