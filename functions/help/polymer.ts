import { EICHENBERGER_MAIN } from "../../src/core";
import { LEAD, LOAD, SPEED } from "./arguments";
import type { HelpByName } from "./help";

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

const SPEEDY = 'A Speedy size, such as "10/50" or "SGS 10/50 SBM LH".';
const NUT_TYPE = "The nut type. POM stands for SFM, and bronze for SBM.";
const RONDO = 'A Rondo size, such as "10x3".';

export const POLYMER_HELP: HelpByName = {
  "SCREW.FPER": {
    summary: "Permissible load in N of any polymer nut by the Speedy method, for Easy screws and specials.",
    args: {
      diameter: "Nominal diameter.",
      lead: LEAD,
      static_rating: "Static load rating C₀ of the nut.",
      speed: SPEED,
    },
    ...LOAD_METHOD,
    limits: `${DUTY} They are Eichenberger's, for POM-C on a rolled steel screw.`,
    example: { args: [10, 50, 1250, 200], result: 1060.5 },
  },
  "SPEEDY.FPER": {
    summary:
      "Permissible load in N of a Speedy at a speed, at 10 % duty. For nuts other than SFM the load factor is inferred.",
    args: { screw: SPEEDY, speed: SPEED, nut: NUT_TYPE },
    ...LOAD_METHOD,
    limits: `${DUTY} ${OTHER_NUTS}`,
    example: { args: ["10/50", 200], result: 1060.5 },
  },
  "SPEEDY.VMAX": {
    summary: "Highest speed in mm/s at which a Speedy carries a load, at 10 % duty.",
    args: { screw: SPEEDY, load: LOAD, nut: NUT_TYPE },
    ...SPEED_METHOD,
    limits: `${SPEED_LIMITS} ${OTHER_NUTS}`,
    example: { args: ["10/50", 937.5], result: 265.3 },
  },
  "SPEEDY.VC": {
    summary: "Circumferential speed in m/min of a Speedy at a linear speed.",
    args: { screw: SPEEDY, speed: SPEED },
    returns: "m/min",
    formula: "v_c = π · d₀ · n / 1000",
    limits: "On the nominal diameter, with the effective lead.",
    source,
    keywords: "surface sliding",
    example: { args: ["10/50", 200], result: 7.54 },
  },
  "SPEEDY.FL": {
    summary: "Eichenberger's load factor f_L for a circumferential speed in m/min.",
    args: { circumferential_speed: "As SPEEDY.VC gives it." },
    returns: "0.08 to 0.95",
    formula: "Linear between 5 → 0.95, 10 → 0.75, 20 → 0.45, 30 → 0.37, 40 → 0.12 and 50 → 0.08",
    limits: `${DUTY} Below 5 m/min it stays 0.95.`,
    source,
    example: { args: [7.53], result: 0.85 },
  },
  "RONDO.FPER": {
    summary: "Permissible load in N of a Rondo at a speed, at 10 % duty.",
    args: { screw: RONDO, speed: SPEED },
    ...LOAD_METHOD,
    limits: DUTY,
    example: { args: ["10x3", 5], result: 1140 },
  },
  "RONDO.VMAX": {
    summary: "Highest speed in mm/s at which a Rondo carries a load, at 10 % duty.",
    args: { screw: RONDO, load: LOAD },
    ...SPEED_METHOD,
    limits: SPEED_LIMITS,
    example: { args: ["10x3", 900], result: 15.92 },
  },
};
