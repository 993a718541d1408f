import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { words } from "../../../src/format";
import { DetailHeader } from "../../ui/DetailHeader";
import { Disclosure } from "../../ui/Disclosure";
import { useLayout } from "../../ui/layout";
import { counted } from "../../ui/numbers";
import { TabPage } from "../../ui/TabPage";
import type { Task } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { type Destination, DestinationFields } from "../destination/Destination";
import { type StoredPrices, usableList } from "../stored/prices";
import { type Changes, EMPTY_ENTRY, type Entry, withChanges } from "../../../src/sales/inquiry/entries";
import { EntryRow } from "./EntryRow";
import { outcomeOf } from "./outcome";
import { sharedProblems } from "./problem";
import { ReviewNotices } from "./ReviewNotices";

interface ReviewPageProps {
  /** As read with today's price list. */
  readonly read: readonly Entry[];
  readonly prices: StoredPrices | undefined;
  readonly destination: Destination;
  readonly task: Task;
  readonly onBack: () => void;
}

/** A line keeps its changes under this key, since another price list may part a line before it into several. */
function keysOf(entries: readonly Entry[]): string[] {
  return entries.map(
    ({ written }, index) =>
      `${entries.slice(0, index).filter((each) => each.written === written).length} ${written}`,
  );
}

/** The inquiry's lines for confirmation, before anything is written. */
export function ReviewPage({ read, prices, destination, task, onBack }: ReviewPageProps): ReactElement {
  const layout = useLayout();
  const list = usableList(prices);
  const [added, setAdded] = useState<readonly Entry[]>([]);
  const [changes, setChanges] = useState<Readonly<Record<string, Changes>>>({});
  const [keys, entries] = useMemo(() => {
    const all = [...read, ...added];
    const own = keysOf(all);
    return [own, all.map((entry, index) => withChanges(entry, changes[own[index]!] ?? {}, list))] as const;
  }, [read, added, changes, list]);
  const outcomes = useMemo(() => entries.map((entry) => outcomeOf(entry, prices)), [entries, prices]);
  const shared = sharedProblems(outcomes.map(({ problems }) => problems[0]));
  const lines = outcomes.flatMap(({ line, alternatives }) => (line ? [line, ...alternatives] : []));
  const items = outcomes.filter(({ line }) => line?.quantity !== undefined).length;
  const lacking = outcomes.filter(({ problems }) => problems.length > 0).length;
  const isWrong = outcomes.some(({ errors }) => Object.keys(errors).length > 0);
  // Lines keep their list while the user changes what they are.
  const startedSkipped = read.map(({ kind }) => kind === "skipped");
  const skipped = entries.filter(({ kind }) => kind === "skipped").length;
  const [isAtHead, setAtHead] = useState(false);

  const rows = (areSkipped: boolean): ReactElement => (
    <ul className={layout.list}>
      {entries.map(
        (entry, index) =>
          !!startedSkipped[index] === areSkipped && (
            <EntryRow
              key={keys[index]}
              entry={entry}
              outcome={outcomes[index]!}
              list={list}
              task={task}
              isProblemShared={shared.some(({ indexes }) => indexes.includes(index))}
              onChange={(changed) =>
                setChanges({ ...changes, [keys[index]!]: { ...changes[keys[index]!], ...changed } })
              }
            />
          ),
      )}
    </ul>
  );
  const { isNew, openSheet, form, adding, requests } = destination;
  const { deliveryWish, deliveryTerms, paymentTerms, discount } = requests;
  const isLastStep = isAtHead || !isNew;
  const hint = isWrong
    ? "A marked line has an error."
    : isAtHead
      ? form.errors.listCurrency && "Give the price list’s currency."
      : lacking > 0 && `${lacking} to settle, here or on the sheet.`;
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
          subtitle={
            words(
              list && `${words("Unit prices", prices!.currency && `in ${prices!.currency}`)}.`,
              !isNew && `For ${openSheet}.`,
            ) || undefined
          }
          backTo="Inquiry"
          onBack={onBack}
        />
        <ReviewNotices
          entries={entries}
          shared={shared}
          requests={{ deliveryWish: isNew ? undefined : deliveryWish, deliveryTerms, paymentTerms, discount }}
          prices={prices}
          task={task}
        />
        {rows(false)}
        {startedSkipped.includes(true) && (
          <Disclosure title={`${counted(skipped, "line")} left out`} open={items === 0 || undefined}>
            {rows(true)}
          </Disclosure>
        )}
        <div>
          <Button onClick={() => setAdded([...added, EMPTY_ENTRY])}>Another line</Button>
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
