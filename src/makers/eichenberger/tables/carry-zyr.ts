import { _, type Series } from "../../series";
import { EICHENBERGER_MAIN } from "../sources";
import { CYLINDRICAL_NUT } from "./ball-nut-layouts";
import { CYLINDRICAL_FITS } from "./fits";

export const CARRY_ZYR: Series = {
  source: `${EICHENBERGER_MAIN}, pp. 12–13`,
  common: { nut_type: "ZYR", ...CYLINDRICAL_FITS },
  ...CYLINDRICAL_NUT,
  rows: [
    [8, 2, "RH", false, 8, 6.5, 18, 14, 8, "1x3.5", 1.59, 2, 1.2, _, "none", 0.06, 2000, 3200],
    [8, 2.5, "RH", false, 8, 6.6, 18, 16, 10, "1x3.5", 1.59, 3, 2, _, "none", 0.06, 2000, 3200],
    [8, 5, "RH", false, 8, 6.7, 18, 19, 10, "2x2.5", 1.5, 3, 2, _, "none", 0.06, 1960, 3470, "Doubtful: printed with 2x2.5 circuits, where FGR 8x5 has 2x1.5 with the same ratings."],
    [10, 3, "RH", false, 9.9, 7.8, 22, 24, 10, "1x3.5", 2, 3, 2, _, "none", 0.06, 2800, 5000],
    [10, 3, "RH", false, 9.9, 7.8, 22, 24, 10, "1x3.5", 2, 3, 2, "ø3.5", "plastic", 0.06, 2800, 5000],
    [10, 10, "RH", false, 9.8, 7.9, 23, 26, 10, "2x1.5", 2, 3, 2, _, "none", 0.06, 2500, 4500],
    [12, 4, "RH", false, 12, 9.8, 26, 24, 10, "1x3.5", 2.5, 3, 1.8, _, "none", 0.07, 5500, 11000],
    [12, 4, "RH", false, 12, 9.8, 26, 32, 10, "1x3.5", 2.5, 3, 1.8, "ø4", "plastic", 0.07, 5500, 11000],
    [14, 4, "RH", false, 14, 11.5, 29, 24, 16, "1x3.5", 2.78, 4, 2.5, _, "none", 0.07, 8100, 16000],
    [14, 4, "RH", false, 14, 11.5, 29, 32, 16, "1x3.5", 2.78, 4, 2.5, "ø4", "plastic", 0.07, 8100, 16000],
    [16, 10, "RH", false, 15.7, 13, 32, 45, 16, "2x2.5", 3.5, 4, 2.5, _, "none", 0.07, 17000, 25000],
    [16, 10, "RH", false, 15.7, 13, 32, 45, 16, "2x2.5", 3.5, 4, 2.5, "ø4", "plastic", 0.07, 17000, 25000],
    [10, 3, "LH", false, 9.9, 7.8, 22, 24, 10, "1x3.5", 2, 3, 2, _, "none", 0.06, 2800, 5000],
    [10, 3, "LH", false, 9.9, 7.8, 22, 24, 10, "1x3.5", 2, 3, 2, "ø3.5", "plastic", 0.06, 2800, 5000],
    [14, 4, "LH", false, 14, 11.5, 29, 24, 16, "1x3.5", 2.78, 4, 2.5, _, "none", 0.07, 8100, 16000],
    [14, 4, "LH", false, 14, 11.5, 29, 32, 16, "1x3.5", 2.78, 4, 2.5, "ø4", "plastic", 0.07, 8100, 16000],
  ],
};
