import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { findParts } from "../../../src/catalog/lookup";
import { words } from "../../../src/format";
import { lineOf } from "../../../src/makers";
import type { PriceList } from "../../../src/sales/quote/list/price-list";
import { SelectField, TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { Configurator } from "../part/Configurator";
import { type Entry, type Kind, KINDS, meaningOf } from "../../../src/sales/inquiry/entries";
import { ENTRY_LABELS, type Outcome } from "./outcome";

const useStyles = makeStyles({
  entry: {
    padding: "6px 0 6px 8px",
    borderLeft: "3px solid transparent",
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  lacking: { borderLeftColor: tokens.colorStatusWarningBorder2 },
  head: { alignItems: "start" },
  missing: { color: tokens.colorNeutralForeground1, fontWeight: tokens.fontWeightSemibold },
  editor: { paddingTop: "6px" },
});

interface EntryRowProps {
  readonly entry: Entry;
  readonly outcome: Outcome;
  readonly list: PriceList | undefined;
  readonly onChange: (entry: Entry) => void;
}

function lineText(name: string): string {
  const { maker, family } = findParts(name)[0]!;
  return `${maker}: ${lineOf(family)!.label}`;
}

function EntryFields({
  entry,
  outcome: { configuration, errors, line },
  list,
  onChange,
}: EntryRowProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const { kind, proposal } = entry;
  const isPacked = entry.pack !== undefined && (kind === "part" || entry.item !== undefined);
  const field = (name: keyof typeof ENTRY_LABELS): ReactElement => (
    <TextField
      label={ENTRY_LABELS[name]}
      value={name === "quantity" && isPacked ? String(line?.quantity || "") : entry[name]}
      error={errors[name]}
      // A quantity that the user types counts pieces.
      onChange={(typed) =>
        onChange({ ...entry, [name]: typed, ...(name === "quantity" && isPacked && { pack: undefined }) })
      }
    />
  );
  return (
    <div className={mergeClasses(layout.stack, styles.editor)}>
      <SelectField
        label="Take it as"
        value={kind}
        options={Object.entries(KINDS) as [Kind, string][]}
        onChange={(chosen) => onChange({ ...entry, kind: chosen })}
      />
      {kind !== "skipped" && (
        <TextField
          label={kind === "part" ? "Part" : "Text"}
          value={entry.text}
          onChange={(text) => onChange({ ...entry, text, ...meaningOf(text, list) })}
        />
      )}
      {configuration && proposal && proposal.alternatives.length > 0 && (
        <SelectField
          label="Product line"
          value={proposal.part}
          options={proposal.alternatives.map(({ part }) => [part, lineText(part)])}
          onChange={(part) => {
            const { settings } = proposal.alternatives.find((each) => each.part === part)!;
            onChange({
              ...entry,
              proposal: { ...proposal, part, settings: { ...settings, length: proposal.settings.length } },
            });
          }}
        />
      )}
      {configuration && proposal && (
        <Configurator
          configuration={configuration}
          onChange={(changed) => {
            const [settings, open] = [
              { ...proposal.settings, ...changed },
              proposal.open.filter((key) => !(key in changed)),
            ];
            onChange({ ...entry, proposal: { ...proposal, settings, open } });
          }}
        />
      )}
      {(kind === "part" || kind === "free") && (
        <div className={layout.pairs}>
          {field("quantity")}
          {field("price")}
        </div>
      )}
    </div>
  );
}

/** One line of the inquiry, what it becomes, and what was assumed or is missing. */
export function EntryRow(props: EntryRowProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const { entry, outcome } = props;
  const { line, priceText, onRequest, assumed, missing, beyond, errors } = outcome;
  const [isOpen, setOpen] = useState(entry.written === "");
  const isItem = line?.quantity !== undefined;
  const lacks = [...Object.values(errors), ...missing];
  const title = isItem ? words(`${line.quantity || "?"} ×`, line.description ?? line.code) : undefined;
  return (
    <li
      className={mergeClasses(layout.tight, styles.entry, lacks.length + beyond.length > 0 && styles.lacking)}
      aria-label={entry.written || "New line"}
    >
      <div className={mergeClasses(layout.spread, styles.head)}>
        <p className={isItem ? layout.text : layout.muted}>
          {isItem ? <strong>{title}</strong> : `${KINDS[entry.kind]}: ${entry.text}`}
          {priceText && ` at ${priceText}`}
        </p>
        <Button
          size="small"
          appearance="subtle"
          style={{ flex: "none", minWidth: 0 }}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {isOpen ? "Close" : "Change"}
        </Button>
      </div>
      {isItem && line.code !== undefined && entry.written !== "" && (
        <p className={layout.muted}>“{entry.written}”</p>
      )}
      {assumed.length > 0 && <p className={layout.muted}>Assumed: {assumed.join(", ")}.</p>}
      {onRequest && <p className={layout.muted}>{onRequest}</p>}
      {isItem && entry.unread.length > 0 && (
        <p className={layout.muted}>Not in the quote: {entry.unread.join(", ")}.</p>
      )}
      {beyond.length > 0 && (
        <p className={mergeClasses(layout.muted, styles.missing)}>
          Not in the order code or its list price: {beyond.join(", ")}. The description repeats the customer’s
          words, and the quote asks for their price before it is sent.
        </p>
      )}
      {lacks.length > 0 && <p className={mergeClasses(layout.muted, styles.missing)}>{lacks.join(" ")}</p>}
      {isOpen && <EntryFields {...props} />}
    </li>
  );
}
