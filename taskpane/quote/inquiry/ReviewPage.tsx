import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { DetailHeader } from "../../ui/DetailHeader";
import { Disclosure } from "../../ui/Disclosure";
import { useLayout } from "../../ui/layout";
import { counted } from "../../ui/numbers";
import { TabPage } from "../../ui/TabPage";
import type { Task } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { type Destination, DestinationFields } from "../destination/Destination";
import { type StoredPrices, usableList } from "../stored/prices";
import { EMPTY_ENTRY, type Entry } from "../../../src/sales/inquiry/entries";
import { EntryRow } from "./EntryRow";
import { outcomeOf } from "./outcome";

interface ReviewPageProps {
  readonly entries: readonly Entry[];
  readonly prices: StoredPrices | undefined;
  readonly destination: Destination;
  readonly task: Task;
  readonly onChange: (entries: readonly Entry[]) => void;
  readonly onBack: () => void;
}

/** The inquiry's lines for confirmation, before anything is written. */
export function ReviewPage({
  entries,
  prices,
  destination,
  task,
  onChange,
  onBack,
}: ReviewPageProps): ReactElement {
  const layout = useLayout();
  const outcomes = useMemo(() => entries.map((entry) => outcomeOf(entry, prices)), [entries, prices]);
  // Lines keep their list while the user changes what they are.
  const [startedSkipped] = useState(() => entries.map(({ kind }) => kind === "skipped"));
  const lines = outcomes.flatMap(({ line }) => line ?? []);
  const items = lines.filter(({ quantity }) => quantity !== undefined).length;
  const lacking = outcomes.filter(({ missing }) => missing.length > 0).length;
  const isWrong = outcomes.some(({ errors }) => Object.keys(errors).length > 0);
  const skipped = entries.filter(({ kind }) => kind === "skipped").length;
  const [isAtHead, setAtHead] = useState(false);

  const rows = (areSkipped: boolean): ReactElement => (
    <ul className={layout.list}>
      {entries.map(
        (entry, index) =>
          !!startedSkipped[index] === areSkipped && (
            <EntryRow
              key={index}
              entry={entry}
              outcome={outcomes[index]!}
              list={usableList(prices)}
              onChange={(changed) => onChange(entries.map((each, at) => (at === index ? changed : each)))}
            />
          ),
      )}
    </ul>
  );
  const { isNew, openSheet, form, adding } = destination;
  const isLastStep = isAtHead || !isNew;
  const hint = isWrong
    ? "A marked line has an error."
    : isAtHead
      ? form.errors.listCurrency && "Give the price list’s currency."
      : lacking > 0 && `${lacking} to complete, here or on the sheet.`;
  const footer = (
    <>
      <div className={layout.spread}>
        <div style={{ flex: "none" }}>
          <TaskButton
            task={task}
            primary
            disabled={lines.length === 0 || isWrong || (isLastStep && !adding)}
            work={isLastStep ? (onProgress) => adding!(lines)(onProgress) : async () => setAtHead(true)}
          >
            {!isNew ? "Add to quote" : isAtHead ? "Make the quote" : "Next: customer"}
          </TaskButton>
        </div>
        <p className={layout.muted}>{hint}</p>
      </div>
      <TaskStatus task={task} />
    </>
  );
  return (
    <>
      <TabPage footer={!isAtHead && footer} hidden={isAtHead}>
        <DetailHeader
          title={items > 0 ? `Check ${counted(items, "line")}` : "Check the lines"}
          subtitle={isNew ? undefined : `For ${openSheet}`}
          backTo="Inquiry"
          onBack={onBack}
        />
        {rows(false)}
        {startedSkipped.includes(true) && (
          <Disclosure title={`${counted(skipped, "line")} left out`} open={items === 0 || undefined}>
            {rows(true)}
          </Disclosure>
        )}
        <div>
          <Button onClick={() => onChange([...entries, EMPTY_ENTRY])}>Another free line</Button>
        </div>
      </TabPage>
      {isAtHead && (
        <TabPage footer={footer}>
          <DetailHeader title="Customer and terms" backTo="Lines" onBack={() => setAtHead(false)} />
          <DestinationFields destination={destination} />
        </TabPage>
      )}
    </>
  );
}
