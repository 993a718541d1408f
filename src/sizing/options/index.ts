import { readFamily, readHand, readProcess } from "../../catalog/families";
import type { Value } from "../../cells";
import { attempt } from "../../errors";
import { listed } from "../../format";
import { choiceOf, listOf, quantityReader, readFlag, type Reader } from "../../input/choice";
import { readAssemblyDivisor, readInertiaFactor, readPvLimit, readReliability } from "../../input/factors";
import { readMounting } from "../../input/mounting";
import type { Option, OptionsOf } from "../../input/options";
import * as kinds from "../../input/quantities";
import type { Quantity } from "../../input/quantity";
import { DIMENSIONS } from "../../input/units";
import type { FixedUnit } from "../../makers/support-unit";
import { ACCURACY_CLASSES } from "../../mechanics/tolerance";
import { readLife } from "./life";
import { readNutOption } from "./nut";
import { readPreload } from "../../input/preload";
import { readSteps } from "./steps";
import { readSupportUnit } from "../bearings/units";

export const DEFAULT_LIFE_H = 20_000;
export const DEFAULT_LIMIT = 20;

export const USE_NAMES = [
  "positioning",
  "transfer",
  "pressing",
  "lifting",
  "adjusting",
  "machining",
] as const;

const readMakers: Reader<string[]> = (_, cell) =>
  String(cell)
    .split(/[,+/|]/)
    .map((maker) => maker.trim())
    .filter(Boolean);

const readHolding = choiceOf(["TRUE", "FALSE", "at rest"]);

/** `true` asks for a screw that holds under vibration too. */
const readSelfLocking: Reader<boolean | "at rest"> = (name, cell) => {
  const flag = attempt(() => readFlag(name, cell));
  return typeof flag === "boolean" ? flag : (readHolding(name, cell) as "at rest");
};

const SLENDERNESS: Quantity = {
  dimension: DIMENSIONS.count,
  min: 1,
  max: 10_000,
  hint: "It is the span over the diameter, such as 60.",
};

const TILT: Quantity = {
  dimension: DIMENSIONS.angle,
  min: 0,
  max: 1,
  small: true,
  hint: 'A bare number is in degrees: write "10 arcsec".',
};

const readSupportWord = choiceOf(["any", "none"]);

const readSupport: Reader<FixedUnit | "any" | false> = (name, cell) => {
  const word = readSupportWord.find(cell);
  return word ? word === "any" && word : readSupportUnit(name, cell);
};

export type OptionRole =
  /** It says which parts compete, and does nothing to the checks of one. */
  | "filter"
  /** It orders or shortens the list of those that pass. */
  | "ranking"
  /** It decides which checks there are, or a part's figures. Plain formulas cannot follow a change of it. */
  | "switch"
  /** A limit that the user asks for. */
  | "requirement"
  /** It says more of the load or the move. */
  | "load"
  /** A safety or a limit of a method. The result says so where a part has no check that takes it. */
  | "factor"
  /** It goes into the error budget of SCREW.ACCURACY, and into no check. */
  | "accuracy";

export interface SizingOption extends Option {
  readonly role: OptionRole;
  /** Set where its default goes by the kind of screw, so that a sheet for any part must leave it open. */
  readonly hasDefaultByPart?: boolean;
}

/** The worksheet functions, their help, the Size tab and the sheets all take the options from here. A new one goes last. */
export const SIZING_OPTIONS = {
  family: {
    label: "Screws",
    read: listOf(readFamily),
    meaning: "Families that compete; ball and slide are groups",
    whenBlank: "all",
    role: "filter",
  },
  maker: {
    label: "Maker",
    read: readMakers,
    meaning: "Makers that compete, or all; use admits all but trade",
    whenBlank: "Eichenberger, WMH, Conti",
    role: "filter",
  },
  hand: { label: "Hand", read: readHand, meaning: "RH or LH", whenBlank: "RH", role: "filter" },
  nut: {
    label: "Nut",
    read: readNutOption,
    meaning: "A nut type, or a Tr nut's material, length or area, as in POM 30 mm",
    whenBlank: "standard; Tr: bronze, 3·d long",
    role: "switch",
  },
  life: {
    label: "Life",
    read: readLife,
    meaning: "Of a ball screw: running hours, km, or cycles out and back",
    whenBlank: "20000",
    unit: "h",
    role: "requirement",
  },
  duty: {
    label: "Duty (running share)",
    read: quantityReader(kinds.SHARE),
    meaning: "Running share, for polymer nuts and the pV zone of a use; it never scales life",
    whenBlank: "10 %",
    role: "load",
  },
  peak_load: {
    label: "Peak load",
    read: quantityReader(kinds.LOAD),
    meaning: "For buckling, stress, static load and torque",
    whenBlank: "the load",
    unit: "N",
    role: "load",
  },
  life_load: {
    label: "Mean load",
    read: quantityReader(kinds.LOAD),
    meaning: "Mean load, for life alone",
    whenBlank: "the load",
    unit: "N",
    role: "load",
  },
  mean_speed: {
    read: quantityReader(kinds.SPEED),
    meaning: "Mean running speed, for life alone",
    whenBlank: "the speed",
    unit: "mm/s",
    role: "load",
  },
  load_factor: {
    label: "Load factor",
    read: quantityReader(kinds.LOAD_FACTOR),
    meaning: "f_w on the load, for life and a sliding nut; use sets it by speed and stroke",
    whenBlank: "1",
    role: "factor",
  },
  reliability: {
    label: "Reliability",
    read: readReliability,
    meaning: "Of the life, 90 to 99 %",
    whenBlank: "90",
    role: "factor",
  },
  static_safety: {
    label: "Static safety",
    read: quantityReader(kinds.SAFETY),
    meaning: "Divides a ball screw's C₀, and where given a polymer nut's",
    whenBlank: "2",
    role: "factor",
    hasDefaultByPart: true,
  },
  buckling_safety: {
    label: "Buckling safety",
    read: quantityReader(kinds.SAFETY),
    meaning: "Divides the buckling load",
    whenBlank: "3",
    role: "factor",
  },
  speed_factor: {
    label: "Whirling factor",
    read: quantityReader(kinds.SPEED_FACTOR),
    meaning: "Share of the critical speed; Tr takes assembly instead",
    whenBlank: "0.8",
    role: "factor",
  },
  buckling_length: {
    label: "Buckling length",
    read: quantityReader(kinds.LENGTH),
    meaning: "Longest length under compression",
    whenBlank: "the span",
    unit: "mm",
    role: "factor",
  },
  // The cell is kept, since a mounting's number is only valid for some parts.
  buckling_mounting: {
    label: "Buckling mounting",
    read: (name: string, cell: Value) => ({ ends: readMounting(name, cell), cell }),
    meaning: "End conditions for buckling",
    whenBlank: "the mounting",
    role: "factor",
  },
  tension: {
    label: "Only in tension",
    read: readFlag,
    meaning: "TRUE where the screw is only pulled, so cannot buckle",
    whenBlank: "FALSE",
    role: "switch",
  },
  assembly: {
    label: "Tr: assembly",
    read: readAssemblyDivisor,
    meaning: "Tr whirling: good, average, low or a divisor",
    whenBlank: "average",
    role: "factor",
  },
  pv_limit: {
    label: "Tr: pV limit or zone",
    read: readPvLimit,
    meaning: "Bronze zone A, B or C; a number for other nuts",
    whenBlank: "A",
    role: "factor",
  },
  fi: {
    label: "Tr: inertia factor",
    read: readInertiaFactor,
    meaning: "Conti's factor for inertia forces, on pv_limit",
    whenBlank: "1",
    role: "factor",
  },
  temperature: {
    label: "Temperature",
    read: quantityReader(kinds.TEMPERATURE),
    meaning: "Operating temperature",
    whenBlank: "not checked",
    unit: "°C",
    role: "requirement",
  },
  self_locking: {
    label: "Must hold its load",
    read: readSelfLocking,
    meaning: "TRUE where the screw must hold its load; or at rest",
    whenBlank: "FALSE",
    role: "switch",
  },
  max_rpm: {
    label: "Highest screw speed",
    read: quantityReader(kinds.RPM),
    meaning: "Highest speed of the screw",
    whenBlank: "no limit",
    unit: "rpm",
    role: "requirement",
  },
  max_torque: {
    label: "Highest torque",
    read: quantityReader(kinds.TORQUE),
    meaning: "Highest driving torque",
    whenBlank: "no limit",
    unit: "N·m",
    role: "requirement",
  },
  max_diameter: {
    label: "Largest diameter",
    read: quantityReader(kinds.DIAMETER_LIMIT),
    meaning: "Largest nominal diameter",
    whenBlank: "no limit",
    unit: "mm",
    role: "requirement",
  },
  on_request: {
    label: "Sizes on request",
    read: readFlag,
    meaning: "TRUE admits sizes and lengths made on request",
    whenBlank: "FALSE",
    role: "switch",
  },
  rank: {
    label: "Rank by",
    read: choiceOf(["size", "torque", "life", "drive"]),
    meaning: "size, torque, life or drive",
    whenBlank: "size",
    role: "ranking",
  },
  limit: {
    read: quantityReader(kinds.ROW_LIMIT),
    meaning: "The most rows of SCREW.SELECT",
    whenBlank: "20",
    role: "ranking",
  },
  use: {
    read: choiceOf(USE_NAMES),
    meaning: `${listed(USE_NAMES)}; it sets other options`,
    whenBlank: "checks only",
    role: "switch",
  },
  process: {
    label: "Process",
    read: listOf(readProcess),
    meaning: "rolled, peeled, ground or any",
    whenBlank: "any",
    role: "filter",
  },
  stroke: {
    read: quantityReader(kinds.LENGTH),
    meaning: "Travel of the nut, which must fit into the span",
    whenBlank: "not checked",
    unit: "mm",
    role: "load",
  },
  steps: {
    read: readSteps,
    meaning: "A cycle's steps, for a sliding nut: 5% @ 100% | 100% @ 1%",
    whenBlank: "the load at the speed",
    role: "load",
  },
  stress_limit: {
    label: "Stress limit",
    read: quantityReader(kinds.STRESS),
    meaning: "On the root",
    whenBlank: "147",
    unit: "N/mm²",
    role: "factor",
  },
  yield: {
    label: "Yield strength",
    read: quantityReader(kinds.STRESS),
    meaning: "Of the shaft's steel, for Johnson's buckling load",
    whenBlank: "Tr, Acme, square: 300",
    unit: "N/mm²",
    role: "factor",
    hasDefaultByPart: true,
  },
  pressure_limit: {
    label: "Tr: flank pressure",
    read: quantityReader(kinds.STRESS),
    meaning: "On the flanks of a Tr, Acme or square nut; required for a plastic one",
    whenBlank: "15",
    unit: "N/mm²",
    role: "factor",
    hasDefaultByPart: true,
  },
  end_length: {
    label: "Length of both ends",
    read: quantityReader(kinds.orZero(kinds.LENGTH)),
    meaning: "Of both bearing seats together",
    whenBlank: "4·d",
    unit: "mm",
    role: "factor",
    hasDefaultByPart: true,
  },
  max_slenderness: {
    label: "Most span / diameter",
    read: quantityReader(SLENDERNESS),
    meaning: "Highest span over diameter",
    whenBlank: "no limit",
    role: "requirement",
  },
  max_sag: {
    label: "Most sag",
    read: quantityReader({ ...kinds.LENGTH, small: true }),
    meaning: "Of a horizontal shaft under its own weight",
    whenBlank: "no limit",
    unit: "mm",
    role: "requirement",
  },
  max_backlash: {
    label: "Most backlash",
    read: quantityReader(kinds.orZero(kinds.PLAY)),
    meaning: "Largest axial play of the nut",
    whenBlank: "no limit",
    unit: "mm",
    role: "requirement",
  },
  stainless: {
    label: "Stainless",
    read: readFlag,
    meaning: "TRUE where the standard screw must be stainless",
    whenBlank: "FALSE",
    role: "switch",
  },
  support: {
    read: readSupport,
    meaning: "A fixed support unit to check too, such as THK BK12; any takes a paired one that passes",
    whenBlank: "not checked",
    role: "switch",
  },
  preload: {
    label: "Preload of the nut",
    read: readPreload,
    meaning: "A force, a share of C such as 5%, or least; a selection then keeps to nuts that are made so",
    whenBlank: "only where it is sold so",
    unit: "N",
    role: "switch",
  },
  max_lost_motion: {
    label: "Most lost motion",
    read: quantityReader(kinds.LOST_MOTION),
    meaning: "Give and play as the peak load reverses; it needs a bearing, and else takes support=any",
    whenBlank: "no limit",
    unit: "mm",
    role: "requirement",
  },
  bearing_stiffness: {
    label: "Bearing stiffness",
    read: quantityReader(kinds.STIFFNESS),
    meaning: "Of one fixed bearing",
    whenBlank: "the support unit's",
    unit: "N/µm",
    role: "factor",
  },
  play: {
    label: "Play of the nut",
    read: quantityReader(kinds.orZero(kinds.LOST_MOTION)),
    meaning: "Axial play of the nut, in place of its maker's",
    whenBlank: "its maker's",
    unit: "mm",
    role: "factor",
  },
  class: {
    read: choiceOf(ACCURACY_CLASSES),
    meaning: "Accuracy class, for SCREW.ACCURACY",
    whenBlank: "as in the part's name",
    role: "accuracy",
  },
  warming: {
    label: "Warming of the screw",
    read: quantityReader(kinds.WARMING),
    meaning: "Of the screw, for SCREW.ACCURACY",
    whenBlank: "none",
    unit: "K",
    role: "accuracy",
  },
  offset: {
    label: "Offset from the screw",
    read: quantityReader(kinds.orZero(kinds.LENGTH)),
    meaning: "Of the working point from the screw, for SCREW.ACCURACY",
    whenBlank: "none",
    unit: "mm",
    role: "accuracy",
  },
  tilt: {
    label: "Tilt of the carriage",
    read: quantityReader(TILT),
    meaning: "Pitch or yaw of the carriage, such as 10 arcsec, for SCREW.ACCURACY",
    whenBlank: "none",
    unit: "°",
    role: "accuracy",
  },
  one_sided: {
    label: "Positions from one side",
    read: readFlag,
    meaning: "TRUE where the play does not count, for SCREW.ACCURACY",
    whenBlank: "FALSE",
    role: "accuracy",
  },
  mass: {
    read: quantityReader(kinds.MASS),
    meaning: "Moving mass, for the frequency in SCREW.ACCURACY",
    whenBlank: "none",
    unit: "kg",
    role: "accuracy",
  },
} as const satisfies Record<string, SizingOption>;

export type SizingOptions = OptionsOf<typeof SIZING_OPTIONS>;
export type SizingOptionName = keyof SizingOptions;

export function sizingOption(name: SizingOptionName): SizingOption {
  return SIZING_OPTIONS[name];
}

/** In the order of the table. */
export function optionsWithRole(...roles: OptionRole[]): SizingOptionName[] {
  const names = Object.keys(SIZING_OPTIONS) as SizingOptionName[];
  return names.filter((name) => roles.includes(SIZING_OPTIONS[name].role));
}
