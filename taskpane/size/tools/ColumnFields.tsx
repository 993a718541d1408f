import type { ReactElement } from "react";
import { readLife } from "../../../src/core";
import { attempt, ScrewSheetError } from "../../../src/errors";
import { listedWithin } from "../../../src/format";
import { unitKey } from "../../../src/input/units";
import { INPUT_DIMENSIONS } from "../../sheets/sizing/cell-units";
import { CASE_INPUTS, type CaseInput, type Problem } from "../../sheets/sizing/problem";
import { optionsForRows, ROW_INPUT_NAMES, ROW_OPTIONS, type RowInput } from "../../sheets/sizing/rows";
import { SelectField, TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { type Units, useUnits } from "../../ui/units";
import { columnLetters } from "../../workbook/address";
import { columnAt, type Columns, headerRowOf } from "../guess-columns";
import type { SelectedTable } from "../selected-table";

const MOST_COLUMNS_OFFERED = 100;
const INPUTS = { ...CASE_INPUTS, ...ROW_OPTIONS };

function unitFault(input: RowInput, columns: Columns): string | undefined {
  const [dimension, unit] = [INPUT_DIMENSIONS[input], columns[input]?.unit.trim()];
  if (unit === undefined || INPUTS[input].unit === "") return undefined;
  if (unit === "") return "Give the column's unit.";
  if (dimension)
    return dimension.converters.has(unitKey(unit))
      ? undefined
      : `"${unit}" is no unit of ${dimension.noun}. Give ${dimension.usual}.`;
  return attempt(() => readLife("life", `1 ${unit}`)) instanceof ScrewSheetError
    ? "Give h, km or cycles."
    : undefined;
}

export function hasUnitFault(columns: Columns): boolean {
  return ROW_INPUT_NAMES.some((input) => unitFault(input, columns));
}

/** A header without a unit is taken to be in the tab's, which the user then sees and confirms. */
export function withUnits(columns: Columns, units: Units): Columns {
  const entries = Object.entries(columns).map(([input, { index, unit }]) => [
    input,
    { index, unit: unit || units.unit(INPUTS[input as RowInput].unit) },
  ]);
  return Object.fromEntries(entries);
}

interface ColumnFieldsProps {
  readonly table: SelectedTable;
  readonly problem: Problem;
  readonly columns: Columns;
  /** Whether each span follows from its stroke. */
  readonly needsRoom: boolean;
  readonly onChange: (columns: Columns) => void;
}

export function ColumnFields({
  table: { area, values },
  problem,
  columns,
  needsRoom,
  onChange,
}: ColumnFieldsProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const header = values[headerRowOf(values)];
  const choices = Array.from({ length: Math.min(area.columnCount, MOST_COLUMNS_OFFERED) }, (_, index) => {
    const heading = header?.[index];
    return [
      String(index),
      columnLetters(area.column + index) + (typeof heading === "string" ? `: ${heading}` : ""),
    ] as const;
  });

  function withoutColumn(input: RowInput): string {
    if (input === "span" && needsRoom) return "From the stroke";
    const value =
      input in CASE_INPUTS
        ? CASE_INPUTS[input as CaseInput].of(problem.loadCase)
        : optionsForRows(problem, columns)[input as "use"];
    if (value === undefined) return input === "life" ? "The usual life" : "None";
    return `Form: ${typeof value === "number" ? units.text(value, INPUTS[input].unit) : value}`;
  }

  const fields = ROW_INPUT_NAMES.map((input) => {
    const [{ label, unit }, chosen] = [INPUTS[input], columns[input]];
    const others = Object.fromEntries(Object.entries(columns).filter(([name]) => name !== input));
    return (
      <div key={input} className={chosen && unit ? layout.pairs : undefined}>
        <SelectField
          label={`${label} column`}
          value={String(chosen?.index ?? "")}
          options={[["", withoutColumn(input)], ...choices]}
          onChange={(index) =>
            onChange(
              index === ""
                ? others
                : { ...others, ...withUnits({ [input]: columnAt(values, Number(index)) }, units) },
            )
          }
        />
        {chosen && unit && (
          <TextField
            label={`${label} unit`}
            value={chosen.unit}
            error={unitFault(input, columns)}
            onChange={(text) => onChange({ ...columns, [input]: { ...chosen, unit: text } })}
          />
        )}
      </div>
    );
  });
  const unused = choices.filter(
    ([index]) => !Object.values(columns).some((column) => String(column.index) === index),
  );
  return (
    <>
      {fields}
      {unused.length > 0 && (
        <p className={layout.muted}>
          Not used:{" "}
          {listedWithin(
            unused.map(([, name]) => name),
            200,
          )}
          .
        </p>
      )}
    </>
  );
}
