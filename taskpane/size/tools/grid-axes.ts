import { quantityReader, type Reader } from "../../../src/input/choice";
import { ROW_LIMIT } from "../../../src/input/quantities";
import { readQuantity } from "../../../src/input/quantity";
import { MOUNTINGS } from "../../../src/mechanics/shaft";
import type { LoadCase } from "../../../src/sizing/load/load-case";
import { CASE_INPUTS, type CaseInput } from "../../sheets/sizing/problem";
import type { GridAxis } from "../../sheets/sizing/what-if";
import { FormReading } from "../../ui/reading";
import { converted, type Units } from "../../ui/units";
import { fieldText } from "../form";
import { QUANTITY_FIELDS } from "../form-fields";
import { type Fit, type Solution, SPAN_STEP_MM } from "../solution";

export const RANGE_LABELS = { from: "From", to: "To", count: "Values" } as const;
const readCount = quantityReader({ ...ROW_LIMIT, min: 2, max: 100 });

type RangeName = keyof typeof RANGE_LABELS;
export type AxisForm = { readonly input: CaseInput } & Readonly<Record<RangeName, string>>;

/** Round, even steps: from about half the present value, or for the span from the present one, which holds the stroke. */
export function startingAxis(input: CaseInput, loadCase: LoadCase, count: number, units: Units): AxisForm {
  const { of, unit } = CASE_INPUTS[input];
  const present = units.value(Number(of(loadCase)), unit);
  const step = Number((present / (input === "span" ? 5 : 2)).toPrecision(2));
  const from = input === "span" ? Math.ceil(present) : step;
  return { input, from: fieldText(from), to: fieldText(from + step * (count - 1)), count: String(count) };
}

export function readAxis(
  form: AxisForm,
  units: Units,
): { axis: GridAxis; errors: Partial<Record<RangeName, string>> } {
  const { input } = form;
  if (input === "mounting") return { axis: { input, values: MOUNTINGS }, errors: {} };
  const reading = new FormReading<RangeName>(form, (name) => RANGE_LABELS[name], units);
  const { unit } = CASE_INPUTS[input];
  const read: Reader<number> = (name, cell) =>
    units.value(readQuantity(name, cell, QUANTITY_FIELDS[input].quantity, units.unit(unit)), unit);
  const [from = 0, to = 0, count = 0] = [
    reading.required("from", read),
    reading.required("to", read),
    reading.required("count", readCount),
  ];
  const values = Array.from({ length: count }, (_, index) =>
    Number((from + ((to - from) * index) / (count - 1)).toPrecision(6)),
  );
  return { axis: { input, values }, errors: reading.errors };
}

const CASE_KEYS = { load: "loadN", speed: "speedMmS", span: "spanMm", mounting: "mounting" } as const;

/** A grid has one span. A proposed one grows for the nuts of its corners, as far as the part in hand still passes. */
export function spanForGrid(solution: Solution, fit: Fit, axes: readonly GridAxis[], units: Units): number {
  const corners = axes.reduce(
    (cases, { input, values }) => {
      const { unit } = CASE_INPUTS[input];
      const ends = [values[0]!, values.at(-1)!].map((end) =>
        typeof end === "number" ? converted(end, units.unit(unit), unit) : end,
      );
      return cases.flatMap((each) => ends.map((end) => ({ ...each, [CASE_KEYS[input]]: end })));
    },
    [fit.loadCase],
  );
  if (solution.request.overrunMm === undefined) return fit.loadCase.spanMm;
  const spans = [fit, ...corners.flatMap((corner) => solution.bestFor(corner) ?? [])].map(
    ({ loadCase }) => loadCase.spanMm,
  );
  let spanMm = Math.max(...spans);
  while (spanMm > spans[0]! && !fit.candidate.passes({ ...fit.loadCase, spanMm })) spanMm -= SPAN_STEP_MM;
  return spanMm;
}
