import { listed } from "../../src/format";
import type { MotionOptions } from "../../src/sizing/motion";
import type { MotorCheckOptions } from "../../src/sizing/motor-check";
import { type SizingOptions, USE_NAMES } from "../../src/sizing/options";
import type { OptionHelp, OptionsHelp } from "../declaration";

function help(meaning: string, whenBlank: string, unit?: string): OptionHelp {
  return { meaning, whenBlank, unit };
}

export const SIZING_OPTION_HELP: OptionsHelp<keyof SizingOptions> = {
  family: help("Families that compete; ball and slide are groups", "all"),
  maker: help("Makers that compete, or all; use admits all but trade", "Eichenberger, WMH, Conti"),
  hand: help("RH or LH", "RH"),
  nut: help(
    "A nut type, or a Tr nut's material, length or area, as in POM 30 mm",
    "standard; Tr: bronze, 3·d long",
  ),
  life: help("Of a ball screw: running hours, km, or cycles out and back", "20000", "h"),
  duty: help("Running share, for polymer nuts and the pV zone of a use; it never scales life", "10 %"),
  peak_load: help("For buckling, stress, static load and torque", "the load", "N"),
  life_load: help("Mean load, for life alone", "the load", "N"),
  mean_speed: help("Mean running speed, for life alone", "the speed", "mm/s"),
  load_factor: help("f_w on the load, for life and a sliding nut; use sets it by speed and stroke", "1"),
  reliability: help("Of the life, 90 to 99 %", "90"),
  static_safety: help("Divides a ball screw's C₀, and where given a polymer nut's", "2"),
  buckling_safety: help("Divides the buckling load", "3"),
  speed_factor: help("Share of the critical speed; Tr takes assembly instead", "0.8"),
  buckling_length: help("Longest length under compression", "the span", "mm"),
  buckling_mounting: help("End conditions for buckling", "the mounting"),
  tension: help("TRUE where the screw is only pulled, so cannot buckle", "FALSE"),
  assembly: help("Tr whirling: good, average, low or a divisor", "average"),
  pv_limit: help("Bronze zone A, B or C; a number for other nuts", "A"),
  fi: help("Conti's factor for inertia forces, on pv_limit", "1"),
  temperature: help("Operating temperature", "not checked", "°C"),
  self_locking: help("TRUE where the screw must hold its load; or at rest", "FALSE"),
  max_rpm: help("Highest speed of the screw", "no limit", "rpm"),
  max_torque: help("Highest driving torque", "no limit", "N·m"),
  max_diameter: help("Largest nominal diameter", "no limit", "mm"),
  on_request: help("TRUE admits sizes and lengths made on request", "FALSE"),
  rank: help("size, torque, life or drive", "size"),
  limit: help("The most rows of SCREW.SELECT", "20"),
  use: help(`${listed(USE_NAMES)}; it sets other options`, "checks only"),
  process: help("rolled, peeled, ground or any", "any"),
  stroke: help("Travel of the nut, which must fit into the span", "not checked", "mm"),
  steps: help("A cycle's steps, for a sliding nut: 5% @ 100% | 100% @ 1%", "the load at the speed"),
  stress_limit: help("On the root", "147", "N/mm²"),
  yield: help("Of the shaft's steel, for Johnson's buckling load", "Tr, Acme, square: 300", "N/mm²"),
  pressure_limit: help(
    "On the flanks of a Tr, Acme or square nut; required for a plastic one",
    "15",
    "N/mm²",
  ),
  end_length: help("Of both bearing seats together", "4·d", "mm"),
  max_slenderness: help("Highest span over diameter", "no limit"),
  max_sag: help("Of a horizontal shaft under its own weight", "no limit", "mm"),
  max_backlash: help("Largest axial play of the nut", "no limit", "mm"),
  stainless: help("TRUE where the standard screw must be stainless", "FALSE"),
  support: help("A fixed support unit to check too, such as THK BK12", "not checked"),
};

export const MOTION_OPTION_HELP: OptionsHelp<keyof MotionOptions> = {
  incline: help("Of the outward stroke; 90 is straight up", "0", "°"),
  guide_friction: help("Friction coefficient of the guides", "0"),
  guide_drag: help("Constant drag of guides and seals", "0", "N"),
  process_load: help("Force against the outward stroke", "0", "N"),
  dwell: help("Pause after each stroke", "0", "s"),
  efficiency: help("Of the screw", "the part's"),
  screw_inertia: help("Of the shaft; required with a bare lead", "from screw_length", "kg·m²"),
  screw_length: help(
    "Of a part's shaft, for its inertia, where its name gives no length",
    "the stroke",
    "mm",
  ),
  motor_inertia: help("Of the rotor and coupling", "0", "kg·m²"),
  gear_ratio: help("Motor turns per screw turn", "1"),
  idle_torque: help(
    "Of one screw's bearings, seals and preload; it replaces a preloaded nut's own drag",
    "0",
    "N·m",
  ),
  gear_efficiency: help("Of the gear or belt", "1"),
  screws: help("On one motor; they share the mass and all loads", "1"),
};

export const MOTOR_CHECK_OPTION_HELP: OptionsHelp<keyof MotorCheckOptions> = {
  ...MOTION_OPTION_HELP,
  screw_length: help("Of a part's shaft, for its inertia", "give screw_inertia", "mm"),
  motor_inertia: help("Leave it out: the table gives it", "each motor's", "kg·m²"),
  max_inertia_ratio: help("Of screw and mass over the rotor", "10; a stepper: no limit"),
  motor_safety: help("Divides the motor's torques", "1; a stepper: 2"),
};

export const ORDER_OPTION_HELP = {
  scope: help("complete, screw or nut", "what part names"),
  accuracy: help("G9, G7, G5 or GX", "G9"),
  backlash: help("A (standard) or R (reduced)", "A"),
  ends: help("O (cut only) or E (machined to drawing)", "O"),
  assembly: help("G (separate) or M (assembled)", "G"),
  type: help("Conti's screw type, nut type, or both", "what part names"),
  letter: help("Conti's letter for the lead", "ours, where it is known"),
  cut: help("Cuts a stock shaft to the length", "no, unless part is a cut length"),
};

export const QUOTE_OPTION_HELP = {
  discount: help("Off the subtotal", "0"),
  tax: help("On the subtotal less the discount", "0"),
  exchange_rate: help("Multiplies the list's prices", "1"),
  rounding: help("Step for every amount; 0.05 for CHF", "0.01"),
  language: help("Of the descriptions: en, de, fr or it", "en"),
};
