import type { FixedUnit, SupportUnits } from "../support-unit";
import { REXROTH } from "./sources";

const SOURCE = `${REXROTH}, pp. 90–91`;

/**
 * Designation, journal, stiffness in N/µm, the screw diameters that it suits, Ca, C₀a, friction torque with seals, highest rpm,
 * and the leads where a diameter has two units.
 */
// prettier-ignore
const FIXED = [
  ["LAN R1590 106 00", 6, 200, [6, 8, 12], 6900, 8500, 0.04, 6800],
  ["LAN R1590 110 00", 10, 325, [16], 13400, 18800, 0.12, 4600],
  ["LAN R1590 112 00", 12, 375, [20], 17000, 24700, 0.16, 3800],
  ["LAN R1590 117 00", 17, 450, [25], 18800, 31000, 0.24, 3300],
  ["LAN R1590 120 00", 20, 650, [32], 26000, 47000, 0.3, 3000],
  ["LAN R1590 130 00", 30, 850, [40], 29000, 64000, 0.5, 2200, [5]],
  ["LAN R1590 225 30", 25, 1300, [40], 44500, 111000, 0.6, 2600, [10, 12, 16, 20, 40]],
  ["LAN R1590 135 30", 35, 900, [50], 41000, 89000, 0.6, 2000, [5]],
  ["LAN R1590 230 30", 30, 1500, [50], 47500, 127000, 0.75, 2200, [10, 12, 16, 20, 40]],
  ["LAN R1590 140 30", 40, 1200, [63], 72000, 149000, 1.3, 1600],
  ["LAN R1590 150 30", 50, 1400, [80], 113000, 250000, 2.6, 1200],
] as const;

export const SUPPORT_UNITS: SupportUnits = {
  fixed: FIXED.map(
    ([
      designation,
      journalMm,
      stiffnessNUm,
      screwsMm,
      dynamicN,
      staticN,
      frictionNm,
      maxRpm,
      leadsMm,
    ]): FixedUnit => ({
      maker: "Rexroth",
      designation,
      journalMm,
      stiffnessNUm,
      screwsMm,
      leadsMm,
      dynamicN,
      staticN,
      frictionNm,
      maxRpm,
      source: SOURCE,
    }),
  ),
  floating: [],
};
