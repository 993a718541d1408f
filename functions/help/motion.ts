import { THK, WMH } from "../../src/core";
import { LEAD_OR_PART, OPTIONS } from "./arguments";
import type { HelpByName } from "./help";

const CASE_METHOD = {
  returns: "names and values: load_N and speed_mm_s, then three rows that serve as sizing options",
  formula:
    "load and speed are the peaks. life_load = (F₊^(10/3) + F₋^(10/3))^0.3, from each direction's mean load. mean_speed is over the running time, and duty is that time's share",
  limits:
    "With these figures life uses the whole cycle, and the other checks its peaks. A preloaded nut takes life_load as a steady load; BALLSCREW.LIFE works it out step by step.",
  source: `${WMH}, pp. E 23–E 24`,
  keywords: "duty cycle spectrum equivalent sizing",
};

const THK_MOVE = [80, 1000, 1000, 0.15] as const;
const THK_GUIDE = "guide_friction=0.003; guide_drag=15";
const MOVE = {
  mass: "The moving mass.",
  stroke: "The travel of one stroke.",
  speed: "The top speed.",
  ramp_time: 'The time from rest to top speed, and back; or an acceleration, such as "0.5 m/s²".',
};

export const MOTION_HELP: HelpByName = {
  "SCREW.MOTION": {
    summary: "The phases of a move out and back, with time, travel, mean speed and axial load.",
    args: { ...MOVE, options: OPTIONS },
    returns: "a header and a row per phase that takes time",
    formula:
      "F = m · g · sin(incline) ± (guide_friction · m · g · cos(incline) + guide_drag) ± m · a, plus process_load on the way out, shared among the screws",
    limits:
      "Loads count positive outward, which on an incline is upward. Speeds are each phase's mean. A stroke too short to reach the speed gives a triangular move with the same acceleration.",
    source: `${THK}, p. A-725`,
    keywords: "duty cycle profile acceleration trapezoidal move",
    example: {
      args: [...THK_MOVE, THK_GUIDE],
      result: [
        ["phase", "time_s", "travel_mm", "speed_mm_s", "load_N"],
        ["out: accelerate", 0.15, 75, 500, 550.7],
      ],
    },
  },
  "SCREW.MOTOR": {
    summary: "What a move asks of the motor: speed, inertia, peak, RMS and holding torque, and power.",
    args: { lead: LEAD_OR_PART, ...MOVE, options: OPTIONS },
    returns: "names and values, all at the motor's shaft",
    formula:
      "M = steady load · lead / (2π · η) + idle_torque + J · acceleration, where J holds motor, screw and moving mass. All but the motor's own share is divided by gear_efficiency",
    limits:
      "Below η = 0.9 the moving mass's share of J is divided by η. A ball screw or a bare lead divides by η in lowering and holding too, which errs on the safe side. A sliding part holds with its back-driving torque, and lowers with tan(α − ρ) at its higher or lower friction, whichever asks more. RMS torque includes the dwell. inertia_kgm2 is without the motor's own; power is peak torque at top speed. Without idle_torque, bearings and seals count as free, and a nut that is sold only preloaded adds its drag. A length in the part's name is its screw_length. Unless SCREW.SELFLOCK says yes, a vertical axis needs a brake.",
    source: `${THK}, pp. A-733–A-734`,
    keywords: "servo stepper drive vertical brake",
    example: {
      args: [40, ...THK_MOVE, `${THK_GUIDE}; efficiency=0.9; screw_inertia=0.000148`],
      result: [
        ["rpm", 1500],
        ["inertia_kgm2", 0.00339],
      ],
    },
  },
  "SCREW.MOTORCHECK": {
    summary:
      "Checks your servos and steppers against a move: the verdict, utilization and governing check of each.",
    args: {
      lead: LEAD_OR_PART,
      ...MOVE,
      motors:
        "Your table, with its header. A servo is a row of motor, rated_torque_Nm, peak_torque_Nm, max_rpm and inertia_kgm2. A stepper is a row of motor, rpm, torque_Nm and inertia_kgm2 for each point of its curve.",
      options: OPTIONS,
    },
    returns: "a header and a row per motor, in the table's order",
    formula:
      "SCREW.MOTOR with each motor's inertia. A servo is checked for peak torque, RMS torque, speed and inertia ratio. A stepper's torque is checked in every phase, against its curve's weakest spot among that phase's speeds",
    limits:
      "A curve runs straight between its points, and level below the first. A motor is not checked beyond its curve, above a rated_rpm that the table gives, or where a figure is missing; governing then names the open check. A stepper with only a holding_torque_Nm fails where even that is too little, and is otherwise not checked. Give screw_length or screw_inertia, and idle_torque, which is most of a light axis's steady torque.",
    source: `${THK}, pp. A-733–A-734. The safety factors and the inertia ratio are common practice`,
    keywords: "servo stepper select torque curve inertia ratio",
    example: {
      args: [
        40,
        ...THK_MOVE,
        [
          ["motor", "rated_torque_Nm", "peak_torque_Nm", "max_rpm", "inertia_kgm2"],
          ["A", 2.4, 7.2, 3000, 0.001],
        ],
        `${THK_GUIDE}; efficiency=0.9; screw_inertia=0.000148; dwell=2.6`,
      ],
      result: [
        ["motor", "verdict", "utilization", "governing"],
        ["A", "pass", 0.66, "peak torque"],
      ],
    },
  },
  "SCREW.MOTIONCASE": {
    summary:
      "A move reduced to what the sizing functions take: peak load and speed, life load, mean speed and duty.",
    args: { ...MOVE, options: OPTIONS },
    ...CASE_METHOD,
    example: {
      args: [...THK_MOVE, THK_GUIDE],
      result: [
        ["load_N", 550.7],
        ["speed_mm_s", 1000],
      ],
    },
  },
  "SCREW.CYCLECASE": {
    summary:
      "A duty cycle reduced to what the sizing functions take: peak load and speed, life load, mean speed and duty.",
    args: {
      cycle:
        "A table whose header names load, speed (linear) and time or share. A load's sign is its direction.",
      with_steps:
        "TRUE adds a row for the option steps, which judges a sliding nut step by step rather than by both peaks at once.",
    },
    ...CASE_METHOD,
    example: {
      args: [
        [
          ["load", "speed", "time"],
          [2000, 50, 2],
          [1000, 100, 1],
          [0, 0, 9],
        ],
      ],
      result: [
        ["load_N", 2000],
        ["speed_mm_s", 100],
        ["life_load_N", 1651],
        ["mean_speed_mm_s", 66.67],
        ["duty", 0.25],
      ],
    },
  },
};
