import type { Value } from "../../src/cells";
import {
  type CycleSummary,
  type DutyStep,
  MOTION_OPTIONS,
  readSteps,
  SIZING_OPTIONS,
  type SizingOptions,
  stepsText,
  summarizeCycle,
  summarizeMove,
} from "../../src/core";
import { attempt, ScrewSheetError } from "../../src/errors";
import { quantityReader, type Reader } from "../../src/input/choice";
import { rampTime, readRamp } from "../../src/input/drive-figures";
import type { Wording } from "../../src/sentence";
import type { LoadSource, Problem } from "../sheets/sizing/problem";
import type { FormReading } from "../ui/reading";
import { type Form, fullText, readingOf } from "./form";
import {
  type FieldName,
  MOTION_FIELDS,
  OPTION_FIELDS,
  QUANTITY_FIELDS,
  type QuantityName,
} from "./form-fields";

/** What the form asks for, once it is complete and right. */
export interface Request {
  readonly problem: Problem;
  readonly options: SizingOptions;
  readonly cycle?: CycleSummary;
  readonly inclineDeg: number;
  /** Set where each part gets a span of its own. The problem's span is then only the stroke. */
  readonly overrunMm?: number;
}

export interface FormResult {
  readonly errors: Partial<Record<FieldName, string>>;
  readonly solved?: Request;
  /** What is wrong with the load as a whole, where no single field is. */
  readonly fault?: Wording;
}

type Reading = FormReading<FieldName>;

export function readerOf(name: QuantityName): Reader<number> {
  return quantityReader(QUANTITY_FIELDS[name].quantity);
}

function required(reading: Reading, name: QuantityName): number {
  return reading.required(name, readerOf(name)) ?? NaN;
}

function motionOf(reading: Reading): LoadSource {
  const [massKg, strokeMm, speedMmS] = (["mass", "stroke", "speed"] as const).map((name) =>
    required(reading, name),
  );
  const options = MOTION_FIELDS.map((name) => [name, reading.optional(name, MOTION_OPTIONS[name].read)]);
  return {
    kind: "motion",
    move: {
      massKg: massKg!,
      strokeMm: strokeMm!,
      speedMmS: speedMmS!,
      rampS: rampTime(reading.required("ramp", readRamp) ?? NaN, speedMmS!),
    },
    options: Object.fromEntries(options),
  };
}

/** The options that are set, as the checks take them and as a cell would hold them. */
function optionsOf(reading: Reading, form: Form): [SizingOptions, Record<string, Value>] {
  const options: Record<string, unknown> = form.job === "checks" ? {} : { use: form.job };
  const cells = { ...options } as Record<string, Value>;
  for (const name of OPTION_FIELDS) {
    // Only a life in hours has a default.
    const need = name === "life" && form.lifeUnit !== "h" ? "required" : "optional";
    const value = reading[need]<unknown>(name, SIZING_OPTIONS[name].read);
    if (value === undefined) continue;
    const text = fullText(form, name);
    options[name] = value;
    cells[name] = typeof value === "boolean" || (typeof value === "number" && /\d/.test(text)) ? value : text;
  }
  return [options, cells];
}

function lengthsOf(
  reading: Reading,
  { life }: SizingOptions,
): { strokeMm?: number; spanMm?: number; overrunMm?: number } {
  const { errors } = reading;
  const [strokeMm, spanMm] = (["stroke", "span"] as const).map((name) =>
    reading.optional(name, readerOf(name)),
  );
  if (strokeMm === undefined && spanMm === undefined && !errors.span)
    errors.stroke ??= "Give the stroke, the span, or both.";
  if (strokeMm === undefined && typeof life === "object" && "cycles" in life)
    errors.stroke ??= "A life in cycles needs the stroke.";
  if (strokeMm! >= spanMm!)
    errors.span = "The span must be longer than the stroke. Leave it blank to have one proposed.";
  const overrunMm =
    spanMm === undefined ? (reading.optional("overrun", readerOf("overrun")) ?? 0) : undefined;
  return { strokeMm, spanMm, overrunMm };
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
  const reading = readingOf(form);
  const { errors } = reading;
  const entered = form.source === "direct" && {
    loadN: required(reading, "load"),
    speedMmS: required(reading, "speed"),
  };
  const source: LoadSource | undefined = entered
    ? { kind: "direct" }
    : form.source === "motion"
      ? motionOf(reading)
      : steps && { kind: "cycle", steps };
  const inclineDeg = reading.optional("incline", MOTION_OPTIONS.incline.read) ?? 0;
  const [options, cells] = optionsOf(reading, form);
  const { strokeMm, spanMm, overrunMm } = lengthsOf(reading, options);
  if (!reading.isValid || !source) return { errors };

  const cycle = attempt(() => summaryOf(source));
  if (cycle instanceof ScrewSheetError) return { errors, fault: cycle.wording };
  const means = cycle && { life_load: cycle.lifeLoadN, mean_speed: cycle.meanSpeedMmS, duty: cycle.duty };
  const stroke = strokeMm === undefined ? {} : { stroke: strokeMm };
  // A ramp reaches its top speed under its full load, so a motion keeps both peaks together.
  const shares = source.kind === "cycle" ? stepsText(source.steps) : undefined;
  const load = entered || { loadN: cycle!.peakLoadN, speedMmS: cycle!.topSpeedMmS };
  const problem = {
    loadCase: { ...load, spanMm: spanMm ?? strokeMm!, mounting: form.mounting },
    source,
    given: source.kind === "motion" ? cells : { ...cells, ...stroke },
    derived: { ...means, ...(source.kind === "motion" && stroke), ...(shares && { steps: shares }) },
    usesOwnParts,
  };
  const all = { ...means, ...stroke, ...(shares && { steps: readSteps("steps", shares) }), ...options };
  return { errors, solved: { problem, options: all, cycle, inclineDeg, overrunMm } };
}
