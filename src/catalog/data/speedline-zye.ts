import type { Series } from "../series";
import { EICHENBERGER_MAIN } from "../sources";

export const SPEEDLINE_ZYE: Series = {
  source: `${EICHENBERGER_MAIN}, pp. 44–45`,
  common: { nut_type: "ZYE" },
  symbols: {
    d0: "nominal_mm", p: "lead_mm", d1: "outer_mm", d2: "root_mm", D1: "nut_diameter_mm",
    Ln: "nut_length_mm", L3: "keyway_length_mm", i: "circuits", Dw: "ball_diameter_mm", b: "keyway_width_mm",
    t: "keyway_depth_mm", S: "lube_hole", SA: "wipers", T: "backlash_mm", Cdyn: "dynamic_N",
    Cstat: "static_N", C: "dynamic_N", C0: "static_N",
  },
  columns: [
    "nominal_mm", "lead_mm", "hand", "on_request", "outer_mm", "root_mm", "nut_diameter_mm", "nut_length_mm",
    "keyway_length_mm", "circuits", "ball_diameter_mm", "keyway_width_mm", "keyway_depth_mm", "lube_hole",
    "wipers", "backlash_mm", "dynamic_N", "static_N", "note",
  ],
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
