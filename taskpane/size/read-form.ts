import type { Value } from "../../src/cells";
import { attempt, ScrewSheetError } from "../../src/errors";
import { quantityReader } from "../../src/input/choice";
import { type CycleSummary, type DutyStep, summarizeCycle, summarizeMove } from "../../src/sizing/duty-cycle";
import { MOTION_OPTIONS } from "../../src/sizing/motion";
import { SIZING_OPTIONS, type SizingOptions } from "../../src/sizing/options";
import type { LoadSource, Problem } from "../sheets/sizing/problem";
import { FormReading } from "../ui/reading";
import {
  type FieldName,
  fieldLook,
  type Form,
  MOTION_FIELDS,
  type MotionName,
  OPTION_FIELDS,
  type OptionName,
  QUANTITY_FIELDS,
  type QuantityName,
} from "./form-fields";

export interface FormResult {
  readonly errors: Partial<Record<FieldName, string>>;
  /** `undefined` until the form is complete and right. */
  readonly solved?: {
    readonly problem: Problem;
    readonly options: SizingOptions;
    readonly cycle?: CycleSummary;
  };
  /** What is wrong with the load as a whole, where no single field is. */
  readonly fault?: string;
}

function quantityOf(reading: FormReading<FieldName>, name: QuantityName): number {
  return reading.required(name, quantityReader(QUANTITY_FIELDS[name].quantity)) ?? NaN;
}

function motionOf(reading: FormReading<FieldName>): LoadSource {
  const [massKg, strokeMm, speedMmS, rampS] = (["mass", "stroke", "speed", "ramp"] as const).map((name) =>
    quantityOf(reading, name),
  );
  const options = (Object.keys(MOTION_FIELDS) as MotionName[]).map((name) => [
    name,
    reading.optional(name, MOTION_OPTIONS[name]),
  ]);
  return {
    kind: "motion",
    move: { massKg: massKg!, strokeMm: strokeMm!, speedMmS: speedMmS!, rampS: rampS! },
    options: Object.fromEntries(options),
  };
}

/** The options that are set, as the checks take them and as a cell would hold them. */
function optionsOf(reading: FormReading<FieldName>, { texts }: Form): [SizingOptions, Record<string, Value>] {
  const options: Record<string, unknown> = {};
  const cells: Record<string, Value> = {};
  for (const name of Object.keys(OPTION_FIELDS) as OptionName[]) {
    const value = reading.optional<unknown>(name, SIZING_OPTIONS[name]);
    if (value === undefined) continue;
    const text = texts[name]!.trim();
    options[name] = value;
    cells[name] = typeof value === "boolean" || (typeof value === "number" && /\d/.test(text)) ? value : text;
  }
  return [options, cells];
}

function summaryOf(source: LoadSource): CycleSummary | undefined {
  if (source.kind === "direct") return undefined;
  return source.kind === "motion" ? summarizeMove(source.move, source.options) : summarizeCycle(source.steps);
}

/** `steps` is the duty cycle that was last read from the sheet. */
export function readForm(
  form: Form,
  steps: readonly DutyStep[] | undefined,
  usesOwnParts: boolean,
): FormResult {
  const reading = new FormReading<FieldName>(form.texts, (name) => fieldLook(name).label);
  const { errors } = reading;
  const entered = form.source === "direct" && {
    loadN: quantityOf(reading, "load"),
    speedMmS: quantityOf(reading, "speed"),
  };
  const source: LoadSource | undefined = entered
    ? { kind: "direct" }
    : form.source === "motion"
      ? motionOf(reading)
      : steps && { kind: "cycle", steps };
  const spanMm = quantityOf(reading, "span");
  const [options, given] = optionsOf(reading, form);
  if (source?.kind === "motion" && source.move.strokeMm > spanMm)
    errors.span = "The span cannot be shorter than the stroke.";
  if (!reading.isValid || !source) return { errors };

  const cycle = attempt(() => summaryOf(source));
  if (cycle instanceof ScrewSheetError) return { errors, fault: cycle.message };
  const derived = cycle
    ? { life_load: cycle.lifeLoadN, mean_speed: cycle.meanSpeedMmS, duty: cycle.duty }
    : {};
  const load = entered || { loadN: cycle!.peakLoadN, speedMmS: cycle!.topSpeedMmS };
  const problem = {
    loadCase: { ...load, spanMm, mounting: form.mounting },
    source,
    given,
    derived,
    usesOwnParts,
  };
  return { errors, solved: { problem, options: { ...derived, ...options }, cycle } };
}
