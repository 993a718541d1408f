import { readFamily, readHand } from "../catalog/families";
import type { Value } from "../cells";
import { choiceOf, listOf, quantityReader, readFlag, type Reader } from "../input/choice";
import { readAssemblyDivisor, readInertiaFactor, readPvLimit, readReliability } from "../input/factors";
import { readMounting } from "../input/mounting";
import type { OptionsOf } from "../input/options";
import * as kinds from "../input/quantities";
import { readNutOption } from "./nut-option";

export const DEFAULT_LIFE_H = 20_000;
export const DEFAULT_LIMIT = 20;

const readMakers: Reader<string[]> = (_, cell) =>
  String(cell)
    .split(/[,+/|]/)
    .map((maker) => maker.trim())
    .filter(Boolean);

export const SIZING_OPTIONS = {
  family: listOf(readFamily),
  maker: readMakers,
  hand: readHand,
  nut: readNutOption,
  life: quantityReader(kinds.HOURS),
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
  self_locking: readFlag,
  max_rpm: quantityReader(kinds.RPM),
  max_torque: quantityReader(kinds.TORQUE),
  max_diameter: quantityReader(kinds.DIAMETER_LIMIT),
  on_request: readFlag,
  rank: choiceOf(["size", "torque", "life"]),
  limit: quantityReader(kinds.ROW_LIMIT),
} as const;

export type SizingOptions = OptionsOf<typeof SIZING_OPTIONS>;
