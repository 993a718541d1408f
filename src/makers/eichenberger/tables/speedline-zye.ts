import type { Series } from "../../series";
import { EICHENBERGER_MAIN } from "../sources";
import { CYLINDRICAL_NUT } from "./ball-nut-layouts";
import { CYLINDRICAL_FITS } from "./fits";

export const SPEEDLINE_ZYE: Series = {
  source: `${EICHENBERGER_MAIN}, pp. 44–45`,
  common: { nut_type: "ZYE", ...CYLINDRICAL_FITS },
  ...CYLINDRICAL_NUT,
  rows: [
    [8, 12, "RH", false, 8, 6.7, 18, 28, 8, "2x1.5", 1.5, 2, 1.2, "ø2", "plastic", 0.05, 1400, 2300],
    [12.7, 25.4, "RH", false, 12.5, 10.6, 26, 32, 10, "3x0.9", 2, 3, 1.8, "ø4", "plastic", 0.05, 2300, 4500],
    [16, 10, "RH", false, 16, 13.4, 28, 42, 16, "2x2.9", 3, 4, 2.5, "ø4", "plastic", 0.07, 12500, 26000],
    [16, 16, "RH", false, 15.5, 13.2, 28, 42, 16, "2x1.9", 3, 4, 2.5, "ø3", "plastic", 0.07, 7800, 15500],
    [16, 50, "RH", false, 16, 13.2, 28, 55, 16, "3x0.9", 3, 4, 2.5, "ø4", "plastic", 0.06, 4800, 11000],
    [20, 20, "RH", false, 20, 17.3, 36, 50, 20, "4x1.9", 3, 4, 2.5, "ø4", "plastic", 0.06, 17900, 44600],
    [25, 25, "RH", false, 24.5, 21.2, 40, 60, 20, "4x1.9", 3.5, 4, 2.5, "ø4", "plastic", 0.06, 23300, 68000],
  ],
};
