import { type FieldName, fieldValue, readFieldName } from "../../src/catalog/tables/fields";
import { agreedProperty, findParts } from "../../src/catalog/lookup";
import type { Part } from "../../src/catalog/part";
import { backEfficiencyOf, efficiencyOf, leadAngleOf, selfLockingOf } from "../../src/catalog/properties";
import type { Value } from "../../src/cells";
import { noData, ScrewSheetError } from "../../src/errors";
import { choiceOf } from "../../src/input/choice";
import { adviceFor } from "../../src/sizing/advice";
import { unitName, unpairedText } from "../../src/sizing/bearings/units";
import type { Candidate } from "../../src/sizing/candidate";
import { caveatsOf } from "../../src/sizing/checks/caveats";
import type { LoadCase } from "../../src/sizing/load/load-case";
import { DEFAULT_LIMIT } from "../../src/sizing/options";
import { findOwnPart } from "../../src/sizing/selection/own-parts";
import { cellArgument, choice } from "../arguments/plain";
import { aboutPart, OWN_PARTS, PART_NAME, selection, SIZING_ARGUMENTS } from "../arguments/sizing";
import { tableFunction, valueFunction } from "../declaration";

/** What a part gives under a load case. `undefined` stands for a figure that it does not have. */
const FIGURES = {
  rpm: (candidate, loadCase) => candidate.rpm(loadCase),
  torque_Nm: (candidate, loadCase) => candidate.torqueNm(loadCase),
  power_kW: (candidate, loadCase) => candidate.powerKw(loadCase),
  life_h: (candidate, loadCase) => candidate.lifeH(loadCase),
  utilization: (candidate, loadCase) => candidate.utilization(loadCase),
  governing: (candidate, loadCase) => candidate.governing(loadCase)?.check,
  verdict: (candidate, loadCase) => candidate.verdict(loadCase),
  assumed: (candidate, loadCase) => candidate.onUnit(loadCase).assumed.join("; "),
  support(candidate, loadCase) {
    const { support } = candidate.onUnit(loadCase).options;
    if (typeof support === "object") return unitName(support);
    throw noData(
      support ? unpairedText(candidate.part) : "There is no support unit. Add the option support=any.",
    );
  },
} satisfies Record<string, (candidate: Candidate, loadCase: LoadCase) => Value | undefined>;

const readFigure = choiceOf(Object.keys(FIGURES) as (keyof typeof FIGURES)[], {
  torque_Nm: "torque",
  power_kW: "power",
  life_h: "life",
});

const SELECT_FIELDS = ["part", "maker", "nominal_mm", "lead_mm"] as const;
const SELECT_FIGURES = ["rpm", "torque_Nm", "life_h", "utilization", "governing", "assumed"] as const;

const DERIVED_DATA = {
  efficiency: efficiencyOf,
  back_efficiency: backEfficiencyOf,
  lead_angle_deg: leadAngleOf,
  self_locking: selfLockingOf,
};
const readDerivedName = choiceOf(Object.keys(DERIVED_DATA) as (keyof typeof DERIVED_DATA)[], {
  lead_angle_deg: "lead_angle",
});

function readDatum(name: string, cell: Value): (part: Part) => Value {
  const derived = readDerivedName.find(cell);
  if (derived) return DERIVED_DATA[derived];
  const field: FieldName = readFieldName(name, cell);
  return (part) => fieldValue(part, field);
}

const CHECKS =
  "All screws: whirling, buckling, shaft and combined stress, length, nut fits, ends, and each limit that an option sets. Ball screws: life, static load, ball return. Speedy and Rondo: permissible load, peak load, duty. Tr, Acme and square: pV, flank pressure.";
const NEVER_A_PASS =
  "A part with a check that cannot be made never passes. Safety factors are already applied.";
const source = "The methods of the single functions, from Eichenberger, WMH Herion, Conti and THK";
const CASE = [2000, 100, 500, "fixed-supported"] as const;

export const SIZING_FUNCTIONS = [
  tableFunction({
    name: "SCREW.CHECK",
    summary:
      "Every check of one part under a load case, with demand, limit, utilization, verdict and working.",
    args: [PART_NAME, ...SIZING_ARGUMENTS],
    calculate(name, ...values) {
      const header = ["check", "demand", "limit", "unit", "utilization", "verdict", "basis"] as const;
      // There is no column for what no check covers. The parts that a name fits need not agree on it.
      const caveats = new Set<string>();
      const checks = aboutPart(name, values, (candidate, loadCase) => {
        for (const caveat of caveatsOf(candidate.part, candidate.options)) caveats.add(String(caveat));
        return [...candidate.assess(loadCase).checks];
      });
      const basis = `${checks[0]!.basis}; in all checks: ${[...caveats].join("; ")}`;
      if (caveats.size > 0) checks[0] = { ...checks[0]!, basis };
      return [[...header], ...checks.map((check) => header.map((column) => check[column] ?? ""))];
    },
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
  }),
  valueFunction({
    name: "SCREW.UTILIZATION",
    summary: "The highest utilization of a part under a load case. Up to 1 passes.",
    args: [PART_NAME, ...SIZING_ARGUMENTS],
    mostResults: 500_000,
    calculate: (name, ...values) => aboutPart(name, values, FIGURES.utilization),
    returns: "demand over limit of the governing check",
    formula: `The highest of SCREW.CHECK's utilizations. ${CHECKS}`,
    limits: "It is #N/A, with the reason, where a check cannot be made. Safety factors are already applied.",
    source,
    keywords: "verify size sizing what-if margin",
    example: { args: ["KGT 16x5 FGR", ...CASE, "life=1500"], result: 0.5 },
  }),
  tableFunction({
    name: "SCREW.SELECT",
    summary: "The parts that pass a load case, ranked. The option use makes it a recommendation.",
    args: SIZING_ARGUMENTS,
    calculate(...values) {
      const [sizer, loadCase] = selection(values);
      const passing = sizer.select(loadCase).slice(0, sizer.options.limit ?? DEFAULT_LIMIT);
      const rowOf = (candidate: Candidate): Value[] => [
        ...SELECT_FIELDS.map((field) => candidate.part[field]),
        ...SELECT_FIGURES.map((name) => FIGURES[name](candidate, loadCase) ?? ""),
      ];
      return [[...SELECT_FIELDS, ...SELECT_FIGURES], ...passing.map(rowOf)];
    },
    returns: "a header and a row per part",
    formula:
      "Runs SCREW.CHECK on every part. The default ranking is by nominal diameter, then driving torque, then name; with use, by diameter × ∛torque. Eichenberger, WMH and Conti compete unless use, maker or family asks for more.",
    limits: `${NEVER_A_PASS} Where none passes it is #N/A, and names the nearest part and what it fails.`,
    source,
    keywords: "choose find size sizing",
    example: { args: [3000, 5, 300, "fixed-fixed", "family=rondo"], result: [["part"], ["RGS 14x4"]] },
  }),
  valueFunction({
    name: "SCREW.BEST",
    summary: "The first part of SCREW.SELECT's ranking. It spills over a whole table of load cases.",
    args: SIZING_ARGUMENTS,
    mostResults: 100_000,
    calculate(...values) {
      const [sizer, loadCase] = selection(values);
      const best = sizer.best(loadCase);
      return best instanceof ScrewSheetError ? best : best.part;
    },
    returns: "the part's name",
    formula: "The first part in the ranking that passes every check.",
    limits: `${NEVER_A_PASS} Where none passes it is #N/A, and names the nearest part and what it fails.`,
    source,
    keywords: "choose smallest size sizing what-if",
    example: { args: [3000, 5, 300, "fixed-fixed", "family=rondo"], result: "RGS 14x4" },
  }),
  valueFunction({
    name: "SCREW.FIGURE",
    summary:
      "One figure of a part under a load case: its rpm, torque, power, life, verdict, governing check or support unit.",
    args: [PART_NAME, choice("figure", readFigure, "Which figure."), ...SIZING_ARGUMENTS],
    mostResults: 100_000,
    calculate: (name, figure, ...values) =>
      aboutPart(name, values, (candidate, loadCase) => {
        const value = FIGURES[figure](candidate, loadCase);
        if (value !== undefined) return value;
        throw noData(
          `There is no ${figure} for ${candidate.part.part}: only a ball screw with a dynamic rating has a life, and SCREW.CHECK shows what is missing.`,
        );
      }),
    returns: "the figure, in the unit that ends its name",
    formula: "As in SCREW.SELECT's columns. Torque and power are at the peak load and the highest speed.",
    limits:
      "Torque and power hold no margin, and leave out the shaft's own inertia: SCREW.MOTOR sizes the motor.",
    source,
    keywords: "size sizing what-if lifetime",
    example: { args: ["KGT 16x5 FGR", "life_h", ...CASE], result: 3000 },
  }),
  tableFunction({
    name: "SCREW.ADVICE",
    summary:
      "What an engineer would add to a pass: brake, sag, short stroke, doubtful data, materials, lubrication.",
    args: [PART_NAME, ...SIZING_ARGUMENTS],
    calculate: (name, ...values) => [
      ["topic", "advice", "source"],
      ...aboutPart(name, values, adviceFor).map(({ topic, advice, source }) => [topic, advice, source]),
    ],
    returns: "a header and a row per topic that applies",
    formula:
      "A brake where it back-drives; sag beyond 60 diameters or 0.2 mm (our judgement); a ball nut's stroke under three nut lengths; heat above zone A × fi; a lift whose pV alone calls for a much thicker screw; a nut that two makers rate differently. Materials and lubrication are from the part's own maker.",
    limits:
      "It does not know whether the axis is vertical or horizontal, so it speaks of both. A part that does not pass is told so first.",
    source,
    keywords: "recommend grease brake vertical hints",
    example: { args: ["KGT 16x5 FGR", ...CASE, "life=1500"], result: [["topic"], ["brake"]] },
  }),
  valueFunction({
    name: "SCREW.DATA",
    summary:
      "Like CATALOG.GET, for your own parts too, and with a part's efficiency, lead angle and self-locking.",
    args: [
      PART_NAME,
      cellArgument("field", `A catalog field, or ${Object.keys(DERIVED_DATA).join(", ")}.`, readDatum),
      OWN_PARTS,
    ],
    calculate(name, datum, ownParts) {
      const own = findOwnPart(name, ownParts);
      return own ? datum(own) : agreedProperty(name, findParts(name), datum);
    },
    returns: "the value, in the unit that ends the field's name",
    formula: "Looks in own_parts first, then in the catalog.",
    limits:
      "The efficiencies and self-locking use the default friction of SCREW.EFFICIENCY, which for polymer nuts is inferred.",
    source,
    keywords: "lookup own",
    example: { args: ["Tr30x6", "efficiency"], result: 0.26 },
  }),
];
