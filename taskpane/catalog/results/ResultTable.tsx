import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Field, FIELD_LABELS, type Part } from "../../../src/core";
import { moveFocus } from "../../ui/arrow-keys";
import { useLayout } from "../../ui/layout";
import type { Sorting } from "../search/filters";
import { FIGURES, HeadingCells, PartCells, type Selection, CheckboxCell } from "./ResultCells";
import type { ResultRow } from "./size-groups";

const COLUMNS: typeof FIGURES = [{ field: "part", title: "Part", unit: "" }, ...FIGURES];

const useStyles = makeStyles({
  table: {
    "& td, & th": { verticalAlign: "middle", padding: "2px 3px" },
    "& .number": { whiteSpace: "nowrap", paddingLeft: "9px", paddingRight: 0 },
    "& tbody .number": { verticalAlign: "top", paddingTop: "3px" },
    "& tr > :first-child": { padding: 0, width: "24px" },
    "& tbody tr:hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
  },
  member: { backgroundColor: tokens.colorNeutralBackground2 },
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
});

interface ResultTableProps {
  readonly rows: readonly ResultRow[];
  readonly selection: Selection;
  readonly sorting: Sorting | undefined;
  readonly onSort: (sorting: Sorting | undefined) => void;
  readonly onFold: (key: string) => void;
  readonly onOpen: (part: Part) => void;
}

/** Ascending, then descending, then back to the search's own order. */
function nextSorting(current: Sorting | undefined, field: Field): Sorting | undefined {
  if (current?.field !== field) return { field, descending: false };
  return current.descending ? undefined : { field, descending: true };
}

function keyOf(row: ResultRow): string {
  return "heading" in row ? row.heading.key : row.part.part;
}

export function ResultTable({
  rows,
  selection,
  sorting,
  onSort,
  onFold,
  onOpen,
}: ResultTableProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  // The rows are one stop for the Tab key, and the arrow keys move through them.
  const [focusedKey, setFocusedKey] = useState<string>();
  const tabStop = rows.find((row) => keyOf(row) === focusedKey) ?? rows[0];
  return (
    <table aria-label="Parts" className={mergeClasses(layout.table, styles.table)}>
      <thead>
        <tr>
          <CheckboxCell label="Select all results" parts={selection.all} selection={selection} tabIndex={0} />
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
        {rows.map((row) => {
          const shared = { selection, tabIndex: row === tabStop ? 0 : -1 };
          return (
            <tr
              key={keyOf(row)}
              className={"isInGroup" in row ? styles.member : undefined}
              onFocus={() => setFocusedKey(keyOf(row))}
            >
              {"heading" in row ? (
                <HeadingCells heading={row.heading} onFold={onFold} {...shared} />
              ) : (
                <PartCells part={row.part} onOpen={onOpen} {...shared} />
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
