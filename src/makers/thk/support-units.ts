import type { FixedUnit, FloatingUnit, SupportUnits } from "../support-unit";
import { THK_EDITION } from "./sources";

const SOURCE = `${THK_EDITION}, pp. A-805–A-806`;

/** Designation, journal, stiffness in N/µm, the screw diameters that it suits, Ca, and the permissible static load. */
// prettier-ignore
const FIXED = [
  ["EK4", 4, 27, [4], 930, 1100],
  ["FK4", 4, 27, [4], 930, 1100],
  ["EK5", 5, 29, [6], 1000, 1240],
  ["FK5", 5, 29, [6], 1000, 1240],
  ["EK6", 6, 35, [8], 1380, 1760],
  ["FK6", 6, 35, [8], 1380, 1760],
  ["EK8", 8, 49, [10], 2930, 2150],
  ["FK8", 8, 49, [10], 2930, 2150],
  ["EK10", 10, 65, [12, 14], 6080, 3100],
  ["FK10", 10, 65, [12, 14], 6080, 3100],
  ["BK10", 10, 65, [12, 14], 6080, 3100],
  ["EK12", 12, 88, [14, 15, 16], 6660, 3250],
  ["FK12", 12, 88, [14, 15, 16], 6660, 3250],
  ["BK12", 12, 88, [14, 15, 16], 6660, 3250],
  ["EK15", 15, 100, [20], 7600, 4000],
  ["FK15", 15, 100, [20], 7600, 4000],
  ["BK15", 15, 100, [20], 7600, 4000],
  ["BK17", 17, 125, [20, 25], 13700, 5850],
  ["EK20", 20, 170, [25, 28, 32], 17900, 9500],
  ["FK20", 20, 170, [25, 28, 32], 17900, 9500],
  ["BK20", 20, 140, [25, 28, 32], 12700, 7550],
  ["FK25", 25, 190, [36], 20200, 11500],
  ["BK25", 25, 190, [36], 20200, 11500],
  ["FK30", 30, 195, [40, 45], 28000, 16300],
  ["BK30", 30, 195, [40, 45], 28000, 16300],
  ["BK35", 35, 255, [45], 37200, 21900],
  ["BK40", 40, 270, [50], 44100, 27100],
] as const;

/** Designation, journal and radial C₀. */
// prettier-ignore
const FLOATING = [
  ["EF6", 6, 870],
  ["FF6", 6, 870],
  ["EF8", 6, 870],
  ["EF10", 8, 1400],
  ["FF10", 8, 1400],
  ["BF10", 8, 1400],
  ["EF12", 10, 1960],
  ["FF12", 10, 1960],
  ["BF12", 10, 1960],
  ["EF15", 15, 2840],
  ["FF15", 15, 2840],
  ["BF15", 15, 2840],
  ["BF17", 17, 4600],
  ["EF20", 20, 6650],
  ["FF20", 20, 6650],
  ["BF20", 20, 5050],
  ["FF25", 25, 7850],
  ["BF25", 25, 7850],
  ["FF30", 30, 11300],
  ["BF30", 30, 11300],
  ["BF35", 35, 15300],
  ["BF40", 40, 17800],
] as const;

const fixed = FIXED.map(
  ([designation, journalMm, stiffnessNUm, screwsMm, dynamicN, permissibleN]): FixedUnit => ({
    maker: "THK",
    designation,
    journalMm,
    stiffnessNUm,
    screwsMm,
    dynamicN,
    permissibleN,
    source: SOURCE,
  }),
);

/** A floating unit suits the screws of the fixed unit with its housing and number: BF12 those of BK12. */
const floating = FLOATING.map(([designation, journalMm, staticN]): FloatingUnit => {
  const { screwsMm } = fixed.find((unit) => unit.designation === designation.replace(/F(?=\d)/, "K"))!;
  return { maker: "THK", designation, journalMm, screwsMm, staticN, source: SOURCE };
});

export const SUPPORT_UNITS: SupportUnits = { fixed, floating };
