import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ChevronDown12Regular, ChevronRight12Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { words } from "../../../src/format";
import { KINDS } from "../../../src/sales/inquiry/entries";
import type { ListedItem } from "../../../src/sales/inquiry/listed/listed-items";
import type { PriceList } from "../../../src/sales/quote/list/price-list";
import { usePane } from "../../pane";
import type { QuoteLine } from "../../sheets/quote/quote";
import { useLayout } from "../../ui/layout";
import type { Task } from "../../ui/task";
import { confirmItem } from "../stored/confirmed-items";
import { EntryFields, type EntryFieldsProps } from "./EntryFields";
import { ItemPicker } from "./ItemPicker";
import { NameFix } from "./NameFix";
import type { Fix } from "./problem";

const useStyles = makeStyles({
  entry: {
    padding: "2px 0 2px 5px",
    borderLeft: "3px solid transparent",
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  lacking: { borderLeftColor: tokens.colorStatusWarningBorder2 },
  head: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr) auto 12px",
    gap: "0 6px",
    alignItems: "baseline",
    padding: "4px 2px",
    textAlign: "left",
    fontWeight: tokens.fontWeightRegular,
    overflowWrap: "anywhere",
  },
  price: { fontWeight: tokens.fontWeightSemibold, fontVariantNumeric: "tabular-nums", textAlign: "right" },
  aside: { gridColumnStart: 2 },
  position: { minWidth: "20px", whiteSpace: "nowrap" },
  body: { gap: "6px", padding: "0 3px 6px" },
  problem: { color: tokens.colorNeutralForeground1, fontWeight: tokens.fontWeightSemibold },
});

interface EntryRowProps extends EntryFieldsProps {
  readonly list: PriceList | undefined;
  readonly task: Task;
  /** Its problem is said above the lines. */
  readonly isProblemShared: boolean;
}

function quantityText({ quantity, unit }: QuoteLine): string {
  return `${quantity || "?"}\u00a0${unit ?? "×"}`;
}

/** One line of the inquiry: its price, or else one sentence and one button. It unfolds into all the rest. */
export function EntryRow({ list, task, isProblemShared, ...fields }: EntryRowProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const { workbook } = usePane();
  const { entry, outcome, onChange } = fields;
  const { line, alternatives, title, priceTexts, onRequest, assumed } = outcome;
  const [problem] = outcome.problems;
  const [isOpen, setOpen] = useState(entry.written === "");
  const [isPicking, setPicking] = useState(false);
  const isItem = line?.quantity !== undefined;

  function take(item: ListedItem, isConfirmed: boolean): void {
    onChange({ picked: item, proposal: undefined, ...(entry.text === "" && { text: item.text }) });
    setPicking(false);
    // A choice among several holds for this customer only.
    task.start(() => confirmItem(workbook, entry.text, isConfirmed ? item.number || item.text : undefined));
  }
  function pick(): void {
    setOpen(true);
    setPicking(true);
  }
  function fixButton(fix: Fix): ReactElement | false {
    if (fix.kind === "name") return !isProblemShared && <NameFix fix={fix} list={list!} task={task} />;
    const [label, onClick] =
      fix.kind === "confirm"
        ? ["Yes, this one", () => take(fix.item, true)]
        : fix.kind === "pick"
          ? ["Pick from the list", pick]
          : [fix.label, () => (fix.kind === "change" ? onChange(fix.changes) : setOpen(true))];
    return (
      (!isOpen || fix.kind === "confirm" || fix.kind === "change") && (
        <div>
          <Button size="small" onClick={onClick}>
            {label}
          </Button>
        </div>
      )
    );
  }

  const notes = [
    entry.written !== "" && isItem && `“${entry.written}”`,
    outcome.configuration && line?.code !== undefined && `Order code: ${line.code}`,
    assumed.length > 0 && `Assumed: ${assumed.join(", ")}.`,
    onRequest,
    isItem && entry.unread.length > 0 && `Not in the quote: ${entry.unread.join(", ")}.`,
  ];
  const button = problem && fixButton(problem.fix);
  return (
    <li
      className={mergeClasses(layout.tight, styles.entry, problem && styles.lacking)}
      aria-label={entry.written || "New line"}
    >
      <Button
        appearance="subtle"
        className={styles.head}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <span className={mergeClasses(layout.muted, entry.position && styles.position)}>
          {entry.position}
        </span>
        {isItem ? (
          <span>
            {words(quantityText(line), title)}
            {line.alternative && <span className={layout.muted}> (alternative)</span>}
          </span>
        ) : (
          <span className={layout.muted}>
            {entry.text === ""
              ? "New line"
              : entry.kind === "skipped"
                ? entry.written
                : `${KINDS[entry.kind]}: ${entry.text}`}
          </span>
        )}
        <span className={styles.price}>{priceTexts[0]}</span>
        {isOpen ? <ChevronDown12Regular /> : <ChevronRight12Regular />}
        {alternatives.flatMap((alternative, at) => [
          <span key={at} className={mergeClasses(layout.muted, styles.aside)}>
            or {alternative.quantity} {alternative.unit}
          </span>,
          <span key={`price ${at}`} className={mergeClasses(styles.price, layout.muted)}>
            {priceTexts[at + 1]}
          </span>,
        ])}
      </Button>
      {(isOpen || button || (problem && !isProblemShared)) && (
        <div className={mergeClasses(layout.stack, styles.body)}>
          {problem && !isProblemShared && (
            <p className={mergeClasses(layout.muted, styles.problem)}>{problem.text}</p>
          )}
          {button}
          {isOpen && (
            <>
              {notes.map(
                (note) =>
                  note && (
                    <p key={note} className={layout.muted}>
                      {note}
                    </p>
                  ),
              )}
              {list && isPicking && (
                <ItemPicker
                  label="Search the price list"
                  list={list}
                  start={
                    words(...(entry.guesses ?? []).slice(0, 6).map(({ number }) => number)) || entry.text
                  }
                  onPick={(item) => {
                    take(item, false);
                    setOpen(entry.written === "");
                  }}
                />
              )}
              {list && !isPicking && (
                <div>
                  <Button size="small" onClick={pick}>
                    Pick from the list
                  </Button>
                </div>
              )}
              <EntryFields {...fields} />
            </>
          )}
        </div>
      )}
    </li>
  );
}
