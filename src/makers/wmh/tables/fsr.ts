import type { Series } from "../../series";
import { WMH } from "../sources";

export const WMH_FSR: Series = {
  source: `${WMH}, p. E 18`,
  common: { nut_type: "FSR" },
  symbols: {
    d: "nominal_mm", d0: "nominal_mm", p: "lead_mm", D1: "nut_diameter_mm", D4: "flange_mm",
    D5: "bolt_circle_mm", D6: "bolt_hole_mm", D7: "drawing_D7_mm", L1: "nut_length_mm",
    L2: "flange_thickness_mm", L3: "centering_length_mm", L4: "lube_hole_offset_mm", L5: "drawing_L5_mm",
    G: "lube_hole", Ca: "dynamic_N", C: "dynamic_N", Cdyn: "dynamic_N", C0: "static_N", Cstat: "static_N",
    d3: "root_mm",
  },
  columns: [
    "part", "nominal_mm", "lead_mm", "circuits", "nut_diameter_mm", "flange_mm", "bolt_circle_mm",
    "bolt_hole_mm", "drawing_D7_mm", "nut_length_mm", "flange_thickness_mm", "centering_length_mm",
    "lube_hole_offset_mm", "drawing_L5_mm", "lube_hole", "dynamic_N", "static_N", "note",
  ],
  rows: [
    ["R12-5T3-FSR", 12, 5, "3", 20, 40, 32, 5, 18, 36, 10, 12, 6, 3, "M6", 2599, 4521],
    ["R16-5T3-FSR", 16, 5, "3", 28, 48, 38, 5.5, 22, 44, 12, 10, 6, 3, "M6x1", 6512, 11719],
    ["R20-5T3-FSR", 20, 5, "3", 32, 55, 45, 7, 26, 44, 12, 8, 6, 3, "M6x1", 7188, 14661],
    ["R25-5T3-FSR", 25, 5, "3", 38, 62, 50, 6.6, 31, 46, 14, 8, 7, 3, "M6x1", 8620, 20417],
    ["R25-10T3-FSR", 25, 10, "3", 45, 72, 57, 6.6, 31, 65, 10, 15, 5, 3, "M6x1", 14024, 28567],
    ["R32-5T3-FSR", 32, 5, "3", 45, 70, 58, 7, 38, 59, 16, 10, 8, 3, "M6x1", 9885, 27184],
    ["R32-10T3-FSR", 32, 10, "3", 53, 80, 68, 7, 38, 73, 16, 10, 8, 3, "M6x1", 22202, 47101],
    ["R40-5T4-FSR", 40, 5, "4", 53, 80, 68, 7, 46, 59, 16, 10, 8, 3, "M8x1", 13867, 45317],
    ["R40-10T4-FSR", 40, 10, "4", 63, 95, 78, 9, 52, 73, 15, 10, 7.5, 5, "M8x1", 33303, 83239],
    ["R50-10T3-FSR", 50, 10, "3", 72, 110, 90, 11, 62, 97, 18, 16, 9, 5, "M8x1", 29861, 81729],
    ["R63-10T5-FSR", 63, 10, "5", 85, 125, 105, 11, 74, 99, 20, 10, 10, 5, "M8x1", 51907, 174960],
    ["R80-10T5-FSR", 80, 10, "5", 105, 145, 125, 14, 93, 101, 20, 10, 10, 5, "M8x1", 59458, 232977],
  ],
};
