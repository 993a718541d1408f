import { LOAD, NUT_AREA, THREAD, TORQUE } from "./arguments";
import type { HelpByName } from "./help";

const FLANKS = "tan ρ = µ / cos(flank angle), which is 15° for Tr, 14.5° for Acme and 0° for square threads";
const STEADY =
  "At a steady speed, with no margin. Breaking away takes more: use the static friction for that.";
export const SHIGLEY = "Shigley's Mechanical Engineering Design, 9th ed.";
const source = `${SHIGLEY}, the mechanics of power screws`;
const FRICTIONS = {
  friction: "Friction coefficient µ of the thread.",
  collar_diameter: "Mean diameter of the collar that takes the thrust; 0 where a rolling bearing does.",
  collar_friction: "Friction coefficient of the collar.",
};

export const POWER_SCREW_HELP: HelpByName = {
  "TRAP.RAISE": {
    summary: "Torque in N·m that raises a load on a power screw, with its flank angle and a thrust collar.",
    args: { thread: THREAD, load: LOAD, ...FRICTIONS },
    returns: "N·m",
    formula: `M = F · d₂/2 · tan(α + ρ) + µ_c · F · d_c/2; ${FLANKS}`,
    limits: `${STEADY} TRAP.TORQUE is Conti's form, without a flank term or a collar.`,
    source,
    keywords: "lift jack acme square moment",
    example: { args: ["Tr30x6", "10 kN", 0.1], result: 23.7 },
  },
  "TRAP.LOWER": {
    summary: "Torque in N·m that lowers a load on a power screw; negative where the load drives the screw.",
    args: { thread: THREAD, load: LOAD, ...FRICTIONS },
    returns: "N·m",
    formula: `M = F · d₂/2 · tan(ρ − α) + µ_c · F · d_c/2; ${FLANKS}`,
    limits:
      "To judge whether a load is held, give the lowest friction that may occur: the default of 0.2 is high.",
    source,
    keywords: "jack acme square overhaul self-locking",
    example: { args: ["Tr30x6", "10 kN", 0.1], result: 4.39 },
  },
  "TRAP.LOAD": {
    summary: "Load in N that a torque raises on a power screw.",
    args: { thread: THREAD, torque: TORQUE, ...FRICTIONS },
    returns: "N",
    formula: `F = M / (d₂/2 · tan(α + ρ) + µ_c · d_c/2); ${FLANKS}`,
    limits: "The inverse of TRAP.RAISE. Whether the screw bears that load is not checked.",
    source,
    keywords: "clamp press vise force thrust acme square",
    example: { args: ["Tr30x6", 20, 0.1], result: 8439 },
  },
  "TRAP.EFFICIENCY": {
    summary: "Overall efficiency from 0 to 1 of a power screw with its thrust collar.",
    args: { thread: THREAD, ...FRICTIONS },
    returns: "0 to 1",
    formula: "η = F · lead / (2000 · π · M), with M as TRAP.RAISE gives it",
    limits: "For raising. It does not depend on the load.",
    source,
    keywords: "losses acme square",
    example: { args: ["Tr30x6", 0.1], result: 0.403 },
  },
  "TRAP.SHEAR": {
    summary: "Shear stress in N/mm² in the threads of a nut, or of its screw.",
    args: { thread: THREAD, load: LOAD, nut: NUT_AREA, side: "Whose threads are sheared." },
    returns: "N/mm²",
    formula:
      "τ = 2 · F / (π · D · nut length); D is the outside diameter for the nut, and the root for the screw",
    limits:
      "A mean over all engaged threads, each half a pitch wide at its base; the first ones carry more. A nut given by its area has the length that makes that area.",
    source,
    keywords: "strip strength acme square",
    example: { args: ["Tr30x6", "10 kN", 60], result: 3.54 },
  },
};
