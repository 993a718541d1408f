import type { Series } from "../../series";
import { WMH } from "../sources";

export const WMH_RSB: Series = {
  source: `${WMH}, p. E 21`,
  common: { nut_type: "RSB" },
  symbols: {
    d: "nominal_mm", d0: "nominal_mm", p: "lead_mm", Dw: "ball_diameter_mm", D: "nut_diameter_mm",
    L: "nut_length_mm", M: "mounting_thread", J: "mounting_thread_length_mm", Ca: "dynamic_N",
    C: "dynamic_N", Cdyn: "dynamic_N", C0: "static_N", Cstat: "static_N", d3: "root_mm",
  },
  columns: [
    "part", "nominal_mm", "lead_mm", "ball_diameter_mm", "circuits", "nut_diameter_mm", "nut_length_mm",
    "mounting_thread", "mounting_thread_length_mm", "dynamic_N", "static_N", "note",
  ],
  rows: [
    ["R10-4B1-RSB", 10, 4, 2.381, "2.5x1", 26, 34, "M22x1", 10, 2981, 4570],
    ["R12-4B1-RSB", 12, 4, 2.381, "2.5x1", 28, 34, "M25x1.5", 10, 3373, 5629],
    ["R16-5B1-RSB", 16, 5, 3.175, "2.5x1", 32.5, 42, "M26x1.5", 12, 6659, 12023],
    ["R20-5C1-RSB", 20, 5, 3.175, "3.5x1", 40, 54, "M36x1.5", 14, 9816, 21074],
    ["R25-5B2-RSB", 25, 5, 3.175, "2.5x2", 46, 69, "M42x1.5", 19, 15043, 38981],
    ["R32-5B2-RSB", 32, 5, 3.175, "2.5x2", 54, 69, "M50x2", 19, 16691, 49994],
    ["R32-10B2-RSB", 32, 10, 6.35, "2.5x2", 68, 105, "M62x2", 19, 42943, 101450],
    ["R40-5B2-RSB", 40, 5, 3.175, "2.5x2", 76, 69, "M62x2", 19, 18231, 62311, "Doubtful: the diameter of 76 repeats the next row; the other nuts are 3 to 9 mm larger than their mounting thread."],
    ["R40-10B2-RSB", 40, 10, 6.35, "2.5x2", 76, 110, "M70x2", 24, 47190, 124858],
    ["R50-10C2-RSB", 50, 10, 6.35, "3.5x2", 88, 135, "M82x2", 29, 70078, 220424],
    ["R63-10C2-RSB", 63, 10, 6.35, "3.5x2", 104, 135, "M95x2", 29, 77169, 277430],
  ],
};
