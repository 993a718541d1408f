import type { Value } from "../../src/cells";
import {
  adviceFor,
  agreedProperty,
  backEfficiencyOf,
  type Candidate,
  caveatsOf,
  DEFAULT_LIMIT,
  efficiencyOf,
  type FieldName,
  fieldValue,
  findOwnPart,
  findParts,
  leadAngleOf,
  type LoadCase,
  type Part,
  readFieldName,
  selfLockingOf,
  unitName,
  unpairedText,
} from "../../src/core";
import { noData, ScrewSheetError } from "../../src/errors";
import { choiceOf } from "../../src/input/choice";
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

export const SIZING_FUNCTIONS = [
  tableFunction({
    name: "SCREW.CHECK",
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
  }),
  valueFunction({
    name: "SCREW.UTILIZATION",
    args: [PART_NAME, ...SIZING_ARGUMENTS],
    mostResults: 500_000,
    calculate: (name, ...values) => aboutPart(name, values, FIGURES.utilization),
  }),
  tableFunction({
    name: "SCREW.SELECT",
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
  }),
  valueFunction({
    name: "SCREW.BEST",
    args: SIZING_ARGUMENTS,
    mostResults: 100_000,
    calculate(...values) {
      const [sizer, loadCase] = selection(values);
      const best = sizer.best(loadCase);
      return best instanceof ScrewSheetError ? best : best.part;
    },
  }),
  valueFunction({
    name: "SCREW.FIGURE",
    args: [PART_NAME, choice("figure", readFigure), ...SIZING_ARGUMENTS],
    mostResults: 100_000,
    calculate: (name, figure, ...values) =>
      aboutPart(name, values, (candidate, loadCase) => {
        const value = FIGURES[figure](candidate, loadCase);
        if (value !== undefined) return value;
        throw noData(
          `There is no ${figure} for ${candidate.part.part}: only a ball screw with a dynamic rating has a life, and SCREW.CHECK shows what is missing.`,
        );
      }),
  }),
  tableFunction({
    name: "SCREW.ADVICE",
    args: [PART_NAME, ...SIZING_ARGUMENTS],
    calculate: (name, ...values) => [
      ["topic", "advice", "source"],
      ...aboutPart(name, values, adviceFor).map(({ topic, advice, source }) => [topic, advice, source]),
    ],
  }),
  valueFunction({
    name: "SCREW.DATA",
    args: [PART_NAME, cellArgument("field", readDatum), OWN_PARTS],
    calculate(name, datum, ownParts) {
      const own = findOwnPart(name, ownParts);
      return own ? datum(own) : agreedProperty(name, findParts(name), datum);
    },
  }),
];
