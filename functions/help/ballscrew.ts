import { EICHENBERGER_MAIN, THK, WMH } from "../../src/core";
import { HOURS, LEAD, LEAD_OR_PART } from "./arguments";
import type { HelpByName } from "./help";

const LIFE_SOURCE = `${EICHENBERGER_MAIN}, p. 39; ${WMH}, pp. E 23–E 25, after ISO 3408`;
const LIFE_LIMITS =
  "Fatigue life of a lubricated screw under purely axial load. The rating is per million turns. A part gives only its rating: preload counts in BALLSCREW.LIFE, where you give it, and in SCREW.CHECK.";
const RELIABILITY_LIMITS = `${LIFE_LIMITS} f_a1 is 1, 0.62, 0.53, 0.44, 0.33 and 0.21 for 90, 95, 96, 97, 98 and 99 %; between two, the higher reliability's.`;

const RATING = "Dynamic load rating C per million turns, or a part.";
const MEAN_LOAD = "Mean axial load. Its sign is its direction.";
const LOAD_FACTOR = "f_w, for vibration and shocks. It multiplies the load.";
const MEAN_RPM = "Mean rotational speed.";
const RELIABILITY = "From 90 to 99 %; 0.95 and 95 mean the same.";
const RPMS = "Each step's rotational speed, or one speed for all steps.";
const SHARES = "Each step's time or percentage; scaled to their sum.";
const LOADS = "Each step's axial load. The sign is its direction.";
const PRELOAD = "Preload F_v of the nut.";

export const BALLSCREW_HELP: HelpByName = {
  "BALLSCREW.L10": {
    summary: "Rating life in revolutions that 90 % of ball screws reach.",
    args: { rating: RATING, load: MEAN_LOAD, load_factor: LOAD_FACTOR },
    returns: "revolutions",
    formula: "L10 = (C / (f_w · F))³ · 10⁶",
    limits: `${LIFE_LIMITS} The static rating is not checked here.`,
    source: LIFE_SOURCE,
    keywords: "fatigue lifetime",
    example: { args: ["KGT 16x5 FGR", 2000], result: 216_000_000 },
  },
  "BALLSCREW.LH": {
    summary: "Life of a ball screw in running hours.",
    args: {
      rating: RATING,
      load: MEAN_LOAD,
      rpm: MEAN_RPM,
      load_factor: LOAD_FACTOR,
      reliability: RELIABILITY,
    },
    returns: "h",
    formula: "L_h = f_a1 · L10 / (60 · n)",
    limits: RELIABILITY_LIMITS,
    source: LIFE_SOURCE,
    keywords: "fatigue lifetime",
    example: { args: [12000, 2000, 1000], result: 3600 },
  },
  "BALLSCREW.LKM": {
    summary: "Life of a ball screw in kilometres of travel.",
    args: {
      rating: RATING,
      load: MEAN_LOAD,
      lead: LEAD_OR_PART,
      load_factor: LOAD_FACTOR,
      reliability: RELIABILITY,
    },
    returns: "km",
    formula: "L_km = f_a1 · L10 · lead / 10⁶",
    limits: RELIABILITY_LIMITS,
    source: `${THK}, p. A-731`,
    keywords: "fatigue lifetime distance",
    example: { args: ["KGT 16x5 FGR", 2000], result: 1080 },
  },
  "BALLSCREW.CREQ": {
    summary: "Dynamic rating in N that a ball screw needs for a life in hours.",
    args: {
      load: MEAN_LOAD,
      rpm: MEAN_RPM,
      hours: HOURS,
      load_factor: LOAD_FACTOR,
      reliability: RELIABILITY,
    },
    returns: "N",
    formula: "C = f_w · F · ∛(60 · n · hours / (f_a1 · 10⁶))",
    limits: RELIABILITY_LIMITS,
    source: LIFE_SOURCE,
    keywords: "required capacity",
    example: { args: [2000, 1000, 3600], result: 12000 },
  },
  "BALLSCREW.FMAX": {
    summary: "Highest mean load in N with which a ball screw reaches a life in hours.",
    args: { rating: RATING, rpm: MEAN_RPM, hours: HOURS, load_factor: LOAD_FACTOR, reliability: RELIABILITY },
    returns: "N",
    formula: "F = C / (f_w · ∛(60 · n · hours / (f_a1 · 10⁶)))",
    limits: `${RELIABILITY_LIMITS} For a short life the result can exceed the static limit: see BALLSCREW.FSTAT.`,
    source: LIFE_SOURCE,
    keywords: "permissible capacity",
    example: { args: [12000, 1000, 3600], result: 2000 },
  },
  "BALLSCREW.NM": {
    summary: "Mean rotational speed in rpm of a duty cycle.",
    args: { rpms: RPMS, shares: SHARES },
    returns: "rpm",
    formula: "n_m = Σ q · |n|",
    limits: "A step at 0 rpm counts as time, so a life from this mean includes the pauses.",
    source: `${WMH}, p. E 23`,
    keywords: "average equivalent",
    example: {
      args: [
        [[1000], [3000]],
        [[75], [25]],
      ],
      result: 1500,
    },
  },
  "BALLSCREW.FM": {
    summary: "Mean load in N of a duty cycle, weighted by the turns of each step.",
    args: {
      loads: LOADS,
      rpms: RPMS,
      shares: SHARES,
      direction: '"+" or "-" counts the loads of one direction, "both" all of them by size.',
    },
    returns: "N",
    formula: "F_m = ∛(Σ |F|³ · q · |n| / n_m)",
    limits: "Eichenberger's formula lacks the speed weights, so it agrees only at constant speed.",
    source: `${WMH}, p. E 23; ${THK}, p. A-729`,
    keywords: "average equivalent cubic",
    example: { args: [[[550, 17, -516, -550, -17, 516]], 1, [[75, 850, 75, 75, 850, 75]], "+"], result: 225 },
  },
  "BALLSCREW.LIFE": {
    summary: "Life in hours over a duty cycle by ISO 3408, with both load directions and preload.",
    args: {
      rating: RATING,
      loads: LOADS,
      rpms: RPMS,
      shares: SHARES,
      preload: "Preload F_v of the nut. It should stay under 0.1 · C.",
      load_factor: LOAD_FACTOR,
      reliability: RELIABILITY,
      material_factor: "f_m, which multiplies C. WMH takes 1.25, which almost doubles the life.",
    },
    returns: "h",
    formula:
      "L = (L₁^(−10/9) + L₂^(−10/9))^(−9/10), each direction with its own F_m. Below lift-off the loaded side carries F_v · (1 + F / (2^1.5 · F_v))^1.5, the other that less F",
    limits: `${RELIABILITY_LIMITS} Steps at 0 rpm count as hours. The load factor multiplies the mean inner load, preload included.`,
    source: `${WMH}, pp. E 23–E 25`,
    keywords: "fatigue lifetime spectrum",
    example: { args: [12000, [[2000], [-2000]], 1000, [[50], [50]]], result: 3858 },
  },
  "BALLSCREW.NMAX": {
    summary: "Highest rpm that the ball return allows.",
    args: {
      diameter: "The diameter that the maker's limit refers to, or a part.",
      characteristic: "The limit on diameter × rpm, or a part.",
    },
    returns: "rpm",
    formula: "n = characteristic / diameter",
    limits:
      "Eichenberger, on the outside diameter: 60,000 (…I) and 80,000 (…R, …E). WMH, on the nominal diameter: 100,000 (FSI, FSR, RSB), 70,000 (SSV) and 125,000 (FSH, FSC). Whirling is a separate limit.",
    source: `${EICHENBERGER_MAIN}, p. 39; ${WMH}, nominal thread diameter`,
    keywords: "dn value speed limit recirculation",
    example: { args: ["R16-5T3-FSI"], result: 6250 },
  },
  "BALLSCREW.FSTAT": {
    summary: "Permissible static load in N, with the safety factor already applied.",
    args: {
      static_rating: "Static load rating C₀, or a part.",
      safety: "1 to 2 in normal use, 2 to 3 with shocks.",
    },
    returns: "N",
    formula: "F = C₀ / safety",
    limits: "This protects the balls and tracks. Buckling of the shaft is a separate limit.",
    source: `${EICHENBERGER_MAIN}, p. 41`,
    keywords: "peak shock",
    example: { args: [13600, 2.5], result: 5440 },
  },
  "BALLSCREW.LIFTOFF": {
    summary: "Axial load in N at which a preloaded nut gets backlash again.",
    args: { preload: PRELOAD },
    returns: "N",
    formula: "F = 2^1.5 · F_v",
    limits: "For a nut with two-point contact. Preload should stay under 0.1 · C.",
    source: `${WMH}, p. E 23`,
    keywords: "play",
    example: { args: [1000], result: 2828 },
  },
  "BALLSCREW.DRAG": {
    summary: "Torque in N·m that turns a preloaded nut without load.",
    args: { diameter: "Diameter of the ball circle, or a part.", preload: PRELOAD, lead: LEAD_OR_PART },
    returns: "N·m",
    formula: "M = 0.05 · (tan α)^−0.5 · F_v · lead / (2000 · π), with tan α = lead / (π · diameter)",
    limits:
      "A reference value, around which real nuts scatter. Seals and bearings come on top: give the sum to SCREW.MOTOR as idle_torque. A part without a listed ball circle takes its nominal diameter.",
    source: `${THK}, pp. A-688–A-689`,
    keywords: "preload idle friction torque",
    example: { args: [41.75, 3000, 10], result: 0.865 },
  },
  "BALLSCREW.ISORATING": {
    summary: "An ANSI rating (per million inches of travel) in N on the ISO basis (per million turns).",
    args: { rating: 'Dynamic rating per million inches, such as "825 lbf".', lead: LEAD },
    returns: "N",
    formula: "C_ISO = C_ANSI · ∛(25.4 / lead)",
    limits: "It converts the life basis only. Every other function here takes ratings per million turns.",
    source: "The cube law of rating life",
    keywords: "inch imperial convert",
    example: { args: [1000, "1/8 in"], result: 2000 },
  },
};
