import { MOTOR_CHECK_OPTIONS, type OptionRole, optionsWithRole, SIZING_OPTIONS } from "../../src/core";
import type { Option } from "../../src/input/options";
import { ALLOWED_ERROR, LENGTH, LOAD, MASS, orZero, SECONDS, SPEED, STEPS } from "../../src/input/quantities";
import type { Quantity } from "../../src/input/quantity";
import { MOUNTINGS, SOFT_STEEL_YIELD } from "../../src/mechanics/shaft";
import { amount, sentence, type Wording } from "../../src/sentence";
import { FAMILY_CHOICES, FIRST_MAKERS, MAKER_CHOICES } from "../ui/choices";
import type { SelectOption } from "../ui/fields";

/** The fields that are no option of a function. */
export const QUANTITY_FIELDS = {
  load: { label: "Load", quantity: LOAD },
  speed: { label: "Speed", quantity: SPEED },
  span: { label: "Span between bearings", quantity: LENGTH, whenBlank: "proposed" },
  mass: { label: "Mass", quantity: MASS },
  stroke: { label: "Stroke", quantity: LENGTH },
  ramp: { label: "Ramp time", quantity: SECONDS, whenBlank: "or 0.5 m/s²" },
  overrun: { label: "Overrun at each end", quantity: { ...orZero(LENGTH), small: true }, whenBlank: "0" },
  allowed_error: { label: "Allowed error", quantity: ALLOWED_ERROR },
  steps_per_turn: { label: "Steps per turn", quantity: STEPS },
  microsteps: { label: "Microsteps", quantity: STEPS },
} as const satisfies Record<string, { label: string; quantity: Quantity; whenBlank?: string }>;

export const MOTION_FIELDS = [
  "incline",
  "dwell",
  "process_load",
  "guide_friction",
  "guide_drag",
  "screws",
] as const;

function fieldsWithRole(...roles: OptionRole[]): OptionName[] {
  return optionsWithRole(...roles).filter((name): name is OptionName => "label" in SIZING_OPTIONS[name]);
}

/** The two folded sections. Life stands in the form itself. */
export const REQUIREMENT_FIELDS = fieldsWithRole("filter", "ranking", "switch", "requirement").filter(
  (name) => name !== "life",
);
export const FACTOR_FIELDS = fieldsWithRole("load", "factor");
/** They stand in the section on accuracy, and choose no part. */
export const ACCURACY_FIELDS = fieldsWithRole("accuracy");
export const OPTION_FIELDS: readonly OptionName[] = ["life", ...REQUIREMENT_FIELDS, ...FACTOR_FIELDS];

/** The options that have a label, and so a field. */
type Labelled<Table> = {
  [Name in keyof Table]: Table[Name] extends { label: string } ? Name : never;
}[keyof Table];

export type QuantityName = keyof typeof QUANTITY_FIELDS;
type MotionName = (typeof MOTION_FIELDS)[number];
export type MotorName = Exclude<Labelled<typeof MOTOR_CHECK_OPTIONS>, MotionName>;
type OptionName = Labelled<typeof SIZING_OPTIONS>;
export type FieldName = QuantityName | MotionName | MotorName | OptionName;

const NO_OR_YES: readonly SelectOption<string>[] = [
  ["", "No"],
  ["TRUE", "Yes"],
];

/** The first is blank, and stands for the default. */
export const FIELD_CHOICES: Readonly<Partial<Record<FieldName, readonly SelectOption<string>[]>>> = {
  family: [["", "All"], ["all", "Every kind"], ...FAMILY_CHOICES.slice(1)],
  maker: [["", FIRST_MAKERS.join(", ")], ["all", "All"], ...MAKER_CHOICES.slice(1)],
  process: [["", "No limit"], "rolled", "peeled", "ground", "any"],
  hand: [
    ["", "Right"],
    ["LH", "Left"],
  ],
  rank: [["", "Diameter"], "size", "torque", "life", "drive"],
  self_locking: [
    ["", "Not checked"],
    ["FALSE", "No"],
    ["at rest", "At rest"],
    ["TRUE", "Under vibration too"],
  ],
  stainless: NO_OR_YES,
  on_request: NO_OR_YES,
  tension: NO_OR_YES,
  one_sided: NO_OR_YES,
  buckling_mounting: [["", "As the mounting"], ...MOUNTINGS],
  assembly: [
    ["", "Average"],
    ["good", "Good"],
    ["low", "Low"],
  ],
};

export interface FieldLook {
  readonly label: string;
  /** The metric unit. */
  readonly unit?: string;
  readonly whenBlank?: Wording;
}

/** Where a field differs from its option's help. */
const OWN_LOOKS: Readonly<Partial<Record<FieldName, Partial<FieldLook>>>> = {
  nut: { unit: "mm" },
  preload: { whenBlank: "N, or % of C" },
  tilt: { unit: "arcsec" },
  pv_limit: { unit: "N/mm²·m/min" },
  yield: { whenBlank: sentence`Tr: ${amount(SOFT_STEEL_YIELD, "N/mm²")}` },
  idle_torque: { whenBlank: "if listed" },
  motor_inertia: { whenBlank: "0" },
  motor_safety: { whenBlank: "1; a stepper 2" },
};

const OPTIONS: Readonly<Record<string, Option>> = { ...MOTOR_CHECK_OPTIONS, ...SIZING_OPTIONS };

export function fieldLook(name: FieldName): FieldLook {
  if (name in QUANTITY_FIELDS) {
    const { quantity, ...look } = QUANTITY_FIELDS[name as QuantityName];
    return { ...look, unit: quantity.dimension.unit || undefined };
  }
  const { label, unit, whenBlank } = OPTIONS[name]!;
  // What follows a semicolon is about other kinds of screw or motor, and too long for a field.
  return { label: label!, unit, whenBlank: whenBlank.split(";")[0], ...OWN_LOOKS[name] };
}
