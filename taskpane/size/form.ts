import { splitQuantity } from "../../src/input/quantity";
import type { Mounting } from "../../src/mechanics/shaft";
import type { UseName } from "../../src/sizing/options/uses";
import { FormReading } from "../ui/reading";
import { converted, INCH, METRIC, type Units } from "../ui/units";
import { fieldLook, type FieldName } from "./form-fields";

/** `checks` sets no option. */
export type Job = UseName | "checks";
export type LifeUnit = "h" | "km" | "cycles";
type Texts = Readonly<Partial<Record<FieldName, string>>>;

export interface Form {
  readonly job: Job;
  readonly source: "direct" | "motion" | "cycle";
  readonly mounting: Mounting;
  readonly lifeUnit: LifeUnit;
  readonly isInch: boolean;
  /** As typed. They are converted only for display, so that the switch changes no result. */
  readonly texts: Texts;
  /** For each field that the user has edited, whether that was in inch units. */
  readonly typedInInch: Readonly<Partial<Record<FieldName, boolean>>>;
}

const ROUTER = {
  mass: "40",
  stroke: "850",
  speed: "150",
  ramp: "0.1",
  process_load: "500",
  dwell: "1",
  load: "1000",
};

/** A typical axis for each job. */
const EXAMPLES: Readonly<Record<Job, readonly [Form["source"], Texts]>> = {
  positioning: ["motion", ROUTER],
  transfer: ["motion", { mass: "30", stroke: "1000", speed: "1000", ramp: "0.2", dwell: "1", load: "300" }],
  pressing: [
    "motion",
    { mass: "50", stroke: "250", speed: "20", ramp: "0.1", process_load: "20000", dwell: "5", load: "20000" },
  ],
  lifting: [
    "motion",
    { mass: "500", stroke: "600", speed: "10", ramp: "0.5", incline: "90", dwell: "600", load: "5000" },
  ],
  adjusting: ["direct", { mass: "20", stroke: "300", speed: "10", ramp: "0.2", dwell: "600", load: "500" }],
  machining: [
    "motion",
    { mass: "150", stroke: "500", speed: "100", ramp: "0.1", process_load: "1000", dwell: "1", load: "1500" },
  ],
  checks: ["motion", ROUTER],
};

function example(job: Job): Pick<Form, "job" | "source" | "texts"> {
  const [source, texts] = EXAMPLES[job];
  const common = {
    incline: "0",
    guide_friction: "0.003",
    overrun: "10",
    steps_per_turn: "200",
    microsteps: "16",
  };
  return { job, source, texts: { ...common, ...texts } };
}

export const STARTING_FORM: Form = {
  ...example("positioning"),
  mounting: "fixed-supported",
  lifeUnit: "h",
  isInch: false,
  typedInInch: {},
};

export function isSlidingJob(job: Job): boolean {
  return job === "lifting" || job === "adjusting";
}

/** With a sliding nut, the life applies to the bearings alone. Such an axis mostly stands still, so it is short. */
const SLIDING_LIFE_H = "1000";

/** While the user has typed nothing, a job fills in its example. After that it sets only its incline and its life. */
export function withJob(form: Form, job: Job): Form {
  const { typedInInch: typed } = form;
  const isUntouched = Object.keys(typed).length === 0;
  const next = isUntouched ? example(job) : { ...form, job };
  const texts = { ...next.texts };
  if (job === "lifting" && !("incline" in typed)) texts.incline = "90";
  if (form.lifeUnit === "h" && !("life" in typed)) texts.life = isSlidingJob(job) ? SLIDING_LIFE_H : "";
  return { ...form, job, texts, source: form.source === EXAMPLES[form.job][0] ? next.source : form.source };
}

export function withText(form: Form, name: FieldName, text: string): Form {
  return {
    ...form,
    texts: { ...form.texts, [name]: text },
    typedInInch: { ...form.typedInInch, [name]: form.isInch },
  };
}

export function unitsOf({ isInch }: Form): Units {
  return isInch ? INCH : METRIC;
}

/** What a bare number in the field means. */
export function unitOf(form: Form, name: FieldName, isInch: boolean = form.isInch): string | undefined {
  const { unit } = fieldLook(name);
  return name === "life" ? form.lifeUnit : unit && (isInch ? INCH : METRIC).unit(unit);
}

function typedUnit(form: Form, name: FieldName): string | undefined {
  return unitOf(form, name, form.typedInInch[name] ?? false);
}

/** The text with its unit written out, where that is not the one which the readers take for granted. */
export function fullText(form: Form, name: FieldName): string {
  const [text, unit] = [form.texts[name]?.trim() ?? "", typedUnit(form, name)];
  return unit !== (name === "tilt" ? "°" : fieldLook(name).unit) && splitQuantity(`${text} in`)?.rest === "in"
    ? `${text} ${unit}`
    : text;
}

/** A number for a field, to four digits or more. Three decimals could be read as thousands. */
export function fieldText(value: number): string {
  const text = String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
  return /^-?[1-9]\d*\.\d{3}$/.test(text) ? value.toFixed(4) : text;
}

export function shownText(form: Form, name: FieldName): string {
  const [text, from, to] = [form.texts[name] ?? "", typedUnit(form, name), unitOf(form, name)];
  if (from === to) return text;
  const number = splitQuantity(text);
  const isBare = number?.rest === "" && number.asThousands === undefined;
  return isBare ? fieldText(converted(number.value, from!, to!)) : fullText(form, name);
}

export function readingOf(form: Form): FormReading<FieldName> {
  const texts = (Object.keys(form.texts) as FieldName[]).map((name) => [name, fullText(form, name)]);
  return new FormReading<FieldName>(
    Object.fromEntries(texts),
    (name) => fieldLook(name).label,
    unitsOf(form),
  );
}
