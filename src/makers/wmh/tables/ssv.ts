import type { Series } from "../../series";
import { WMH } from "../sources";

export const WMH_SSV: Series = {
  source: `${WMH}, p. E 22`,
  common: { nut_type: "SSV" },
  symbols: {
    d: "nominal_mm", d0: "nominal_mm", p: "lead_mm", Dw: "ball_diameter_mm", W: "block_width_mm",
    F: "axis_height_mm", Hxt: "mounting_holes", L: "nut_length_mm", B: "hole_spacing_across_mm",
    C: "hole_spacing_along_mm", K: "drawing_K_mm", T: "drawing_T_mm", A: "lube_hole", M: "block_height_mm",
    Ca: "dynamic_N", Cdyn: "dynamic_N", C0: "static_N", Cstat: "static_N", d3: "root_mm",
  },
  columns: [
    "part", "nominal_mm", "lead_mm", "ball_diameter_mm", "circuits", "block_width_mm", "axis_height_mm",
    "mounting_holes", "nut_length_mm", "hole_spacing_across_mm", "hole_spacing_along_mm", "drawing_K_mm",
    "drawing_T_mm", "lube_hole", "block_height_mm", "dynamic_N", "static_N", "note",
  ],
  rows: [
    ["R14-5B1-SSV", 14, 5, 3.175, "2.5x1", 34, 13, "M4x7", 35, 26, 22, 6.5, 6, "M6", 31, 6237, 10738],
    ["R16-5B1-SSV", 16, 5, 3.175, "2.5x1", 42, 16, "M5x8", 36, 32, 22, 6, 21.5, "M6", 32.5, 6659, 12023],
    ["R20-5B1-SSV", 20, 5, 3.175, "2.5x1", 48, 17, "M6x10", 35, 35, 22, 5, 9, "M6", 39, 7306, 14965],
    ["R25-5B1-SSV", 25, 5, 3.175, "2.5x1", 60, 20, "M8x12", 35, 40, 22, 7, 9.5, "M6", 45, 8287, 19486],
    ["R25-10B2-SSV", 25, 10, 4.763, "2.5x2", 60, 23, "M8x12", 94, 40, 60, 10, 10, "M6", 54, 25978, 58506],
    ["R32-5B1-SSV", 32, 5, 6.35, "2.5x2", 70, 26, "M8x12", 94, 50, 60, 10, 12, "M6", 62, 9414, 20074, "Doubtful: ball size and circuits repeat the next row; the shaft has 3.175 balls, and B1 means 2.5x1."],
    ["R32-10B2-SSV", 32, 10, 6.35, "2.5x2", 70, 26, "M8x12", 94, 50, 60, 10, 12, "M6", 67, 42943, 101450],
    ["R36-10B2-SSV", 36, 10, 6.35, "2.5x2", 86, 29, "M10x16", 96, 60, 60, 11, 17, "M6", 67, 45032, 111825, "No shaft is listed for this nut, so it has no root diameter and cannot be sized."],
  ],
};
