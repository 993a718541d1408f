import { MOTION_OPTION_HELP, SIZING_OPTION_HELP } from "../../functions/arguments/option-help";
import { LENGTH, LOAD, MASS, SECONDS, SPEED } from "../../src/input/quantities";
import { type Mounting, MOUNTINGS } from "../../src/mechanics/shaft";
import { FAMILY_CHOICES, MAKER_CHOICES } from "../ui/choices";
import type { SelectOption } from "../ui/fields";

export const QUANTITY_FIELDS = {
  load: { label: "Load", quantity: LOAD },
  speed: { label: "Speed", quantity: SPEED },
  span: { label: "Span between bearings", quantity: LENGTH },
  mass: { label: "Mass", quantity: MASS },
  stroke: { label: "Stroke", quantity: LENGTH },
  ramp: { label: "Ramp time", quantity: SECONDS },
} as const;

export const MOTION_FIELDS = {
  incline: "Incline (90 is vertical)",
  dwell: "Pause after each stroke",
  guide_friction: "Guide friction",
  guide_drag: "Guide drag",
  process_load: "Process load",
  motor_inertia: "Motor inertia",
  gear_ratio: "Gear ratio",
} as const;

export const OPTION_FIELDS = {
  family: "Screws",
  life: "Life of a ball screw",
  maker: "Maker",
  hand: "Hand",
  rank: "Rank by",
  nut: "Nut",
  self_locking: "Must hold its load",
  on_request: "Sizes on request",
  duty: "Duty (running share)",
  temperature: "Temperature",
  peak_load: "Peak load",
  max_diameter: "Largest diameter",
  max_rpm: "Highest screw speed",
  max_torque: "Highest torque",
  load_factor: "Load factor",
  reliability: "Reliability",
  static_safety: "Static safety",
  speed_factor: "Whirling factor",
  tension: "Only in tension",
  buckling_safety: "Buckling safety",
  buckling_length: "Buckling length",
  buckling_mounting: "Buckling mounting",
  assembly: "Tr: assembly",
  pv_limit: "Tr: pV limit or zone",
  fi: "Tr: inertia factor",
} as const;

export type QuantityName = keyof typeof QUANTITY_FIELDS;
export type MotionName = keyof typeof MOTION_FIELDS;
export type OptionName = keyof typeof OPTION_FIELDS;
export type FieldName = QuantityName | MotionName | OptionName;

const NO_OR_YES: readonly SelectOption<string>[] = [
  ["", "No"],
  ["TRUE", "Yes"],
];

/** Blank stands for the default. */
export const FIELD_CHOICES: Readonly<Partial<Record<FieldName, readonly SelectOption<string>[]>>> = {
  family: FAMILY_CHOICES,
  maker: MAKER_CHOICES,
  hand: [
    ["", "Right"],
    ["LH", "Left"],
  ],
  rank: [
    ["", "Size"],
    ["torque", "Torque"],
    ["life", "Life"],
  ],
  self_locking: NO_OR_YES,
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
  readonly unit?: string;
  readonly placeholder?: string;
}

export function fieldLook(name: FieldName): FieldLook {
  if (name in QUANTITY_FIELDS) {
    const { label, quantity } = QUANTITY_FIELDS[name as QuantityName];
    return { label, unit: quantity.dimension.unit };
  }
  const option = name as MotionName | OptionName;
  const { unit, whenBlank } = { ...MOTION_OPTION_HELP, ...SIZING_OPTION_HELP }[option];
  return {
    label: { ...MOTION_FIELDS, ...OPTION_FIELDS }[option],
    unit,
    placeholder: whenBlank.replace(/;.*/, ""),
  };
}

export interface Form {
  readonly source: "direct" | "motion" | "cycle";
  readonly mounting: Mounting;
  readonly texts: Readonly<Partial<Record<FieldName, string>>>;
}

export const STARTING_FORM: Form = {
  source: "direct",
  mounting: "fixed-supported",
  texts: {
    load: "1000",
    speed: "100",
    span: "600",
    life: "20000",
    mass: "40",
    stroke: "500",
    ramp: "0.2",
    incline: "0",
    dwell: "2",
    guide_friction: "0.003",
  },
};
