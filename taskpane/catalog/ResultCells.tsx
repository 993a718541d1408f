import { Checkbox, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { mechanismOf, type Part } from "../../src/catalog/part";
import { nutStyleOf } from "../../src/catalog/properties";
import type { Field } from "../../src/makers/field-labels";
import { useLayout } from "../ui/layout";
import { counted, displayed } from "../ui/numbers";
import { makerAndEdition } from "../ui/part-text";
import { type Heading, KIND_WORDS } from "./size-groups";

export const FIGURES: readonly { field: Field; title: string; unit: string }[] = [
  { field: "nominal_mm", title: "Ø", unit: "mm" },
  { field: "lead_mm", title: "Lead", unit: "mm" },
  { field: "dynamic_N", title: "C", unit: "kN" },
  { field: "static_N", title: "C₀", unit: "kN" },
];

const useStyles = makeStyles({
  box: { margin: "6px 4px 6px 0" },
  name: { fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightSemibold, textAlign: "left" },
  // Runs on under the figures, which keeps a row to two lines.
  facts: { width: 0, whiteSpace: "nowrap" },
  fold: {
    font: "inherit",
    color: "inherit",
    textAlign: "left",
    background: "none",
    border: "none",
    padding: 0,
    width: "100%",
    cursor: "pointer",
  },
});

export interface Selection {
  readonly all: readonly Part[];
  readonly stateOf: (parts: readonly Part[]) => boolean | "mixed";
  readonly toggle: (parts: readonly Part[]) => void;
}

interface RowProps {
  readonly selection: Selection;
  readonly tabIndex: number;
}

export function Tick({
  label,
  parts,
  selection,
  tabIndex,
}: RowProps & { readonly label: string; readonly parts: readonly Part[] }): ReactElement {
  const styles = useStyles();
  return (
    <td>
      <Checkbox
        aria-label={label}
        indicator={{ className: styles.box }}
        tabIndex={tabIndex}
        checked={selection.stateOf(parts)}
        onChange={() => selection.toggle(parts)}
      />
    </td>
  );
}

function shownValue(part: Part, field: Field, unit: string): string {
  const value = part[field];
  return displayed(
    unit === "kN" && typeof value === "number" ? Number((value / 1000).toPrecision(3)) : value,
  );
}

export function PartCells({
  part,
  onOpen,
  ...row
}: RowProps & { readonly part: Part; readonly onOpen: (part: Part) => void }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const facts = [
    makerAndEdition(part),
    part.process !== "rolled" && part.process,
    nutStyleOf(part),
    part.on_request && "on request",
  ];
  return (
    <>
      <Tick label={`Select ${part.part}`} parts={[part]} {...row} />
      <td>
        <Link tabIndex={row.tabIndex} className={styles.name} onClick={() => onOpen(part)}>
          {part.part}
        </Link>
        <div className={mergeClasses(layout.muted, styles.facts)} title={part.source}>
          {facts.filter(Boolean).join(" · ")}
        </div>
      </td>
      {FIGURES.map(({ field, unit }) => (
        <td key={field} className="number">
          {shownValue(part, field, unit)}
        </td>
      ))}
    </>
  );
}

export function HeadingCells({
  heading,
  onFold,
  ...row
}: RowProps & { readonly heading: Heading; readonly onFold: (key: string) => void }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const { key, parts, isOpen } = heading;
  const first = parts[0]!;
  const size = `${displayed(first.nominal_mm)} × ${displayed(first.lead_mm)}`;
  const kinds = counted(parts.length, KIND_WORDS[mechanismOf(first)]);
  return (
    <>
      <Tick label={`Select the ${kinds} of ${size}`} parts={parts} {...row} />
      <td colSpan={FIGURES.length + 1}>
        <button
          type="button"
          className={styles.fold}
          tabIndex={row.tabIndex}
          aria-expanded={isOpen}
          onClick={() => onFold(key)}
        >
          <span aria-hidden>{isOpen ? "▾ " : "▸ "}</span>
          <span className={styles.name}>{size}</span> · {kinds}
          <div className={layout.muted}>{[...new Set(parts.map(({ maker }) => maker))].join(", ")}</div>
        </button>
      </td>
    </>
  );
}
