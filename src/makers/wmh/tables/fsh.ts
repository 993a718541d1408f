import type { Series } from "../../series";
import { WMH } from "../sources";

export const WMH_FSH: Series = {
  source: `${WMH}, p. E 20`,
  common: { nut_type: "FSH" },
  symbols: {
    d: "nominal_mm", d0: "nominal_mm", p: "lead_mm", Dw: "ball_diameter_mm", D: "nut_diameter_mm",
    L: "nut_length_mm", F: "flange_mm", T: "flange_thickness_mm", BCDE: "bolt_circle_mm",
    H: "flange_width_mm", X: "bolt_hole_mm", S: "drawing_S_mm", M: "drawing_M_mm", Ca: "dynamic_N",
    C: "dynamic_N", Cdyn: "dynamic_N", C0: "static_N", Cstat: "static_N", d3: "root_mm",
  },
  columns: [
    "part", "nominal_mm", "lead_mm", "ball_diameter_mm", "circuits", "nut_diameter_mm", "nut_length_mm",
    "flange_mm", "flange_thickness_mm", "bolt_circle_mm", "flange_width_mm", "bolt_hole_mm", "drawing_S_mm",
    "drawing_M_mm", "dynamic_N", "static_N", "note",
  ],
  rows: [
    ["R16-16S2-FSH", 16, 16, 3.175, "1.8x2", 32, 48, 53, 10, 42, 38, 4.5, 26, 0, 6963, 13533],
    ["R20-20S2-FSH", 20, 20, 3.175, "1.8x2", 38, 58, 62, 10, 50, 46, 5.5, 32.5, 3, 7845, 17064],
    ["R25-25S4-FSH", 25, 25, 3.969, "1.8x4", 47, 67, 74, 12, 60, 56, 6.6, 39.5, 3, 21477, 54917],
    ["R32-32S2-FSH", 32, 32, 4.763, "1.8x2", 58, 85, 92, 15, 74, 68, 9, 48, 0, 16867, 41972],
    ["R40-40S2-FSH", 40, 40, 6.35, "1.8x2", 72, 102, 114, 17, 93, 84, 11, 60, 0, 27557, 70314],
    ["R50-50S2-FSH", 50, 50, 7.938, "1.8x2", 90, 125, 135, 20, 112, 104, 14, 83.5, 0, 40403, 106794],
  ],
};
