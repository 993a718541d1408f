import type { ReactElement } from "react";
import { findParts, lineOf } from "../../../src/core";
import { type Changes, type Entry, type Kind, KINDS } from "../../../src/sales/inquiry/entries";
import type { Proposal } from "../../../src/sales/inquiry/parts/proposal";
import type { Configuration } from "../../../src/sales/order/configure";
import { Disclosure } from "../../ui/Disclosure";
import { SelectField, SwitchField, TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { Configurator } from "../part/Configurator";
import { isCutToLength } from "./goods";
import { ENTRY_LABELS, type Outcome } from "./outcome";

export interface EntryFieldsProps {
  readonly entry: Entry;
  readonly outcome: Outcome;
  readonly onChange: (changes: Changes) => void;
}

interface PartFieldsProps {
  readonly proposal: Proposal;
  readonly configuration: Configuration;
  readonly onChange: (proposal: Proposal) => void;
}

function lineText(name: string): string {
  const { maker, family } = findParts(name)[0]!;
  return `${maker}: ${lineOf(family)!.label}`;
}

function PartFields({ proposal, configuration, onChange }: PartFieldsProps): ReactElement {
  return (
    <>
      {proposal.alternatives.length > 0 && (
        <SelectField
          label="Product line"
          value={proposal.part}
          options={proposal.alternatives.map(({ part }) => [part, lineText(part)])}
          onChange={(part) => {
            const { settings } = proposal.alternatives.find((each) => each.part === part)!;
            const { length, ends } = proposal.settings;
            onChange({ ...proposal, part, settings: { ...settings, length, ends } });
          }}
        />
      )}
      <Configurator
        configuration={configuration}
        onChange={(changed) =>
          onChange({
            ...proposal,
            settings: { ...proposal.settings, ...changed },
            open: proposal.open.filter((key) => !(key in changed)),
          })
        }
      />
    </>
  );
}

/** All that the user can change in a line. */
export function EntryFields({ entry, outcome, onChange }: EntryFieldsProps): ReactElement {
  const layout = useLayout();
  const { configuration, errors, line } = outcome;
  const { kind, proposal } = entry;
  const isItem = kind === "part" || kind === "free";
  const isPacked = entry.pack !== undefined && (kind === "part" || entry.item !== undefined);
  const isTyped = entry.written === "";
  const kindField = (
    <SelectField
      label="Take it as"
      value={kind}
      options={Object.entries(KINDS) as [Kind, string][]}
      onChange={(chosen) => onChange({ kind: chosen })}
    />
  );
  const textField = (
    <TextField
      label="Text"
      value={entry.text}
      onChange={(text) => onChange({ text, proposal: undefined, picked: undefined })}
    />
  );
  if (!isItem) {
    return (
      <>
        {kindField}
        {kind === "remark" && textField}
      </>
    );
  }
  return (
    <>
      {isTyped && textField}
      <div className={layout.pairs}>
        <TextField
          label={ENTRY_LABELS.quantity}
          unit={entry.inMetres ? "m" : undefined}
          value={isPacked ? String(line?.quantity || "") : entry.quantity}
          error={errors.quantity}
          // A quantity that the user types counts pieces.
          onChange={(quantity) => onChange({ quantity, ...(isPacked && { pack: undefined }) })}
        />
        <TextField
          label={ENTRY_LABELS.price}
          placeholder="or “on request”"
          value={entry.price}
          error={errors.price}
          onChange={(price) => onChange({ price })}
        />
      </div>
      {isCutToLength(entry) && (
        <>
          <TextField
            label={ENTRY_LABELS.length}
            unit="mm"
            value={entry.length ?? ""}
            error={errors.length}
            onChange={(length) => onChange({ length })}
          />
          <SwitchField
            label="Machined ends"
            value={!!entry.isMachined}
            onChange={(isMachined) => onChange({ isMachined })}
          />
        </>
      )}
      {configuration && proposal && (
        <PartFields
          proposal={proposal}
          configuration={configuration}
          onChange={(changed) => onChange({ proposal: changed })}
        />
      )}
      <Disclosure title="More">
        {kindField}
        {!isTyped && textField}
        <SwitchField
          label="The quantity is in metres"
          value={!!entry.inMetres}
          onChange={(inMetres) => onChange({ inMetres })}
        />
        <SwitchField
          label="Alternative, not in the total"
          value={!!entry.isAlternative}
          onChange={(isAlternative) => onChange({ isAlternative })}
        />
      </Disclosure>
    </>
  );
}
