import { Checkbox, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Field, mechanismOf, nutStyleOf, type Part } from "../../../src/core";
import { useLayout } from "../../ui/layout";
import { counted, displayed } from "../../ui/numbers";
import { makerAndEdition } from "../../ui/part-text";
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

export function CheckboxCell({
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

/** The figures of a part, or of a size, whose ratings are the highest of its parts. */
function FigureCells({ parts }: { readonly parts: readonly Part[] }): ReactElement[] {
  return FIGURES.map(({ field, unit }) => {
    const values = parts.map((part) => part[field]).filter((value) => typeof value === "number");
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const figure = displayed(unit === "kN" ? Number((most / 1000).toPrecision(3)) : most);
    return (
      <td key={field} className="number">
        {values.length === 0 ? displayed(undefined) : `${least < most ? "≤" : ""}${figure}`}
      </td>
    );
  });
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
      <CheckboxCell label={`Select ${part.part}`} parts={[part]} {...row} />
      <td>
        <Link tabIndex={row.tabIndex} className={styles.name} onClick={() => onOpen(part)}>
          {part.part}
        </Link>
        <div className={mergeClasses(layout.muted, styles.facts)} title={part.source}>
          {facts.filter(Boolean).join(" · ")}
        </div>
      </td>
      <FigureCells parts={[part]} />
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
  const names = [...new Set(parts.map(({ maker }) => maker))];
  const makers = names.length > 2 ? counted(names.length, "maker") : names.join(", ");
  return (
    <>
      <CheckboxCell label={`Select the ${kinds} of ${size}`} parts={parts} {...row} />
      <td>
        <button
          type="button"
          className={styles.fold}
          tabIndex={row.tabIndex}
          aria-expanded={isOpen}
          onClick={() => onFold(key)}
        >
          <span aria-hidden>{isOpen ? "▾ " : "▸ "}</span>
          <span className={styles.name}>{size}</span>
          <div className={mergeClasses(layout.muted, styles.facts)}>{`${kinds} · ${makers}`}</div>
        </button>
      </td>
      <FigureCells parts={parts} />
    </>
  );
}
