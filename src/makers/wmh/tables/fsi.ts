import type { Series } from "../../series";
import { WMH } from "../sources";

export const WMH_FSI: Series = {
  source: `${WMH}, p. E 17`,
  common: { nut_type: "FSI" },
  symbols: {
    d: "nominal_mm", d0: "nominal_mm", p: "lead_mm", Dw: "ball_diameter_mm", D: "nut_diameter_mm",
    D4: "bolt_circle_mm", D5: "bolt_hole_mm", D6: "flange_mm", H1: "flange_width_mm",
    L1: "centering_length_mm", L2: "nut_length_mm", L7: "flange_thickness_mm", L11: "lube_hole_offset_mm",
    M: "lube_hole", Ca: "dynamic_N", C: "dynamic_N", Cdyn: "dynamic_N", C0: "static_N", Cstat: "static_N",
    d3: "root_mm",
  },
  columns: [
    "part", "nominal_mm", "lead_mm", "ball_diameter_mm", "circuits", "nut_diameter_mm", "bolt_circle_mm",
    "bolt_hole_mm", "flange_mm", "hole_pattern", "flange_width_mm", "centering_length_mm", "nut_length_mm",
    "flange_thickness_mm", "lube_hole_offset_mm", "lube_hole", "dynamic_N", "static_N", "note",
  ],
  rows: [
    ["R16-5T3-FSI", 16, 5, 3.175, "3", 28, 38, 5.5, 48, 1, 40, 10, 40, 10, 5, "M6x1", 8826, 16671],
    ["R20-5T4-FSI", 20, 5, 3.175, "4", 36, 47, 6.6, 58, 1, 44, 10, 52, 10, 5, "M6x1", 12749, 30401],
    ["R25-5T4-FSI", 25, 5, 3.175, "4", 40, 51, 6.6, 62, 1, 48, 12, 52, 10, 5, "M6x1", 14710, 39227],
    ["R25-10T3-FSI", 25, 10, 4.763, "3", 40, 51, 6.6, 62, 1, 48, 16, 65, 10, 5, "M6x1", 18633, 41188],
    ["R32-5T6-FSI", 32, 5, 3.175, "6", 50, 65, 9, 80, 1, 62, 10, 66, 12, 6, "M6x1", 23536, 77473],
    ["R32-10T4-FSI", 32, 10, 6.35, "4", 50, 65, 9, 80, 1, 62, 16, 85, 12, 6, "M6x1", 38246, 89241],
    ["R40-5T6-FSI", 40, 5, 3.175, "6", 63, 78, 9, 93, 2, 70, 10, 66, 14, 7, "M8x1", 26478, 100028],
    ["R40-10T4-FSI", 40, 10, 6.35, "4", 63, 78, 9, 93, 2, 70, 16, 87, 14, 7, "M8x1", 44130, 118660],
    ["R40-20T2-FSI", 40, 20, 6.35, "2", 63, 78, 9, 93, 2, 70, 20, 88, 14, 7, "M8x1", 18338, 41619],
    ["R50-5T6-FSI", 50, 5, 3.175, "6", 75, 93, 11, 110, 2, 85, 10, 70, 16, 8, "M8x1", 28439, 127486],
    ["R50-10T6-FSI", 50, 10, 6.35, "6", 75, 93, 11, 110, 2, 85, 16, 112, 16, 8, "M8x1", 71589, 232418, "Doubtful: both ratings are above those of the larger R63-10T6-FSI, which has the same balls and circuits."],
    ["R63-10T6-FSI", 63, 10, 6.35, "6", 90, 108, 11, 125, 2, 95, 16, 114, 18, 9, "M8x1", 60723, 209951, "Doubtful: both ratings are below those of the smaller R50-10T6-FSI, which has the same balls and circuits."],
    ["R63-20T5-FSI", 63, 20, 9.525, "5", 90, 108, 11, 125, 2, 95, 16, 160, 20, 10, "M8x1", 113130, 345135],
    ["R80-10T6-FSI", 80, 10, 6.35, "6", 105, 125, 13.5, 145, 2, 110, 20, 114, 20, 10, "M8x1", 69559, 279568],
    ["R80-20T5-FSI", 80, 20, 9.525, "5", 125, 145, 13.5, 165, 2, 130, 25, 175, 25, 12, "M8x1", 131890, 465296],
  ],
};
