import { type Part, partsOfFamily } from "../src";
import { type Call, type Matrix, mixed, scattered } from "./built";
import { compared, type Line, requireSame, timesOnFreshInput } from "./timing";

const ROWS = 100_000;
const ROUNDS = 60;

function byName(parts: readonly Part[]): Map<unknown, Part> {
  return new Map(parts.map((part) => [part.part, part]));
}

const BALL = byName([...partsOfFamily("carry"), ...partsOfFamily("wmh")]);
const SPEEDY = byName(partsOfFamily("speedy"));
const TRAP = byName(partsOfFamily("trap"));

// The plain loops: the same arithmetic, a Map lookup and the same output array, but no checks.

function plainLife(ratings: Matrix, loads: number[][]): Matrix {
  const rows = new Array<number[]>(loads.length);
  for (let row = 0; row < loads.length; row++) {
    const cell = ratings[row]![0];
    const ratio = (typeof cell === "number" ? cell : BALL.get(cell)!.dynamic_N!) / loads[row]![0]!;
    rows[row] = [ratio * ratio * ratio * 1e6];
  }
  return rows;
}

const SPEEDS = [0, 5, 10, 20, 30, 40, 50];
const FACTORS = [0.95, 0.95, 0.75, 0.45, 0.37, 0.12, 0.08];

function plainLoadFactor(speed: number): number {
  let at = 1;
  while (at < SPEEDS.length && speed > SPEEDS[at]!) at++;
  if (at === SPEEDS.length) return NaN;
  return (
    FACTORS[at - 1]! +
    ((FACTORS[at]! - FACTORS[at - 1]!) * (speed - SPEEDS[at - 1]!)) / (SPEEDS[at]! - SPEEDS[at - 1]!)
  );
}

function plainLoad(names: Matrix, speeds: number[][]): Matrix {
  const rows = new Array<number[]>(speeds.length);
  for (let row = 0; row < speeds.length; row++) {
    const part = SPEEDY.get(names[names.length > 1 ? row : 0]![0])!;
    rows[row] = [
      part.static_N! * plainLoadFactor((0.06 * Math.PI * part.nominal_mm * speeds[row]![0]!) / part.lead_mm),
    ];
  }
  return rows;
}

function plainPv(names: Matrix, loads: number[][], speeds: number[][], nutMm: number): Matrix {
  const rows = new Array<number[]>(loads.length);
  for (let row = 0; row < loads.length; row++) {
    const part = TRAP.get(names[names.length > 1 ? row : 0]![0])!;
    const turn = Math.PI * part.pitch_diameter_mm!;
    const slope = turn / part.lead_mm;
    rows[row] = [
      (loads[row]![0]! / ((turn * nutMm) / 2)) * 0.06 * speeds[row]![0]! * Math.sqrt(1 + slope * slope),
    ];
  }
  return rows;
}

/** The first argument, the loads and the speeds. */
type Input = [Matrix, number[][], number[][]];
type Pair = readonly [ours: (input: Input) => Matrix, plain: (input: Input) => Matrix];

export function spillLines(call: Call): Line[] {
  const namesOf = (parts: Map<unknown, Part>): Matrix => mixed(ROWS, [...parts.keys()] as string[]);
  const life: Pair = [
    ([ratings, loads]) => call("BALLSCREW_L10", ratings, loads),
    ([ratings, loads]) => plainLife(ratings, loads),
  ];
  const load: Pair = [
    ([names, , speeds]) => call("SPEEDY_FPER", names, speeds),
    ([names, , speeds]) => plainLoad(names, speeds),
  ];
  const pv: Pair = [(input) => call("TRAP_PV", ...input, [[60]]), (input) => plainPv(...input, 60)];
  const [loads, speeds] = [scattered(ROWS, 100, 5000), scattered(ROWS, 1, 100, 0.4142135624)];
  const works: [string, Pair, Input][] = [
    ["`BALLSCREW.L10`, numbers", life, [scattered(ROWS, 2000, 50_000, 0.7320508076), loads, []]],
    ["`BALLSCREW.L10`, mixed part names", life, [namesOf(BALL), loads, []]],
    ["`SPEEDY.FPER`, one part and numbers", load, [[["SGS 10/50"]], [], speeds]],
    ["`SPEEDY.FPER`, mixed part names", load, [namesOf(SPEEDY), [], speeds]],
    ["`TRAP.PV`, one part and numbers", pv, [[["Tr30x6"]], loads, speeds]],
    ["`TRAP.PV`, mixed part names", pv, [namesOf(TRAP), loads, speeds]],
  ];
  // All run once before any is timed, and so do texts and errors, since a workbook uses more than one function.
  call("CATALOG_GET", namesOf(BALL), [["maker", "flange_mm"]]);
  for (const [work, [ours, plain], input] of works) requireSame(work, ours(input), plain(input));
  return works.map(([work, pair, input]) => {
    // office.js gets a call's arguments as JSON.
    const message = JSON.stringify(input);
    const times = timesOnFreshInput(() => JSON.parse(message) as Input, pair, ROUNDS);
    return compared(`100,000 rows of ${work}; a plain loop`, times, 2);
  });
}
