import type { Series } from "../../series";
import { EICHENBERGER_MAIN } from "../sources";
import { FLANGE_FITS } from "./fits";

export const SPEEDLINE_FBE: Series = {
  source: `${EICHENBERGER_MAIN}, pp. 46–49`,
  common: { nut_type: "FBE", ...FLANGE_FITS },
  symbols: {
    d0: "nominal_mm", p: "lead_mm", d1: "outer_mm", d2: "root_mm", D1: "nut_diameter_mm",
    D2: "body_diameter_mm", D4: "bolt_circle_mm", D5: "bolt_hole_mm", D6: "flange_mm", Ln: "nut_length_mm",
    L1: "centering_length_mm", L3: "collar_length_mm", L7: "flange_thickness_mm", L8: "flange_width_mm",
    i: "circuits", Dw: "ball_diameter_mm", S: "lube_hole", SA: "wipers", T: "backlash_mm", Cdyn: "dynamic_N",
    Cstat: "static_N", C: "dynamic_N", C0: "static_N",
  },
  columns: [
    "nominal_mm", "lead_mm", "hand", "on_request", "outer_mm", "root_mm", "nut_diameter_mm",
    "body_diameter_mm", "bolt_circle_mm", "bolt_hole_mm", "flange_mm", "nut_length_mm",
    "centering_length_mm", "collar_length_mm", "flange_thickness_mm", "flange_width_mm", "circuits",
    "ball_diameter_mm", "lube_hole", "wipers", "backlash_mm", "dynamic_N", "static_N", "hole_pattern",
    "note",
  ],
  rows: [
    [8, 12, "RH", false, 8, 6.7, 18, 17.8, 25, 3.4, 30, 28, 4, 6, 4, 20, "2x1.5", 1.5, "ø2", "plastic", 0.05, 1400, 2300, 3],
    [12.7, 25.4, "RH", false, 12.5, 10.6, 26, 25.5, 33, 4.5, 42, 32, 5, 7, 8, 28, "3x0.9", 2, "ø4", "plastic", 0.05, 2300, 4500, 3],
    [16, 10, "RH", false, 16, 13.4, 28, 27.8, 38, 5.5, 48, 42, 10, 10, 10, 40, "2x2.9", 3, "ø4", "plastic", 0.07, 12500, 26000, 1],
    [16, 16, "RH", false, 15.5, 13.2, 28, 27.8, 38, 5.5, 48, 42, 10, 10, 10, 40, "2x1.9", 3, "ø4", "plastic", 0.07, 7800, 15500, 1],
    [16, 50, "RH", false, 16, 13.2, 28, 27.8, 38, 5.5, 48, 55, 10, 10, 10, 40, "3x0.9", 3, "ø4", "plastic", 0.06, 4800, 11000, 1],
    [20, 20, "RH", false, 20, 17.3, 36, 35.5, 47, 6.6, 58, 50, 10, 10, 12, 44, "4x1.9", 3, "M6", "plastic", 0.06, 17900, 44600, 1],
    [25, 25, "RH", false, 24.5, 21.2, 40, 39.8, 51, 6.6, 62, 60, 10, 10, 10, 48, "4x1.9", 3.5, "ø4", "plastic", 0.06, 23300, 68000, 1],
  ],
};
