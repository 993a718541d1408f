import { readFamily, readHand, readProcess } from "../catalog/families";
import type { Value } from "../cells";
import { attempt } from "../errors";
import { choiceOf, listOf, quantityReader, readFlag, type Reader } from "../input/choice";
import { readAssemblyDivisor, readInertiaFactor, readPvLimit, readReliability } from "../input/factors";
import { readMounting } from "../input/mounting";
import type { OptionsOf } from "../input/options";
import * as kinds from "../input/quantities";
import type { Quantity } from "../input/quantity";
import { DIMENSIONS } from "../input/units";
import { readLife } from "./life-option";
import { readNutOption } from "./nut-option";
import { readSteps } from "./steps";
import { readSupportUnit } from "./support-units";

export const DEFAULT_LIFE_H = 20_000;
export const DEFAULT_LIMIT = 20;

export const USE_NAMES = ["positioning", "transfer", "pressing", "lifting", "adjusting"] as const;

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

export const SIZING_OPTIONS = {
  family: listOf(readFamily),
  maker: readMakers,
  hand: readHand,
  nut: readNutOption,
  life: readLife,
  duty: quantityReader(kinds.SHARE),
  peak_load: quantityReader(kinds.LOAD),
  life_load: quantityReader(kinds.LOAD),
  mean_speed: quantityReader(kinds.SPEED),
  load_factor: quantityReader(kinds.LOAD_FACTOR),
  reliability: readReliability,
  static_safety: quantityReader(kinds.SAFETY),
  buckling_safety: quantityReader(kinds.SAFETY),
  speed_factor: quantityReader(kinds.SPEED_FACTOR),
  buckling_length: quantityReader(kinds.LENGTH),
  // The cell is kept, since a mounting's number is only valid for some parts.
  buckling_mounting: (name: string, cell: Value) => ({ ends: readMounting(name, cell), cell }),
  tension: readFlag,
  assembly: readAssemblyDivisor,
  pv_limit: readPvLimit,
  fi: readInertiaFactor,
  temperature: quantityReader(kinds.TEMPERATURE),
  self_locking: readSelfLocking,
  max_rpm: quantityReader(kinds.RPM),
  max_torque: quantityReader(kinds.TORQUE),
  max_diameter: quantityReader(kinds.DIAMETER_LIMIT),
  on_request: readFlag,
  rank: choiceOf(["size", "torque", "life", "drive"]),
  limit: quantityReader(kinds.ROW_LIMIT),
  use: choiceOf(USE_NAMES),
  process: listOf(readProcess),
  stroke: quantityReader(kinds.LENGTH),
  steps: readSteps,
  stress_limit: quantityReader(kinds.STRESS),
  yield: quantityReader(kinds.STRESS),
  pressure_limit: quantityReader(kinds.STRESS),
  end_length: quantityReader(kinds.orZero(kinds.LENGTH)),
  max_slenderness: quantityReader(SLENDERNESS),
  max_sag: quantityReader({ ...kinds.LENGTH, small: true }),
  max_backlash: quantityReader(kinds.orZero(kinds.PLAY)),
  stainless: readFlag,
  support: readSupportUnit,
} as const;

export type SizingOptions = OptionsOf<typeof SIZING_OPTIONS>;
