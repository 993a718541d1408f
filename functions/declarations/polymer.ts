/* eslint-disable no-restricted-imports -- SPEEDY.* and RONDO.* are one maker's own functions. */
import type { Part } from "../../src/catalog/part";
import { EICHENBERGER_MAIN } from "../../src/catalog/tables/sources";
import { RONDO_SCOPE, SPEEDY_SCOPE } from "../../src/makers/eichenberger/scopes";
import { readSpeedyNut, withSpeedyNut } from "../../src/makers/eichenberger/speedy-nuts";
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

const SPEEDY = part("screw", SPEEDY_SCOPE, 'A Speedy size, such as "10/50" or "SGS 10/50 SBM LH".', screwOf);
const RONDO = part("screw", RONDO_SCOPE, 'A Rondo size, such as "10x3".', screwOf);

/** Reads as the static rating of the screw with that nut. */
const NUT_RATING: CellArgument<number> = {
  ...choice("nut", readSpeedyNut, "The nut type. POM stands for SFM, and bronze for SBM."),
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

const source = `${EICHENBERGER_MAIN}, p. 77`;
const DUTY = "The data hold for 10 % duty and end at v_c = 50 m/min.";
const OTHER_NUTS =
  "They are for a non-preloaded POM-C nut. Bronze has 1.3 · C₀; that f_L holds for bronze and preloaded nuts is our inference.";

const LOAD_METHOD = {
  returns: "N",
  formula: "F = C₀ · f_L, with f_L at v_c = π · d₀ · n / 1000",
  source,
  keywords: "permissible load capacity plastic nut",
};

const SPEED_METHOD = {
  returns: "mm/s",
  formula: "The speed at which C₀ · f_L equals the load",
  source,
  keywords: "maximum velocity plastic nut",
};

const SPEED_LIMITS = `${DUTY} A light load gives the speed at which they end; a load above 0.95 · C₀ is #N/A. Whirling is not checked here.`;

export const POLYMER_FUNCTIONS = [
  valueFunction({
    name: "SCREW.FPER",
    summary: "Permissible load in N of any polymer nut by the Speedy method, for Easy screws and specials.",
    args: [
      quantity("diameter", DIAMETER, "Nominal diameter."),
      quantity("lead", LEAD, "Travel per turn."),
      quantity("static_rating", FORCE, "Static load rating C₀ of the nut."),
      SPEED_OR_ZERO,
    ],
    calculate: permissibleLoad,
    ...LOAD_METHOD,
    limits: `${DUTY} They are Eichenberger's, for POM-C on a rolled steel screw.`,
    example: { args: [10, 50, 1250, 200], result: 1060.5 },
  }),
  valueFunction({
    name: "SPEEDY.FPER",
    summary:
      "Permissible load in N of a Speedy at a speed, at 10 % duty. For nuts other than SFM the load factor is inferred.",
    args: [SPEEDY, SPEED_OR_ZERO, NUT_RATING],
    calculate: loadAt,
    ...LOAD_METHOD,
    limits: `${DUTY} ${OTHER_NUTS}`,
    example: { args: ["10/50", 200], result: 1060.5 },
  }),
  valueFunction({
    name: "SPEEDY.VMAX",
    summary: "Highest speed in mm/s at which a Speedy carries a load, at 10 % duty.",
    args: [SPEEDY, LOAD_ABOVE_ZERO, NUT_RATING],
    calculate: speedAt,
    ...SPEED_METHOD,
    limits: `${SPEED_LIMITS} ${OTHER_NUTS}`,
    example: { args: ["10/50", 937.5], result: 265.3 },
  }),
  valueFunction({
    name: "SPEEDY.VC",
    summary: "Circumferential speed in m/min of a Speedy at a linear speed.",
    args: [SPEEDY, SPEED_OR_ZERO],
    calculate: (screw, speed) => circumferentialSpeed(screw.diameter, screw.lead, speed),
    returns: "m/min",
    formula: "v_c = π · d₀ · n / 1000",
    limits: "On the nominal diameter, with the effective lead.",
    source,
    keywords: "surface sliding",
    example: { args: ["10/50", 200], result: 7.54 },
  }),
  valueFunction({
    name: "SPEEDY.FL",
    summary: "Eichenberger's load factor f_L for a circumferential speed in m/min.",
    args: [quantity("circumferential_speed", orZero(SLIDING_SPEED), "As SPEEDY.VC gives it.")],
    calculate: loadFactor,
    returns: "0.08 to 0.95",
    formula: "Linear between 5 → 0.95, 10 → 0.75, 20 → 0.45, 30 → 0.37, 40 → 0.12 and 50 → 0.08",
    limits: `${DUTY} Below 5 m/min it stays 0.95.`,
    source,
    example: { args: [7.53], result: 0.85 },
  }),
  valueFunction({
    name: "RONDO.FPER",
    summary: "Permissible load in N of a Rondo at a speed, at 10 % duty.",
    args: [RONDO, SPEED_OR_ZERO],
    calculate: loadAt,
    ...LOAD_METHOD,
    limits: DUTY,
    example: { args: ["10x3", 5], result: 1140 },
  }),
  valueFunction({
    name: "RONDO.VMAX",
    summary: "Highest speed in mm/s at which a Rondo carries a load, at 10 % duty.",
    args: [RONDO, LOAD_ABOVE_ZERO],
    calculate: speedAt,
    ...SPEED_METHOD,
    limits: SPEED_LIMITS,
    example: { args: ["10x3", 900], result: 15.92 },
  }),
];
