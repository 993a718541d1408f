import { type Field, fieldHeading, fieldUnit, type Part } from "../../src/core";
import { absolute, cellAddress } from "../workbook/address";
import { blankCell, formulaCell, textCell, valueCell } from "../workbook/cells";
import type { Block, SheetCell } from "../workbook/content";

const WIDEST_COLUMN = 60;

export interface PartRows {
  readonly parts: readonly Part[];
  /** The first is `part`. `undefined` stands for a column that the user added to the table. */
  readonly columns: readonly (Field | undefined)[];
  /** As `CATALOG.GET` formulas that follow the part's name, rather than as values. */
  readonly live: boolean;
  readonly withHeader: boolean;
}

/** Lengths show every printed decimal, whichever part a live row is changed to. */
export function fieldFormat(field: Field): string | undefined {
  const unit = fieldUnit(field);
  if (unit === "°") return "0.00";
  if (unit === "mm") return "0.0##";
  return unit === "" ? undefined : "#,##0";
}

function partCell(part: Part, field: Field | undefined, nameAddress: string | undefined): SheetCell {
  if (field === undefined) return blankCell();
  const layout = { format: fieldFormat(field) };
  if (nameAddress === undefined || field === "part") return valueCell(part[field], layout);
  const lookup = `CATALOG.GET(${nameAddress}, "${field}")`;
  // Only a value that is known to be missing is hushed, so that a mistyped name still shows its error.
  return formulaCell(part[field] === undefined ? `=IFNA(${lookup}, "")` : `=${lookup}`, layout);
}

/** The longer line of a heading that is broken in two as evenly as its words allow. */
function headingWidth(heading: string): number {
  const breaks = [...heading.matchAll(/ /g)].map(({ index }) => Math.max(index, heading.length - index - 1));
  return Math.min(heading.length, ...breaks);
}

function fittedWidth(parts: readonly Part[], field: Field | undefined): number {
  if (field === undefined) return 0;
  const shownLength = (value: Part[Field]): number =>
    typeof value === "number" ? 9 : String(value ?? "").length;
  const longest = parts.reduce(
    (most, part) => Math.max(most, shownLength(part[field])),
    headingWidth(fieldHeading(field)),
  );
  return Math.min(WIDEST_COLUMN, Math.ceil(1.1 * longest) + 3);
}

/** A row for each part, for the place whose top left cell is `at`. */
export function partRows(
  { parts, columns, live, withHeader }: PartRows,
  at: { row: number; column: number },
): Block {
  const isNumeric = (field: Field): boolean => fieldUnit(field) !== "";
  const header = columns.map((field) =>
    field
      ? textCell(fieldHeading(field), {
          style: "header",
          wrap: true,
          align: isNumeric(field) ? "right" : "left",
        })
      : blankCell(),
  );
  const firstRow = at.row + Number(withHeader);
  const rows = parts.map((part, index) => {
    const name = absolute(cellAddress(firstRow + index, at.column)).replace(/\$(?=\d)/, "");
    return columns.map((field) => partCell(part, field, live ? name : undefined));
  });
  return {
    rows: withHeader ? [header, ...rows] : rows,
    rowLines: withHeader ? { 0: 2 } : {},
    columnWidths: columns.map((field) => fittedWidth(parts, field)),
  };
}
