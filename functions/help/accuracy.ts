import { THK } from "../../src/core";
import { MOUNTING, OPTIONS, OWN_PARTS, PART_NAME, SPAN, TRAVEL, UNSIGNED_LOAD } from "./arguments";
import type { HelpByName } from "./help";

export const ACCURACY_HELP: HelpByName = {
  "BALLSCREW.STIFFNESS": {
    summary:
      "Stiffness of a ball nut in N/µm as it runs. Where its maker prints none for that state, it is our estimate.",
    args: {
      stiffness: "The nut's stiffness in its maker's table, or a part.",
      load: UNSIGNED_LOAD,
      preload: 'A force, or a share of C such as "5%".',
      rating: "Dynamic load rating C, or a part.",
    },
    returns: "N/µm",
    formula:
      "With play 0.8 · K · ∛(F / 0.3·C), and with a preload 0.8 · K · ∛(F_v / 0.1·C). Rexroth: K · ∛(F_v / its table's preload). Our estimate is c · C₀^(2/3) · F^(1/3) / ball, with c = 0.052, or with F_v and c = 0.13",
    limits:
      "A part gets our estimate where its table has no figure for that state, or is second-hand; SCREW.ACCURACY says which it is. A preloaded nut keeps its stiffness up to lift-off at 2.83 · F_v, and is softer above.",
    source: `${THK}, pp. A-709–A-710; HIWIN S99TE20-1610, p. 33; Bosch Rexroth R310RU 3301, p. 105`,
    keywords: "rigidity deflection nut",
    example: { args: ["74 kgf/µm", "700 kgf", "250 kgf", "5370 kgf"], result: 450 },
  },
  "SCREW.CLASS": {
    summary: "The coarsest accuracy class whose travel tolerance keeps within an error.",
    args: {
      allowed_error: "The lead error that the axis can take.",
      travel: TRAVEL,
      system: "JIS for C3 to C10, or ISO for the IT and T classes.",
    },
    returns: "the class, as SCREW.TOLERANCE takes it",
    formula:
      "The first of C10, C8, C7, C5 and C3, or of T7, T5, IT5, IT3 and IT1, whose SCREW.TOLERANCE is at most the error",
    limits:
      "The lead error is only one share of an axis's error: SCREW.ACCURACY adds the others. Not every screw is made in every class.",
    source: `${THK}, p. A-723`,
    keywords: "grade precision lead accuracy tolerance",
    example: { args: [0.3, 1000], result: "C7" },
  },
  "SCREW.ACCURACY": {
    summary: "Stiffness, lost motion, error budget and natural frequency of an axis, each with its working.",
    args: {
      part: PART_NAME,
      load: UNSIGNED_LOAD,
      span: SPAN,
      mounting: MOUNTING,
      options: OPTIONS,
      own_parts: OWN_PARTS,
    },
    returns: "a header and a row per figure",
    formula:
      "Shaft, nut, bearing and wind-up are springs in series, at the far end, or at mid-span with both ends fixed, where the bearing counts twice. Lost motion is 2 · F / total + play. The error is the plain sum of lead error, thermal growth, tilt, the change of the shaft's stretch, and play",
    limits:
      "No housing is in it, so the real axis is softer. The bearing is bearing_stiffness, or that of support, or that of a paired unit that carries the load. A figure is blank where its options or data are missing, and the basis says which. A sliding nut has no stiffness.",
    source: `${THK}, pp. A-707–A-716 and A-732; HIWIN S99TE20-1610, p. 35. Wind-up and frequency are our own derivation`,
    keywords: "rigidity backlash positioning error budget precision",
    example: {
      args: ["KGT 16x10 FGR RH 2 S", 2000, 800, "fixed-supported", "support=THK BK12"],
      result: [
        ["figure", "value"],
        ["shaft_N_um", 34.84],
        ["nut_N_um", 160],
      ],
    },
  },
};
