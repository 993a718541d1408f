import { MOTOR_CHECK_OPTION_HELP, SIZING_OPTION_HELP } from "../../functions/arguments/option-help";
import { FORCE, LENGTH, LOAD, MASS, orZero, SECONDS, SPEED, STEPS } from "../../src/input/quantities";
import type { Quantity } from "../../src/input/quantity";
import { MOUNTINGS } from "../../src/mechanics/shaft";
import { FAMILY_CHOICES, FIRST_MAKERS, MAKER_CHOICES } from "../ui/choices";
import type { SelectOption } from "../ui/fields";

/** The fields that are no option of a function. */
export const QUANTITY_FIELDS = {
  load: { label: "Load", quantity: LOAD },
  speed: { label: "Speed", quantity: SPEED },
  span: { label: "Span between bearings", quantity: LENGTH, whenBlank: "proposed" },
  mass: { label: "Mass", quantity: MASS },
  stroke: { label: "Stroke", quantity: LENGTH },
  ramp: { label: "Ramp time", quantity: SECONDS },
  overrun: { label: "Overrun at each end", quantity: { ...orZero(LENGTH), small: true }, whenBlank: "0" },
  preload: { label: "Preload of the nut", quantity: orZero(FORCE), whenBlank: "if listed" },
  steps_per_turn: { label: "Steps per turn", quantity: STEPS },
  microsteps: { label: "Microsteps", quantity: STEPS },
} as const satisfies Record<string, { label: string; quantity: Quantity; whenBlank?: string }>;

export const MOTION_FIELDS = {
  incline: "Incline (90 is vertical)",
  dwell: "Pause after each stroke",
  process_load: "Process load",
  guide_friction: "Guide friction",
  guide_drag: "Guide drag",
  screws: "Screws on one motor",
} as const;

const MOTOR_FIELDS = {
  idle_torque: "Idle torque",
  gear_ratio: "Gear ratio",
  gear_efficiency: "Gear efficiency",
  motor_inertia: "Motor inertia",
  motor_safety: "Torque safety",
  max_inertia_ratio: "Highest inertia ratio",
} as const;

export const OPTION_FIELDS = {
  life: "Life",
  family: "Screws",
  maker: "Maker",
  process: "Process",
  hand: "Hand",
  nut: "Nut",
  stainless: "Stainless",
  self_locking: "Must hold its load",
  on_request: "Sizes on request",
  temperature: "Temperature",
  max_backlash: "Most backlash",
  max_diameter: "Largest diameter",
  max_rpm: "Highest screw speed",
  max_torque: "Highest torque",
  max_slenderness: "Most span / diameter",
  max_sag: "Most sag",
  rank: "Rank by",
  peak_load: "Peak load",
  duty: "Duty (running share)",
  load_factor: "Load factor",
  reliability: "Reliability",
  static_safety: "Static safety",
  speed_factor: "Whirling factor",
  tension: "Only in tension",
  buckling_safety: "Buckling safety",
  buckling_length: "Buckling length",
  buckling_mounting: "Buckling mounting",
  stress_limit: "Stress limit",
  yield: "Yield strength",
  end_length: "Length of both ends",
  assembly: "Tr: assembly",
  pv_limit: "Tr: pV limit or zone",
  fi: "Tr: inertia factor",
  pressure_limit: "Tr: flank pressure",
} as const;

export type QuantityName = keyof typeof QUANTITY_FIELDS;
export type MotionName = keyof typeof MOTION_FIELDS;
export type MotorName = keyof typeof MOTOR_FIELDS;
export type OptionName = keyof typeof OPTION_FIELDS;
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
  buckling_mounting: [["", "As the mounting"], ...MOUNTINGS],
  assembly: [
    ["", "Average"],
    ["good", "Good"],
    ["low", "Low"],
  ],
};

export interface FieldLook {
  readonly label: string;
  /** Metric. */
  readonly unit?: string;
  readonly whenBlank?: string;
}

/** Where a field differs from its option's help. */
const OWN_LOOKS: Readonly<Partial<Record<FieldName, Partial<FieldLook>>>> = {
  nut: { unit: "mm" },
  pv_limit: { unit: "N/mm²·m/min" },
  yield: { whenBlank: "Tr: 300 N/mm²" },
  idle_torque: { whenBlank: "if listed" },
  motor_inertia: { whenBlank: "0" },
  motor_safety: { whenBlank: "1; a stepper 2" },
};

const LABELS = { ...MOTION_FIELDS, ...MOTOR_FIELDS, ...OPTION_FIELDS };
const HELP = { ...MOTOR_CHECK_OPTION_HELP, ...SIZING_OPTION_HELP };

export function fieldLook(name: FieldName): FieldLook {
  if (name in QUANTITY_FIELDS) {
    const { quantity, ...look } = QUANTITY_FIELDS[name as QuantityName];
    return { ...look, unit: quantity.dimension.unit || undefined };
  }
  const option = name as keyof typeof LABELS;
  const { unit, whenBlank } = HELP[option];
  return { label: LABELS[option], unit, whenBlank: whenBlank.replace(/;.*/, ""), ...OWN_LOOKS[name] };
}
