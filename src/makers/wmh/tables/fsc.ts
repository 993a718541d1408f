import type { Series } from "../../series";
import { WMH } from "../sources";

export const WMH_FSC: Series = {
  source: `${WMH}, p. E 19`,
  common: { nut_type: "FSC" },
  symbols: {
    d: "nominal_mm", d0: "nominal_mm", p: "lead_mm", PCD: "ball_circle_mm", RD: "nut_table_root_mm",
    Dw: "ball_diameter_mm", D: "nut_diameter_mm", L1: "centering_length_mm", L2: "nut_length_mm",
    M: "lube_hole", L11: "lube_hole_offset_mm", K: "stiffness_N_um", Ca: "dynamic_N", C: "dynamic_N",
    Cdyn: "dynamic_N", C0: "static_N", Cstat: "static_N", D6: "flange_mm", L8: "flange_width_mm",
    L9: "flange_width_form_c_mm", L7: "flange_thickness_mm", D4: "bolt_circle_mm", D5: "bolt_hole_mm",
    L10: "lube_hole_depth_mm", d3: "root_mm",
  },
  columns: [
    "part", "nominal_mm", "lead_mm", "ball_circle_mm", "nut_table_root_mm", "ball_diameter_mm", "circuits",
    "nut_diameter_mm", "centering_length_mm", "nut_length_mm", "lube_hole", "lube_hole_offset_mm",
    "stiffness_N_um", "dynamic_N", "static_N", "hole_pattern", "flange_mm", "flange_width_mm",
    "flange_width_form_c_mm", "flange_thickness_mm", "bolt_circle_mm", "bolt_hole_mm", "lube_hole_depth_mm",
    "note",
  ],
  rows: [
    ["R20-10K3-FSC", 20, 10, 20.6, 17.324, 3.175, "3", 36, 10, 47, "M6x1", 5, 314, 11082, 26086, 1, 58, 44, 51, 10, 47, 6.6, 8],
    ["R32-20K3-FSC", 32, 20, 34.28, 27.79, 6.35, "3", 62, 20, 87, "M6x1", 6, 510, 18633, 53250, 1, 92, 74, 83, 12, 77, 9, 8, "Doubtful: the ratings are low for three turns of 6.350 balls."],
    ["R38-40K2-FSC", 38, 40, 39.4, 32.91, 6.35, "2", 63, 25, 103, "M8x1", 7, 392, 25399, 64332, 2, 93, 70, 81.5, 14, 78, 9, 10],
    ["R40-40K2-FSC", 40, 40, 41.4, 31.91, 6.35, "2", 70, 25, 101, "M8x1", 7, 412, 26086, 68058, 2, 100, 75, 87.5, 14, 85, 9, 10, "Doubtful: the nut table prints a root of 31.910 where its other rows suggest 34.910. The shaft table’s root is used."],
    ["R50-40K3-FSC", 50, 40, 51.4, 44.91, 6.35, "3", 82, 25, 145, "M8x1", 9, 775, 43051, 134841, 2, 118, 92, 105, 18, 100, 11, 10],
    ["R63-10K5-FSC", 63, 10, 64.4, 57.91, 6.35, "5", 95, 25, 84, "M8x1", 10, 1412, 75707, 286256, 2, 135, 100, 117.5, 20, 115, 13.5, 10],
    ["R63-20K5-FSC", 63, 20, 64.4, 57.91, 6.35, "5", 95, 25, 132, "M8x1", 10, 1540, 76982, 294396, 2, 135, 100, 117.5, 20, 115, 13.5, 10, "Doubtful pairing: the nut has 6.350 balls and shaft R63-20 has 9.525. It is sized on that shaft’s root."],
    ["R80-10K5-FSC", 80, 10, 81.4, 74.91, 6.35, "5", 110, 25, 80, "M8x1", 10, 1628, 84533, 372457, 2, 150, 115, 132.5, 20, 130, 13.5, 10],
    ["R80-20K5-FSC", 80, 20, 82.2, 72.466, 9.525, "5", 145, 25, 142, "M8x1", 12.5, 2010, 158574, 632529, 2, 185, 150, 167.5, 25, 165, 13.5, 10],
  ],
};
