import { _, type Series } from "../series";
import { EICHENBERGER_MAIN } from "../sources";

export const CARRY_FBI: Series = {
  source: `${EICHENBERGER_MAIN}, pp. 26–29`,
  common: { nut_type: "FBI" },
  symbols: {
    d0: "nominal_mm", p: "lead_mm", d1: "outer_mm", d2: "root_mm", D1: "nut_diameter_mm",
    D2: "body_diameter_mm", D4: "bolt_circle_mm", D5: "bolt_hole_mm", D6: "flange_mm", Ln: "nut_length_mm",
    L1: "centering_length_mm", L7: "flange_thickness_mm", L8: "flange_width_mm", i: "circuits",
    Dw: "ball_diameter_mm", S: "lube_hole", SA: "wipers", T: "backlash_mm", Cdyn: "dynamic_N",
    Cstat: "static_N", C: "dynamic_N", C0: "static_N",
  },
  columns: [
    "nominal_mm", "lead_mm", "hand", "on_request", "outer_mm", "root_mm", "nut_diameter_mm",
    "body_diameter_mm", "bolt_circle_mm", "bolt_hole_mm", "flange_mm", "nut_length_mm",
    "centering_length_mm", "flange_thickness_mm", "flange_width_mm", "circuits", "ball_diameter_mm",
    "lube_hole", "wipers", "backlash_mm", "dynamic_N", "static_N", "hole_pattern", "note",
  ],
  rows: [
    [4, 1, "RH", false, 4, 3.2, 8, 7.9, 12, 2.7, 17, 14, 2, 3, 11, "3x1", 0.8, _, "none", 0.03, 430, 580, 3],
    [6, 1, "RH", false, 6, 5, 12, 11.8, 18, 3.4, 24, 18, 4, 4, 16, "3x1", 0.8, "ø2", "plastic", 0.03, 600, 1000, 3],
    [8, 1, "RH", false, 8, 7, 14, 13.5, 21, 3.4, 27, 18, 4, 4, 18, "3x1", 0.8, "ø2", "plastic", 0.03, 700, 1200, 3],
    [8, 2, "RH", false, 8, 6.5, 16, 15.5, 22, 3.4, 28, 30, 4, 6, 19, "3x1", 1.59, "ø4", "plastic", 0.05, 1400, 2000, 3],
    [10, 4, "RH", false, 10, 7.5, 18, 17.8, 28, 4.5, 36, 38, 6, 6, 23, "4x1", 2.5, _, "none", 0.07, 4100, 6700, 3],
    [10, 4, "RH", false, 10, 7.5, 18, 17.8, 28, 4.5, 36, 38, 6, 6, 23, "4x1", 2.5, "ø2", "plastic", 0.07, 4100, 6700, 3],
    [12, 5, "RH", false, 12, 9.5, 24, 23.5, 32, 4.5, 40, 40, 6, 8, 26, "3x1", 2.78, "ø4", "plastic", 0.07, 5000, 8600, 3],
    [16, 5, "RH", false, 15.7, 13, 28, 27.8, 38, 5.5, 48, 45, 6, 10, 40, "3x1", 3.5, "M6", "plastic", 0.07, 9700, 22000, 1],
    [20, 5, "RH", false, 19.2, 16.5, 36, 35.5, 47, 6.6, 58, 50, 10, 10, 44, "3x1", 3.5, "M6", "plastic", 0.07, 10800, 25000, 1],
    [25, 5, "RH", false, 24.6, 21.5, 40, 39.5, 51, 6.6, 62, 50, 10, 10, 48, "3x1", 3.5, "M6", "plastic", 0.07, 11700, 30000, 1],
    [25, 5, "RH", false, 24.6, 21.5, 40, 39.5, 51, 6.6, 62, 55, 10, 10, 48, "4x1", 3.5, "M6", "plastic", 0.07, 14000, 35000, 1],
    [32, 5, "RH", false, 31.6, 28.5, 50, 49.5, 65, 9, 80, 57, 10, 12, 62, "4x1", 3.5, "M6", "plastic", 0.07, 19000, 54000, 1],
    [16, 5, "LH", false, 15.7, 13, 28, 27.8, 38, 5.5, 48, 45, 6, 10, 40, "3x1", 3.5, "M6", "plastic", 0.07, 9700, 22000, 1],
    [20, 5, "LH", false, 19.2, 16.5, 36, 35.5, 47, 6.6, 58, 50, 10, 10, 44, "3x1", 3.5, "M6", "plastic", 0.07, 10800, 25000, 1],
  ],
};
