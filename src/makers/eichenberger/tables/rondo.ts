import type { Series } from "../../series";
import { EICHENBERGER_MAIN } from "../sources";
import { POLYMER_FITS } from "./fits";

export const RONDO: Series = {
  source: `${EICHENBERGER_MAIN}, pp. 80–83`,
  common: { nut_type: "RFM", ...POLYMER_FITS },
  symbols: {
    d0: "nominal_mm", p: "lead_mm", d1: "outer_mm", d2: "root_mm", D1: "body_diameter_mm",
    D2: "nut_diameter_mm", D3: "flange_mm", D4: "bolt_circle_mm", D5: "bolt_hole_mm",
    L2: "centering_length_mm", L3: "flange_thickness_mm", L4: "nut_length_mm", Cstat: "static_N",
    C0: "static_N",
  },
  columns: [
    "nominal_mm", "lead_mm", "hand", "on_request", "outer_mm", "root_mm", "body_diameter_mm",
    "nut_diameter_mm", "flange_mm", "bolt_circle_mm", "bolt_hole_mm", "centering_length_mm",
    "flange_thickness_mm", "nut_length_mm", "static_N",
  ],
  rows: [
    [6, 2, "RH", false, 5.9, 4.5, 20.5, 21, 38, 29, 4.2, 3, 5, 25, 600],
    [6, 2, "LH", true, 5.9, 4.5, 20.5, 21, 38, 29, 4.2, 3, 5, 25, 600],
    [8, 2, "RH", false, 7.9, 6.5, 20.5, 21, 38, 29, 4.2, 3, 5, 25, 800],
    [8, 2, "LH", false, 7.9, 6.5, 20.5, 21, 38, 29, 4.2, 3, 5, 25, 800],
    [10, 3, "RH", false, 9.9, 7.8, 23.5, 24, 42, 32, 4.2, 3, 5, 25, 1200],
    [10, 3, "LH", false, 9.9, 7.8, 23.5, 24, 42, 32, 4.2, 3, 5, 25, 1200],
    [12, 3, "RH", false, 12, 9.9, 25.5, 26, 46, 36, 5.1, 3, 7, 42, 2000],
    [12, 3, "LH", true, 12, 9.9, 25.5, 26, 46, 36, 5.1, 3, 7, 42, 2000],
    [12, 4, "RH", false, 12, 9.8, 25.5, 26, 46, 36, 5.1, 3, 7, 42, 2500],
    [12, 4, "LH", true, 12, 9.8, 25.5, 26, 46, 36, 5.1, 3, 7, 42, 2500],
    [12, 5, "RH", false, 12.3, 9.4, 25.5, 26, 46, 36, 5.1, 3, 7, 42, 2200],
    [14, 3, "RH", false, 14, 12, 25.5, 26, 46, 36, 5.1, 3, 7, 42, 2400],
    [14, 3, "LH", true, 14, 12, 25.5, 26, 46, 36, 5.1, 3, 7, 42, 2400],
    [14, 4, "RH", false, 14, 11.5, 25.5, 26, 46, 36, 5.1, 3, 7, 42, 3200],
    [14, 4, "LH", false, 14, 11.5, 25.5, 26, 46, 36, 5.1, 3, 7, 42, 3200],
    [16, 4, "RH", false, 16, 13.5, 29.5, 30, 49, 39, 5.1, 3, 7, 42, 3900],
    [16, 5, "RH", false, 15.7, 13, 29.5, 30, 49, 39, 5.1, 3, 7, 42, 5000],
    [16, 5, "LH", false, 15.7, 13, 29.5, 30, 49, 39, 5.1, 3, 7, 42, 5000],
  ],
};
