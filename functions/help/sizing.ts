import { MOUNTING, OPTIONS, OWN_PARTS, PART_NAME, SPAN, UNSIGNED_LOAD } from "./arguments";
import type { HelpByName } from "./help";

const CHECKS =
  "All screws: whirling, buckling, shaft and combined stress, length, nut fits, ends, and each limit that an option sets. Ball screws: life, static load, ball return. Speedy and Rondo: permissible load, peak load, duty. Tr, Acme and square: pV, flank pressure.";
const NEVER_A_PASS =
  "A part with a check that cannot be made never passes. Safety factors are already applied.";
const source = "The methods of the single functions, from Eichenberger, WMH Herion, Conti and THK";
const CASE = [2000, 100, 500, "fixed-supported"] as const;
const SIZING_ARGUMENTS = {
  load: UNSIGNED_LOAD,
  speed: "Highest linear speed.",
  span: SPAN,
  mounting: MOUNTING,
  options: OPTIONS,
  own_parts: OWN_PARTS,
};

export const SIZING_HELP: HelpByName = {
  "SCREW.CHECK": {
    summary:
      "Every check of one part under a load case, with demand, limit, utilization, verdict and working.",
    args: { part: PART_NAME, ...SIZING_ARGUMENTS },
    returns: "a header and a row per check",
    formula: `Utilization is demand over limit. ${CHECKS}`,
    limits: `${NEVER_A_PASS} The basis names each default that a verdict rests on, and in the first row what no check covers.`,
    source,
    keywords: "verify size sizing life whirling buckling",
    example: {
      args: ["KGT 16x5 FGR", ...CASE],
      result: [
        ["check", "demand", "limit"],
        ["whirling", 1200, 7904],
      ],
    },
  },
  "SCREW.UTILIZATION": {
    summary: "The highest utilization of a part under a load case. Up to 1 passes.",
    args: { part: PART_NAME, ...SIZING_ARGUMENTS },
    returns: "demand over limit of the governing check",
    formula: `The highest of SCREW.CHECK's utilizations. ${CHECKS}`,
    limits: "It is #N/A, with the reason, where a check cannot be made. Safety factors are already applied.",
    source,
    keywords: "verify size sizing what-if margin",
    example: { args: ["KGT 16x5 FGR", ...CASE, "life=1500"], result: 0.5 },
  },
  "SCREW.SELECT": {
    summary: "The parts that pass a load case, ranked. The option use makes it a recommendation.",
    args: SIZING_ARGUMENTS,
    returns: "a header and a row per part",
    formula:
      "Runs SCREW.CHECK on every part. The default ranking is by nominal diameter, then driving torque, then name; with use, by diameter × ∛torque. Eichenberger, WMH and Conti compete unless use, maker or family asks for more.",
    limits: `${NEVER_A_PASS} Where none passes it is #N/A, and names the nearest part and what it fails.`,
    source,
    keywords: "choose find size sizing",
    example: { args: [3000, 5, 300, "fixed-fixed", "family=rondo"], result: [["part"], ["RGS 14x4"]] },
  },
  "SCREW.BEST": {
    summary: "The first part of SCREW.SELECT's ranking. It spills over a whole table of load cases.",
    args: SIZING_ARGUMENTS,
    returns: "the part's name",
    formula: "The first part in the ranking that passes every check.",
    limits: `${NEVER_A_PASS} Where none passes it is #N/A, and names the nearest part and what it fails.`,
    source,
    keywords: "choose smallest size sizing what-if",
    example: { args: [3000, 5, 300, "fixed-fixed", "family=rondo"], result: "RGS 14x4" },
  },
  "SCREW.FIGURE": {
    summary:
      "One figure of a part under a load case: its rpm, torque, power, life, verdict, governing check or support unit.",
    args: { part: PART_NAME, figure: "Which figure.", ...SIZING_ARGUMENTS },
    returns: "the figure, in the unit that ends its name",
    formula: "As in SCREW.SELECT's columns. Torque and power are at the peak load and the highest speed.",
    limits:
      "Torque and power hold no margin, and leave out the shaft's own inertia: SCREW.MOTOR sizes the motor.",
    source,
    keywords: "size sizing what-if lifetime",
    example: { args: ["KGT 16x5 FGR", "life_h", ...CASE], result: 3000 },
  },
  "SCREW.ADVICE": {
    summary:
      "What an engineer would add to a pass: brake, sag, short stroke, doubtful data, materials, lubrication.",
    args: { part: PART_NAME, ...SIZING_ARGUMENTS },
    returns: "a header and a row per topic that applies",
    formula:
      "A brake where it back-drives; sag beyond 60 diameters or 0.2 mm (our judgement); a ball nut's stroke under three nut lengths; heat above zone A × fi; a lift whose pV alone calls for a much thicker screw; a nut that two makers rate differently. Materials and lubrication are from the part's own maker.",
    limits:
      "It does not know whether the axis is vertical or horizontal, so it speaks of both. A part that does not pass is told so first.",
    source,
    keywords: "recommend grease brake vertical hints",
    example: { args: ["KGT 16x5 FGR", ...CASE, "life=1500"], result: [["topic"], ["brake"]] },
  },
  "SCREW.DATA": {
    summary:
      "Like CATALOG.GET, for your own parts too, and with a part's efficiency, lead angle and self-locking.",
    args: {
      part: PART_NAME,
      field: "A catalog field, or efficiency, back_efficiency, lead_angle_deg, self_locking.",
      own_parts: OWN_PARTS,
    },
    returns: "the value, in the unit that ends the field's name",
    formula: "Looks in own_parts first, then in the catalog.",
    limits:
      "The efficiencies and self-locking use the default friction of SCREW.EFFICIENCY, which for polymer nuts is inferred.",
    source,
    keywords: "lookup own",
    example: { args: ["Tr30x6", "efficiency"], result: 0.26 },
  },
};
