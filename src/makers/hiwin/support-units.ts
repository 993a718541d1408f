import type { FixedUnit, SupportUnits } from "../support-unit";
import { HIWIN } from "./sources";

/** Designation, journal, the screw diameters that it suits, Ca, C₀a, highest rpm, page, and any permissible load. */
// prettier-ignore
const BLOCKS = [
  ["EK08", 8, [12], 2800, 4800, 40000, 71, 1100],
  ["EK10", 10, [15, 16], 5200, 8800, 24000, 71, 2000],
  ["EK12", 12, [16], 6000, 9400, 22000, 71, 2200],
  ["EK15", 15, [20], 6900, 10000, 19000, 71, 2400],
  ["EK20", 20, [25], 15200, 21600, 9500, 71, 6800],
  ["BK25", 25, [32], 20500, 26300, 12000, 72, 7000],
  ["BK30", 30, [40], 27000, 33500, 7100, 72, 10600],
  ["BK40", 40, [50], 46100, 52000, 5300, 72, 18000],
  ["FK08", 8, [12], 2800, 4800, 40000, 75, 1000],
  ["FK10", 10, [15, 16], 5200, 8800, 24000, 75, 1900],
  ["FK12", 12, [16], 6000, 9400, 22000, 75, 2200],
  ["FK15", 15, [20], 6900, 10000, 19000, 75, 2400],
  ["FK20", 20, [25], 15300, 21600, 9500, 75, 6800],
  ["FK25", 25, [32], 19000, 24000, 8500, 75, 8100],
  ["FK30", 30, [40], 27000, 33500, 7100, 75, 10600],
  ["SFA06", 6, [12], 4900, 6100, 14000, 66],
  ["SFA10", 10, [15, 16], 6900, 8500, 4600, 66],
  ["SFA12", 12, [20], 18600, 24700, 3800, 67],
  ["SFA17", 17, [25], 20700, 31000, 3300, 67],
  ["SFA20", 20, [32], 28500, 47000, 3000, 67],
  ["SFA30", 30, [40], 32000, 64000, 2200, 67],
  ["SFA40", 40, [50], 47500, 101000, 1800, 67],
] as const;

/** Designation, journal, stiffness in N/µm, the screw diameters that it suits, Ca, the permissible load, and the starting torque. */
// prettier-ignore
const HEAVY_FLANGES = [
  ["WBK15DF", 15, 750, [20], 21900, 26600, 0.19],
  ["WBK17DF", 17, 750, [25], 21900, 26600, 0.19],
  ["WBK20DF", 20, 750, [25], 21900, 26600, 0.19],
  ["WBK25DF", 25, 1000, [32], 28500, 40500, 0.29],
  ["WBK25DFD", 25, 1470, [32], 46500, 81500, 0.39],
  ["WBK30DF", 30, 1030, [40], 29200, 43000, 0.3],
  ["WBK30DFD", 30, 1520, [40], 47500, 86000, 0.4],
  ["WBK35DF", 35, 1180, [45], 31000, 50000, 0.34],
  ["WBK35DFD", 35, 1710, [45], 50500, 100000, 0.45],
  ["WBK35DFF", 35, 2350, [45], 50500, 100000, 0.59],
  ["WBK40DF", 40, 1230, [50], 31500, 52000, 0.36],
  ["WBK40DFD", 40, 1810, [50], 51500, 104000, 0.47],
  ["WBK40DFF", 40, 2400, [50], 51500, 104000, 0.61],
] as const;

/** Of the bare bearing in an SFA unit, in N/µm, from pp. 78 and 80. HIWIN prints none for EK, BK and FK. */
const BEARING_STIFFNESS: Readonly<Record<string, number>> = {
  SFA06: 150,
  SFA10: 325,
  SFA12: 375,
  SFA17: 450,
  SFA20: 650,
  SFA30: 850,
  SFA40: 1000,
};

const THREE_BEARINGS = "It has three bearings: ask HIWIN in which direction its ratings hold.";

const BLOCK_NOTES: Readonly<Record<string, string>> = {
  SFA10:
    "Page 66 prints another bearing's figures. We take 4600 rpm from its own bearing on p. 78, and keep the lower ratings of p. 66.",
};

export const SUPPORT_UNITS: SupportUnits = {
  fixed: [
    ...BLOCKS.map(
      ([designation, journalMm, screwsMm, dynamicN, staticN, maxRpm, page, permissibleN]): FixedUnit => ({
        maker: "HIWIN",
        designation,
        journalMm,
        screwsMm,
        dynamicN,
        staticN,
        permissibleN,
        maxRpm,
        stiffnessNUm: BEARING_STIFFNESS[designation],
        source: `${HIWIN}, p. ${page}`,
        note: BLOCK_NOTES[designation],
      }),
    ),
    ...HEAVY_FLANGES.map(
      ([designation, journalMm, stiffnessNUm, screwsMm, dynamicN, permissibleN, frictionNm]): FixedUnit => ({
        maker: "HIWIN",
        designation,
        journalMm,
        screwsMm,
        dynamicN,
        permissibleN,
        frictionNm,
        stiffnessNUm,
        source: `${HIWIN}, p. 65`,
        note: designation.endsWith("DFD") ? THREE_BEARINGS : undefined,
      }),
    ),
  ],
  floating: [],
};
