import { CONTI, EICHENBERGER_MAIN } from "../../src/core";
import { LEAD_OR_PART, LOAD, SPEED, TORQUE } from "./arguments";
import type { HelpByName } from "./help";

const DEFAULT_EFFICIENCY =
  "A part's efficiency is calculated with µ = 0.01 for ball screws (at most 0.95), 0.2 for Tr threads, and 0.15 for Speedy and Rondo. The 0.15 is inferred: it is our fit to Eichenberger's printed ranges.";
const DRIVE_SOURCE = `${EICHENBERGER_MAIN}, p. 40`;

const RPM = "Rotational speed.";
const HELIX_DIAMETER = "Nominal diameter (of a Tr thread, the pitch diameter), or a part.";
const EFFICIENCY = "Efficiency η, or a part.";

export const SCREW_DRIVE_HELP: HelpByName = {
  "SCREW.RPM": {
    summary: "Rotational speed in rpm for a linear speed.",
    args: { lead: LEAD_OR_PART, speed: SPEED },
    returns: "rpm",
    formula: "n = 60 · v / lead",
    limits: "A part gives its effective lead: 30.48 mm where its name says 30.5.",
    source: `${EICHENBERGER_MAIN}, p. 77`,
    keywords: "revolutions turns",
    example: { args: ["SGS 10/50", 200], result: 240 },
  },
  "SCREW.SPEED": {
    summary: "Linear speed in mm/s for a rotational speed.",
    args: { lead: LEAD_OR_PART, rpm: RPM },
    returns: "mm/s",
    formula: "v = n · lead / 60",
    limits: "The lead is the travel per turn. With several starts it is not the pitch.",
    source: `${EICHENBERGER_MAIN}, p. 77`,
    keywords: "feed velocity",
    example: { args: [5, 3000], result: 250 },
  },
  "SCREW.ANGLE": {
    summary: "Lead angle in degrees.",
    args: { diameter: HELIX_DIAMETER, lead: LEAD_OR_PART },
    returns: "degrees",
    formula: "tan α = lead / (π · d)",
    limits: "A part gives its nominal diameter, a Tr thread its pitch diameter.",
    source: `${DRIVE_SOURCE}; ${CONTI}, screw table`,
    keywords: "helix",
    example: { args: ["Tr30x6"], result: 4.05 },
  },
  "SCREW.EFFICIENCY": {
    summary:
      "Efficiency from 0 to 1, driving or back-driven. The default friction of Speedy and Rondo is inferred.",
    args: {
      diameter: HELIX_DIAMETER,
      lead: LEAD_OR_PART,
      friction: "Friction coefficient µ, or a part.",
      direction: "forward turns torque into thrust; back turns thrust into torque.",
      flank_angle: "Half the thread angle: 15 for a Tr thread.",
    },
    returns: "0 to 1; 0 where the screw locks",
    formula: "η = tan α / tan(α + ρ), η′ = tan(α − ρ) / tan α, tan ρ = µ / cos(flank_angle)",
    limits: `${DEFAULT_EFFICIENCY} Back-driving is worst with low friction, so there µ is 0.005 for ball screws and 0.1 for the others.`,
    source: `${DRIVE_SOURCE}; ${CONTI}, formula 9`,
    keywords: "friction losses backdrive",
    example: { args: ["Tr30x6", null, 0.1], result: 0.41 },
  },
  "SCREW.SELFLOCK": {
    summary: 'Whether the screw holds its load with the motor off: "yes", "at rest" or "no".',
    args: { diameter: HELIX_DIAMETER, lead: LEAD_OR_PART, friction: "Friction coefficient µ." },
    returns: '"yes", "at rest" or "no"',
    formula: '"no" where α is above the friction angle; else "yes" below 2.5°; else "at rest"',
    limits:
      '"At rest" means that vibration may loosen it, so a vertical axis needs a brake. A ball screw is always "no".',
    source: `${CONTI}, irreversibility`,
    keywords: "self-locking vertical brake hold irreversible",
    example: { args: ["Tr8x8(P2)"], result: "no" },
  },
  "SCREW.TORQUE": {
    summary: "Driving torque in N·m for an axial load.",
    args: { lead: LEAD_OR_PART, load: LOAD, efficiency: EFFICIENCY },
    returns: "N·m",
    formula: "M = F · lead / (2000 · π · η)",
    limits: `No margin, bearing friction or acceleration is included. ${DEFAULT_EFFICIENCY}`,
    source: DRIVE_SOURCE,
    keywords: "moment motor",
    example: { args: [6, "10 kN", 0.26], result: 36.7 },
  },
  "SCREW.BACKTORQUE": {
    summary: "Torque in N·m that an axial load produces on the screw, which a brake must hold.",
    args: { lead: LEAD_OR_PART, load: LOAD, efficiency: "Back-driving efficiency η′, or a part." },
    returns: "N·m",
    formula: "M = F · lead · η′ / (2000 · π)",
    limits: "A part's η′ is calculated with low friction: µ = 0.005 for ball screws, 0.1 for the others.",
    source: DRIVE_SOURCE,
    keywords: "backdrive holding vertical brake",
    example: { args: [60, 980, 0.67], result: 6.27 },
  },
  "SCREW.THRUST": {
    summary: "Axial force in N that a torque produces.",
    args: { lead: LEAD_OR_PART, torque: TORQUE, efficiency: EFFICIENCY },
    returns: "N",
    formula: "F = 2000 · π · η · M / lead",
    limits: DEFAULT_EFFICIENCY,
    source: DRIVE_SOURCE,
    keywords: "force push",
    example: { args: [4, 19.6, 0.25], result: 7697 },
  },
  "SCREW.POWER": {
    summary: "Drive power in kW for a torque and a rotational speed.",
    args: { torque: TORQUE, rpm: RPM, margin: "0.2 adds 20 %." },
    returns: "kW",
    formula: "P = M · n / 9550 · (1 + margin)",
    limits: "Eichenberger advises a margin of 20 %. Leave it out where the torque already holds one.",
    source: DRIVE_SOURCE,
    keywords: "motor watt",
    example: { args: [71.6, 600], result: 4.5 },
  },
  "SCREW.STEPS": {
    summary: "Motor steps per mm of travel, as a motion controller asks for them.",
    args: {
      lead: LEAD_OR_PART,
      steps_per_turn: 'Full steps per motor turn, or the step angle, such as "1.8°".',
      microsteps: 'Microsteps per full step, as 16 or "1/16"; 1 for none.',
      gear_ratio: 'Motor turns per screw turn, as 6 or "6:1".',
    },
    returns: "steps per mm",
    formula: "steps = steps_per_turn · microsteps · gear_ratio / lead",
    limits:
      "A resolution, not an accuracy: a microstep is not held exactly under load. Steps and microsteps that the line gives count where their arguments are blank. A line that speaks of a gear or a pulley ratio needs gear_ratio.",
    source: "Geometry",
    keywords: "stepper pulses resolution firmware grbl marlin",
    example: { args: ["Tr8x8(P2)"], result: 400 },
  },
};
