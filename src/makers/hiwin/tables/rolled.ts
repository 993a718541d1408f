import { SYMBOLS } from "../../model-parts";
import type { Series } from "../../series";
import { HIWIN } from "../sources";

export const ROLLED: readonly Series[] = [
  {
    source: `${HIWIN}, pp. 35–36`,
    common: { nut_type: "FSCDIN", process: "rolled", nut_form: "flange nut", speed_characteristic: 70000 },
    symbols: SYMBOLS,
    columns: [
      "part", "outer_mm", "root_mm", "max_length_mm", "dynamic_N", "static_N", "backlash_mm",
      "nut_diameter_mm", "nut_length_mm", "flange_mm", "bolt_circle_mm", "bolt_hole_mm",
    ],
    rows: [
      ["R12-05K4-FSCDIN", 11.7, 9.9, 1500, 5500, 12000, 0.02, 24, 33, 40, 32, 4.5],
      ["R12-10K3-FSCDIN", 11.8, 9.6, 1500, 5100, 10100, 0.02, 24, 43, 40, 32, 4.5],
      ["R15-05K4-FSCDIN", 13.9, 11.8, 3000, 12600, 21000, 0.04, 28, 38, 48, 38, 5.5],
      ["R16-10K3-FSCDIN", 14.7, 12.5, 3000, 9100, 19300, 0.04, 28, 45, 48, 38, 5.5],
      ["R16-16K3-FSCDIN", 15, 13, 3000, 7900, 17000, 0.04, 28, 61, 48, 38, 5.5],
      ["R16-20K2-FSCDIN", 14, 11.8, 3000, 5200, 10400, 0.04, 28, 56, 48, 38, 5.5],
      ["R20-05K4-FSCDIN", 19.6, 16.9, 3000, 13400, 32740, 0.04, 36, 40, 58, 47, 6.6],
      ["R20-10K3-FSCDIN", 19.3, 16.6, 3000, 10000, 23500, 0.04, 36, 48, 58, 47, 6.6],
      ["R20-20K2-FSCDIN", 19.7, 17.1, 3000, 6800, 15300, 0.04, 36, 57, 58, 47, 6.6],
      ["R25-05K4-FSCDIN", 24.9, 22.3, 4500, 14900, 41500, 0.04, 40, 43, 62, 51, 6.6],
      ["R25-10K4-FSCDIN", 24.5, 21.8, 4500, 16100, 44900, 0.04, 40, 61, 62, 51, 6.6],
      ["R25-25K2-FSCDIN", 24.7, 22.1, 4500, 7400, 19100, 0.04, 40, 70, 62, 51, 6.6],
      ["R32-05K6-FSCDIN", 31.7, 29.1, 4500, 23900, 81900, 0.04, 50, 48, 80, 65, 9],
      ["R32-10K5-FSCDIN", 31.8, 28.6, 4500, 31500, 80100, 0.04, 50, 77, 80, 65, 9],
      ["R32-20K3-FSCDIN", 31.8, 28.6, 4500, 17000, 48500, 0.04, 50, 88, 80, 65, 9],
      ["R32-32K2-FSCDIN", 31.9, 28.7, 4500, 11600, 31800, 0.04, 50, 88, 80, 65, 9],
      ["R40-05K6-FSCDIN", 39.4, 36.8, 5600, 25900, 100600, 0.04, 63, 50, 93, 78, 9],
      ["R40-10K4-FSCDIN", 37.8, 32.8, 5600, 45000, 123000, 0.04, 63, 70, 93, 78, 9],
      ["R40-20K3-FSCDIN", 37.8, 32.8, 5600, 34850, 90000, 0.07, 63, 88, 93, 78, 9],
      ["R40-40K2-FSCDIN", 37.9, 32.9, 5600, 23000, 58400, 0.07, 63, 102, 93, 78, 9],
      ["R50-05K6-FSCDIN", 49.4, 46.8, 5600, 28300, 127200, 0.07, 75, 50, 110, 93, 11],
      ["R50-10K6-FSCDIN", 48, 42.9, 5600, 74500, 250000, 0.07, 75, 90, 110, 93, 11],
      ["R50-20K5-FSCDIN", 47.9, 42.9, 5600, 67200, 217500, 0.07, 75, 132, 110, 93, 11],
      ["R50-40K3-FSCDIN", 50, 45, 5600, 39000, 123000, 0.07, 75, 149, 110, 93, 11],
    ],
  },
  {
    source: `${HIWIN}, pp. 35–36`,
    common: { nut_type: "FSIDIN", process: "rolled", nut_form: "flange nut", speed_characteristic: 70000 },
    symbols: SYMBOLS,
    columns: [
      "part", "outer_mm", "root_mm", "max_length_mm", "dynamic_N", "static_N", "backlash_mm",
      "nut_diameter_mm", "nut_length_mm", "flange_mm", "bolt_circle_mm", "bolt_hole_mm",
    ],
    rows: [
      ["R16-05T3-FSIDIN", 15.5, 12.9, 3000, 6500, 11700, 0.04, 28, 40, 48, 38, 5.5],
      ["R63-10T6-FSIDIN", 63.1, 58, 5600, 61920, 214090, 0.07, 90, 120, 125, 108, 11],
    ],
  },
  {
    source: `${HIWIN}, pp. 35–36`,
    common: { nut_type: "DFSCDIN", process: "rolled", nut_form: "flange nut", speed_characteristic: 70000 },
    symbols: SYMBOLS,
    columns: [
      "part", "outer_mm", "root_mm", "max_length_mm", "dynamic_N", "static_N", "backlash_mm",
      "nut_diameter_mm", "nut_length_mm", "flange_mm", "bolt_circle_mm", "bolt_hole_mm",
    ],
    rows: [
      ["R20-20K4-DFSCDIN", 19.7, 17.1, 3000, 12300, 30500, 0.04, 36, 57, 58, 47, 6.6],
      ["R25-25K4-DFSCDIN", 24.7, 22.1, 4500, 13500, 38200, 0.04, 40, 70, 62, 51, 6.6],
      ["R32-32K4-DFSCDIN", 31.9, 28.7, 4500, 20600, 62200, 0.04, 50, 88, 80, 65, 9],
      ["R40-40K4-DFSCDIN", 37.9, 32.9, 5600, 41500, 115800, 0.07, 63, 102, 93, 78, 9],
      ["R50-40K6-DFSCDIN", 50, 45, 5600, 70300, 242600, 0.07, 75, 149, 110, 93, 11],
    ],
  },
  {
    source: `${HIWIN}, p. 37`,
    common: {
      nut_type: "RSIT", process: "rolled", nut_form: "threaded nut", backlash_mm: 0.04,
      speed_characteristic: 70000,
    },
    symbols: SYMBOLS,
    columns: [
      "part", "outer_mm", "root_mm", "max_length_mm", "dynamic_N", "static_N", "nut_diameter_mm",
      "nut_length_mm",
    ],
    rows: [
      ["R08-02.5T2-RSIT", 7.7, 6.1, 800, 1300, 1750, 17.5, 27.5],
      ["R10-02.5T2-RSIT", 9.9, 8.1, 1500, 1780, 2630, 19.5, 25],
      ["R10-04T2-RSIT", 9.9, 7.7, 1500, 1980, 2820, 24, 32],
      ["R12-04B1-RSIT", 12, 9.5, 1500, 3000, 5700, 25.5, 34],
    ],
  },
  {
    source: `${HIWIN}, p. 37`,
    common: {
      nut_type: "RSI", process: "rolled", nut_form: "cylindrical nut", backlash_mm: 0.04,
      speed_characteristic: 70000,
    },
    symbols: SYMBOLS,
    columns: [
      "part", "outer_mm", "root_mm", "max_length_mm", "dynamic_N", "static_N", "nut_diameter_mm",
      "nut_length_mm",
    ],
    rows: [
      ["R16-10T3-RSI", 15.4, 12.9, 3000, 6100, 10800, 28, 60],
      ["R20-10T3-RSI", 19.9, 17.5, 3000, 8100, 12600, 34, 60],
    ],
  },
];
