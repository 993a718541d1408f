import { Checkbox, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Field, FIELD_LABELS } from "../../src/makers/field-labels";
import type { Part } from "../../src/catalog/part";
import { nutStyleOf } from "../../src/catalog/properties";
import { moveFocus } from "../ui/arrow-keys";
import { useLayout } from "../ui/layout";
import { displayed } from "../ui/numbers";
import type { Sorting } from "./filters";

const COLUMNS: readonly { field: Field; title: string; unit: string }[] = [
  { field: "part", title: "Part", unit: "" },
  { field: "nominal_mm", title: "Ø", unit: "mm" },
  { field: "lead_mm", title: "Lead", unit: "mm" },
  { field: "dynamic_N", title: "C", unit: "kN" },
  { field: "static_N", title: "C₀", unit: "kN" },
];

const useStyles = makeStyles({
  table: {
    "& td, & th": { verticalAlign: "middle", padding: "2px 3px" },
    "& .number": { whiteSpace: "nowrap", paddingLeft: "5px", paddingRight: 0 },
    "& tr > :first-child": { padding: 0, width: "24px" },
    "& tbody tr:hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
  },
  box: { margin: "6px 4px 6px 0" },
  sort: {
    font: "inherit",
    fontWeight: tokens.fontWeightSemibold,
    color: "inherit",
    textAlign: "inherit",
    background: "none",
    border: "none",
    padding: 0,
    cursor: "pointer",
  },
  name: { fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightSemibold, textAlign: "left" },
});

interface ResultTableProps {
  readonly parts: readonly Part[];
  readonly isSelected: (part: Part) => boolean;
  readonly allSelected: boolean | "mixed";
  readonly sorting: Sorting | undefined;
  readonly onSort: (sorting: Sorting | undefined) => void;
  readonly onToggle: (part: Part) => void;
  readonly onToggleAll: () => void;
  readonly onOpen: (part: Part) => void;
}

/** Ascending, then descending, then back to the search's own order. */
function nextSorting(current: Sorting | undefined, field: Field): Sorting | undefined {
  if (current?.field !== field) return { field, descending: false };
  return current.descending ? undefined : { field, descending: true };
}

function shownValue(part: Part, field: Field, unit: string): string {
  const value = part[field];
  return displayed(
    unit === "kN" && typeof value === "number" ? Number((value / 1000).toPrecision(3)) : value,
  );
}

export function ResultTable({
  parts,
  isSelected,
  allSelected,
  sorting,
  onSort,
  onToggle,
  onToggleAll,
  onOpen,
}: ResultTableProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  // The rows are one stop for the Tab key, and the arrow keys move through them.
  const [focusedName, setFocusedName] = useState<string>();
  const tabStop = parts.find(({ part }) => part === focusedName) ?? parts[0];
  const tabIndex = (part: Part): number => (part === tabStop ? 0 : -1);
  const indicator = { className: styles.box };
  return (
    <table aria-label="Parts" className={mergeClasses(layout.table, styles.table)}>
      <thead>
        <tr>
          <td>
            <Checkbox
              aria-label="Select all results"
              indicator={indicator}
              checked={allSelected}
              onChange={onToggleAll}
            />
          </td>
          {COLUMNS.map(({ field, title, unit }) => {
            const direction =
              sorting?.field === field ? (sorting.descending ? "descending" : "ascending") : undefined;
            return (
              <th key={field} scope="col" aria-sort={direction} className={unit && "number"}>
                <button
                  type="button"
                  className={styles.sort}
                  title={`Sort by ${FIELD_LABELS[field].toLowerCase()}`}
                  onClick={() => onSort(nextSorting(sorting, field))}
                >
                  {title}
                  {direction && (direction === "ascending" ? "↑" : "↓")}
                  <div className={layout.muted}>{unit}</div>
                </button>
              </th>
            );
          })}
        </tr>
      </thead>
      <tbody
        onKeyDown={(event) => moveFocus(event, (event.target as Element).tagName, ["ArrowUp", "ArrowDown"])}
      >
        {parts.map((part) => (
          <tr key={part.part} onFocus={() => setFocusedName(part.part)}>
            <td>
              <Checkbox
                aria-label={`Select ${part.part}`}
                indicator={indicator}
                tabIndex={tabIndex(part)}
                checked={isSelected(part)}
                onChange={() => onToggle(part)}
              />
            </td>
            <td>
              <Link tabIndex={tabIndex(part)} className={styles.name} onClick={() => onOpen(part)}>
                {part.part}
              </Link>
              <div className={layout.muted}>
                {[part.maker, nutStyleOf(part), part.on_request && "on request"].filter(Boolean).join(" · ")}
              </div>
            </td>
            {COLUMNS.slice(1).map(({ field, unit }) => (
              <td key={field} className="number">
                {shownValue(part, field, unit)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
