import type { Series } from "../../series";

// Eichenberger prints the nuts of one shape with the same columns, whichever ball return they have.

type Layout = Pick<Series, "symbols" | "columns">;

export const CYLINDRICAL_NUT: Layout = {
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
};

export const THREADED_NUT: Layout = {
  symbols: {
    d0: "nominal_mm", p: "lead_mm", d1: "outer_mm", d2: "root_mm", D1: "nut_diameter_mm",
    M: "mounting_thread", Ln: "nut_length_mm", L2: "mounting_thread_length_mm", i: "circuits",
    Dw: "ball_diameter_mm", B: "wrench_hole_mm", S: "lube_hole", SA: "wipers", T: "backlash_mm",
    Cdyn: "dynamic_N", Cstat: "static_N", C: "dynamic_N", C0: "static_N",
  },
  columns: [
    "nominal_mm", "lead_mm", "hand", "on_request", "outer_mm", "root_mm", "nut_diameter_mm",
    "mounting_thread", "nut_length_mm", "mounting_thread_length_mm", "circuits", "ball_diameter_mm",
    "wrench_hole_mm", "lube_hole", "wipers", "backlash_mm", "dynamic_N", "static_N", "note",
  ],
};

export const FLANGE_NUT: Layout = {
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
};
