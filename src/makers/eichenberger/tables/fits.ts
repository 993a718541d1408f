// The fits in the headings of the Main Catalogue's tables: an ISO 286 class, or deviations in mm.

export const CYLINDRICAL_FITS = { nut_diameter_fit: "g6", keyway_width_fit: "P9" };
export const THREADED_FITS = { nut_diameter_fit: "0/−0.1", wrench_hole_fit: "+0.5/0" };
export const FLANGE_FITS = {
  nut_diameter_fit: "g6", flange_fit: "h13", flange_width_fit: "h13", bolt_hole_fit: "H13",
};
export const POLYMER_FITS = { nut_diameter_fit: "h8", body_diameter_fit: "±0.05" };
