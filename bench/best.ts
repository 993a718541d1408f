import { catalogParts, efficiencyOf } from "../src";
import { type Call, type Matrix, scattered } from "./built";
import { plainLoadFactor } from "./spills";
import { compared, type Line, medianTimes, requireSame } from "./timing";

const CASES = 10_000;

const CANDIDATES = catalogParts()
  .filter(
    (part) =>
      part.hand === "RH" && !part.on_request && part.family !== "wmh-shaft" && part.root_mm !== undefined,
  )
  .map((part) => ({
    name: part.part,
    nominal: part.nominal_mm,
    lead: part.lead_mm,
    torque: part.lead_mm / efficiencyOf(part),
    root: part.root_min_mm ?? part.root_mm!,
    longest: Number(part.max_length_mm),
    dynamic: part.dynamic_N ?? 0,
    rating: part.static_N ?? 0,
    turn: Math.PI * (part.pitch_diameter_mm ?? 0),
    maxRpm: (part.speed_characteristic ?? 0) / (part.outer_mm ?? part.nominal_mm),
  }))
  .sort((a, b) => a.nominal - b.nominal || a.torque - b.torque || (a.name < b.name ? -1 : 1));

/** The closed-form checks with the default options, fixed-supported. */
function passes(part: (typeof CANDIDATES)[number], load: number, speed: number, span: number): boolean {
  const { root, lead, turn, dynamic, rating } = part;
  const rpm = (60 * speed) / lead;
  const whirling = (rpm * span * span) / (190e6 * root * (turn > 0 ? 0.4 : 0.8));
  const buckling = (3 * load * span * span) / (203_500 * root * root * root * root);
  const shaft = Math.max(whirling, buckling, (4 * load) / (147 * Math.PI * root * root), span / part.longest);
  if (turn > 0) {
    const pv =
      (load / (1.5 * turn * part.nominal)) * 0.06 * speed * Math.sqrt(1 + (turn * turn) / (lead * lead));
    return Math.max(shaft, pv / 21) <= 1;
  }
  if (dynamic === 0)
    return Math.max(shaft, load / (rating * plainLoadFactor((Math.PI * part.nominal * rpm) / 1000))) <= 1;
  const ratio = load / dynamic;
  return Math.max(shaft, 1.2 * rpm * ratio * ratio * ratio, (2 * load) / rating, rpm / part.maxRpm) <= 1;
}

/** Every candidate is checked for every case. */
function plainBest(loads: number[][], speeds: number[][], spans: number[][]): Matrix {
  return loads.map(([load], row) => {
    let best: string | null = null;
    for (const part of CANDIDATES) {
      if (passes(part, load!, speeds[row]![0]!, spans[row]![0]!)) best ??= part.name;
    }
    return [best];
  });
}

export function loadCases(count: number): [number[][], number[][], number[][]] {
  return [
    scattered(count, 50, 20_000),
    scattered(count, 5, 1500, 0.4142135624),
    scattered(count, 200, 3000, 0.7320508076),
  ];
}

export function bestLine(call: Call): Line {
  const cases = loadCases(CASES);
  const pair = [
    () => call("SCREW_BEST", ...cases, [["fixed-supported"]]),
    () => plainBest(...cases),
  ] as const;
  requireSame("SCREW.BEST", pair[0](), pair[1]());
  return compared(
    "`SCREW.BEST` on 10,000 load cases; a plain loop over all candidates",
    medianTimes(pair, 9),
    3,
  );
}
