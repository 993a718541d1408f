import { type Part, readSpeedyNut, RONDO_SCOPE, SPEEDY_SCOPE, withSpeedyNut } from "../../src/core";
import { DIAMETER, FORCE, LEAD, orZero, SLIDING_SPEED } from "../../src/input/quantities";
import {
  circumferentialSpeed,
  highestSpeed,
  loadFactor,
  permissibleLoad,
} from "../../src/mechanics/polymer-nut";
import { LOAD_ABOVE_ZERO, SPEED_OR_ZERO } from "../arguments/common";
import { part } from "../arguments/parts";
import { choice, quantity } from "../arguments/plain";
import { type CellArgument, valueFunction } from "../declaration";

interface Screw {
  readonly diameter: number;
  readonly lead: number;
  readonly rating: number;
}

function screwOf({ nominal_mm, lead_mm, static_N }: Part): Screw {
  return { diameter: nominal_mm, lead: lead_mm, rating: static_N! };
}

const SPEEDY = part("screw", SPEEDY_SCOPE, screwOf);
const RONDO = part("screw", RONDO_SCOPE, screwOf);

/** Reads as the static rating of the screw with that nut. */
const NUT_RATING: CellArgument<number> = {
  ...choice("nut", readSpeedyNut),
  whenBlank: "the nut that screw names, or SFM",
  readsPart: true,
  read: (cell, screw) =>
    (cell === null ? screw! : withSpeedyNut(screw!, readSpeedyNut("nut", cell))).static_N!,
};

function loadAt(screw: Screw, speed: number, rating: number = screw.rating): number {
  return permissibleLoad(screw.diameter, screw.lead, rating, speed);
}

function speedAt(screw: Screw, load: number, rating: number = screw.rating): number {
  return highestSpeed(screw.diameter, screw.lead, rating, load);
}

export const POLYMER_FUNCTIONS = [
  valueFunction({
    name: "SCREW.FPER",
    args: [
      quantity("diameter", DIAMETER),
      quantity("lead", LEAD),
      quantity("static_rating", FORCE),
      SPEED_OR_ZERO,
    ],
    calculate: permissibleLoad,
  }),
  valueFunction({
    name: "SPEEDY.FPER",
    args: [SPEEDY, SPEED_OR_ZERO, NUT_RATING],
    calculate: loadAt,
  }),
  valueFunction({
    name: "SPEEDY.VMAX",
    args: [SPEEDY, LOAD_ABOVE_ZERO, NUT_RATING],
    calculate: speedAt,
  }),
  valueFunction({
    name: "SPEEDY.VC",
    args: [SPEEDY, SPEED_OR_ZERO],
    calculate: (screw, speed) => circumferentialSpeed(screw.diameter, screw.lead, speed),
  }),
  valueFunction({
    name: "SPEEDY.FL",
    args: [quantity("circumferential_speed", orZero(SLIDING_SPEED))],
    calculate: loadFactor,
  }),
  valueFunction({
    name: "RONDO.FPER",
    args: [RONDO, SPEED_OR_ZERO],
    calculate: loadAt,
  }),
  valueFunction({
    name: "RONDO.VMAX",
    args: [RONDO, LOAD_ABOVE_ZERO],
    calculate: speedAt,
  }),
];
