import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { checkOrder, type Part, PIECE_COUNT } from "../../../src/core";
import { attempt, ScrewSheetError } from "../../../src/errors";
import { quantityReader } from "../../../src/input/choice";
import { LONGEST_TEXT } from "../../../src/input/text";
import { usePane } from "../../pane";
import { DetailHeader } from "../../ui/DetailHeader";
import { TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { FormReading } from "../../ui/reading";
import { TabPage } from "../../ui/TabPage";
import type { Task } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { readPercent } from "../amounts";
import { type Destination, DestinationFields } from "../destination/Destination";
import { orderProblem, ordersIn, ordersOfPart } from "../../../src/sales/order/orders";
import { PriceListSection } from "../prices/PriceListSection";
import { listPrice, type StoredPrices } from "../stored/prices";
import { CodeCard } from "./CodeCard";
import { Configurator } from "./Configurator";
import { configure, type Settings } from "../../../src/sales/order/configure";
import { MakerInquiry } from "./MakerInquiry";
import { PartField } from "./PartField";

const LABELS = { quantity: "Quantity", discount: "Discount" };
const FIRST_TEXTS = { quantity: "1", discount: "" };

interface PartPageProps {
  readonly hidden: boolean;
  /** The parts that another tab handed over. */
  readonly handed: readonly Part[];
  readonly prices: StoredPrices | undefined;
  readonly destination: Destination;
  readonly task: Task;
  readonly onBack: () => void;
}

/** Turns one part into an order code. While hidden it keeps the part, for another line of the same kind. */
export function PartPage({
  hidden,
  handed,
  prices,
  destination,
  task,
  onBack,
}: PartPageProps): ReactElement | null {
  const layout = useLayout();
  const { axis } = usePane();
  const [text, setText] = useState("");
  const [settings, setSettings] = useState<Settings>({});
  const [texts, setTexts] = useState(FIRST_TEXTS);
  const [taken, setTaken] = useState<readonly Part[]>([]);

  function choosePart(name: string): void {
    setText(name.slice(0, LONGEST_TEXT));
    // A sized screw is at least as long as its span.
    setSettings(axis && name === axis.part?.part ? { length: String(axis.spanMm) } : {});
  }
  if (taken !== handed) {
    setTaken(handed);
    if (handed[0]) choosePart(handed[0].part);
  }
  const configuration = useMemo(
    () => (text.trim() ? configure(text.trim(), settings) : undefined),
    [text, settings],
  );
  const chosenOrders = useMemo(() => handed.flatMap(ordersOfPart), [handed]);
  if (hidden) return null;

  const code = typeof configuration?.code === "string" ? configuration.code : undefined;
  const problem = configuration?.code instanceof ScrewSheetError ? configuration.code.message : undefined;
  const hasChoices = configuration !== undefined && configuration.choices.length > 0;
  const check = code === undefined ? undefined : attempt(() => checkOrder(code));
  const isQuotable = code !== undefined && orderProblem(code) === undefined;
  const form = new FormReading(texts, (name) => LABELS[name]);
  const quantity = form.required("quantity", quantityReader(PIECE_COUNT));
  const line = { code, quantity, discount: form.optional("discount", readPercent) };
  const work = isQuotable && form.isValid ? destination.adding?.([line]) : undefined;

  const field = (name: keyof typeof LABELS, unit?: string): ReactElement => (
    <TextField
      label={LABELS[name]}
      unit={unit}
      value={texts[name]}
      error={form.errors[name]}
      onChange={(typed) => setTexts({ ...texts, [name]: typed })}
    />
  );
  const footer = (
    <>
      {isQuotable && quantity && prices && (
        <p className={layout.muted}>{listPrice(code, quantity, prices).text}</p>
      )}
      {isQuotable && destination.isNew && destination.form.errors.listCurrency && (
        <p className={layout.muted}>Give the price list’s currency, under “Quote”.</p>
      )}
      <div className={layout.row}>
        <TaskButton
          task={task}
          primary
          disabled={!work}
          work={async (onProgress) => {
            const message = await work!(onProgress);
            setTexts(FIRST_TEXTS);
            return message;
          }}
        >
          Add to quote
        </TaskButton>
        {destination.openSheet !== undefined && <Button onClick={onBack}>Go to the quote</Button>}
      </div>
      <TaskStatus task={task} />
    </>
  );

  return (
    <TabPage footer={footer}>
      <DetailHeader title="Configure a part" backTo="Quote" onBack={onBack} />
      <PartField text={text} error={hasChoices ? undefined : problem} handed={handed} onChange={choosePart} />
      {hasChoices && (
        <Configurator
          configuration={configuration}
          onChange={(changed) => setSettings({ ...settings, ...changed })}
        />
      )}
      {hasChoices && problem && <Notice intent="warning">{problem}</Notice>}
      {code && check && <CodeCard code={code} check={check} isExplained={text.trim() === code} />}
      <div className={layout.pairs}>
        {field("quantity")}
        {field("discount", "%")}
      </div>
      <h2 className={layout.heading}>Quote</h2>
      <DestinationFields destination={destination} />
      <PriceListSection
        prices={prices}
        task={task}
        orders={[...(isQuotable ? ordersIn(code) : []), ...(handed.length > 1 ? chosenOrders : [])]}
      />
      <MakerInquiry code={isQuotable ? code : undefined} quantity={quantity} task={task} />
    </TabPage>
  );
}
