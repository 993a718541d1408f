/** Every field, in the order of a table's columns. A name ends in its unit. */
export const FIELD_LABELS = {
  part: "Part",
  part_number: "Part number",
  maker: "Maker",
  family: "Family",
  process: "Process",
  accuracy: "Accuracy class",
  nominal_mm: "Nominal diameter",
  lead_mm: "Lead",
  outer_mm: "Outside diameter",
  root_mm: "Root diameter",
  hand: "Hand",
  nominal_lead_mm: "Nominal lead",
  pitch_mm: "Pitch",
  starts: "Starts",
  thread_series: "Thread series",
  inch_size: "Inch size",
  length_mm: "Length",
  max_length_mm: "Longest standard length",
  overrun_mm: "Overrun",
  nut_type: "Nut type",
  nut_form: "Nut form",
  dynamic_N: "Dynamic rating",
  static_N: "Static rating",
  backlash_mm: "Backlash",
  stiffness_N_um: "Nut stiffness",
  stiffness_basis: "Nut stiffness at",
  speed_characteristic: "Speed characteristic",
  max_speed_m_min: "Highest speed",
  max_speed_rpm: "Highest rotary speed",
  preload_drag_Nm: "Preload drag, greatest",
  seal_drag_Nm: "Seal drag",
  circuits: "Circuits",
  ball_diameter_mm: "Ball diameter",
  ball_circle_mm: "Ball circle",
  nut_table_root_mm: "Root in the nut table",
  wipers: "Wipers",
  nut_length_mm: "Nut length",
  bronze_nut_length_mm: "Bronze nut length",
  preloaded_nut_length_mm: "Preloaded nut length",
  nut_diameter_mm: "Nut diameter",
  nut_diameter_fit: "Nut diameter fit",
  body_diameter_mm: "Relieved body diameter",
  body_diameter_fit: "Relieved body fit",
  preload_ring_mm: "Preload ring diameter",
  centering_length_mm: "Centering length",
  collar_length_mm: "Collar length",
  flange_mm: "Flange diameter",
  flange_fit: "Flange diameter fit",
  flange_thickness_mm: "Flange thickness",
  flange_width_mm: "Flange width",
  flange_width_fit: "Flange width fit",
  flange_width_form_c_mm: "Flange width, form C",
  bolt_circle_mm: "Bolt circle",
  bolt_hole_mm: "Bolt hole",
  bolt_hole_fit: "Bolt hole fit",
  hole_pattern: "Hole pattern",
  mounting_thread: "Mounting thread",
  mounting_thread_length_mm: "Mounting thread length",
  wrench_hole_mm: "Wrench hole",
  wrench_hole_fit: "Wrench hole fit",
  keyway_length_mm: "Keyway length",
  keyway_width_mm: "Keyway width",
  keyway_width_fit: "Keyway width fit",
  keyway_depth_mm: "Keyway depth",
  block_width_mm: "Block width",
  block_height_mm: "Greatest height",
  axis_height_mm: "Axis height",
  mounting_holes: "Mounting holes",
  hole_spacing_across_mm: "Hole spacing across",
  hole_spacing_along_mm: "Hole spacing along",
  lube_hole: "Lubrication hole",
  lube_hole_offset_mm: "Lubrication hole offset",
  lube_hole_depth_mm: "Lubrication hole depth",
  drawing_D7_mm: "Drawing dimension D7",
  drawing_L5_mm: "Drawing dimension L5",
  drawing_S_mm: "Drawing dimension S",
  drawing_M_mm: "Drawing dimension M",
  drawing_K_mm: "Drawing dimension K",
  drawing_T_mm: "Drawing dimension T",
  bearing_area_mm2: "Bearing area",
  outer_min_mm: "Outside diameter, least",
  pitch_diameter_mm: "Pitch diameter",
  pitch_diameter_min_mm: "Pitch diameter, least",
  pitch_diameter_max_mm: "Pitch diameter, greatest",
  root_min_mm: "Root diameter, least",
  thread_overlap_mm: "Thread overlap",
  lead_angle_deg: "Lead angle",
  efficiency_f01: "Efficiency at friction 0.1",
  efficiency_f02: "Efficiency at friction 0.2",
  second_moment_mm4: "Second moment of area",
  printed_lead_angle: "Lead angle as printed",
  printed_second_moment_mm4: "Second moment as printed",
  nut_major_mm: "Nut major diameter",
  nut_pitch_diameter_mm: "Nut pitch diameter",
  nut_pitch_diameter_max_mm: "Nut pitch diameter, greatest",
  nut_minor_mm: "Nut minor diameter",
  nut_minor_max_mm: "Nut minor diameter, greatest",
  radial_play_min_mm: "Radial play, least",
  radial_play_max_mm: "Radial play, greatest",
  axial_play_min_mm: "Axial play, least",
  axial_play_max_mm: "Axial play, greatest",
  shaft_stiffness_N_um: "Stiffness of 1 m of shaft",
  stiffness_2pc_N_um: "Nut stiffness at 2 % preload",
  stiffness_3pc_N_um: "Nut stiffness at 3 % preload",
  stiffness_5pc_N_um: "Nut stiffness at 5 % preload",
  stiffness_7pc_N_um: "Nut stiffness at 7 % preload",
  stiffness_10pc_N_um: "Nut stiffness at 10 % preload",
  drag_2pc_Nm: "Greatest drag at 2 % preload",
  drag_5pc_Nm: "Greatest drag at 5 % preload",
  drag_10pc_Nm: "Greatest drag at 10 % preload",
  screw_material: "Screw material",
  nut_material: "Nut material",
  lubrication: "Lubrication",
  grease_g: "Grease per refill",
  ground: "Ground",
  whirled: "Whirled",
  rolled: "Rolled",
  on_request: "On request",
  assumed: "Assumed",
  source: "Source",
  note: "Note",
} as const;

export type Field = keyof typeof FIELD_LABELS;
export const FIELDS = Object.keys(FIELD_LABELS) as Field[];

/** Saved workbooks count on the columns of the first makers' tables, so these come only when named. */
export function isOnlyOnDemand(field: Field): boolean {
  return /^(?:process|lubrication)$|_(?:material|fit)$/.test(field);
}

const UNIT_SUFFIX = /_(mm|mm2|mm4|N|N_um|deg|Nm|m_min|rpm|g)$/;
const UNITS: Readonly<Record<string, string>> = {
  mm2: "mm²",
  mm4: "mm⁴",
  N_um: "N/µm",
  deg: "°",
  Nm: "N·m",
  m_min: "m/min",
};

/** `mm²` for `bearing_area_mm2`, and `""` for a field without a unit. */
export function fieldUnit(field: Field): string {
  const suffix = UNIT_SUFFIX.exec(field)?.[1] ?? "";
  return UNITS[suffix] ?? suffix;
}

export function withoutUnit(field: Field): string {
  return field.replace(UNIT_SUFFIX, "");
}

/** `Root diameter [mm]`, which `CATALOG.GET` accepts as a field too. */
export function fieldHeading(field: Field): string {
  const unit = fieldUnit(field);
  return unit === "" ? FIELD_LABELS[field] : `${FIELD_LABELS[field]} [${unit}]`;
}
