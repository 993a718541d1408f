import { Candidate, type LoadCase, type Part, type SizingOptions } from "../../src/core";

export type Point = readonly [x: number, y: number];

/** A limit, and where the load case lies against it. There are no points where the limit cannot be had. */
export interface Curve {
  readonly name: string;
  readonly points: readonly Point[];
  readonly operating?: Point;
}

const SAMPLES = 60;
const [LEAST, MOST] = [1e-3, 1e8];

function samples(from: number, to: number): number[] {
  return Array.from({ length: SAMPLES + 1 }, (_, index) => from + ((to - from) * index) / SAMPLES);
}

/** The highest value that passes, by bisection on a log scale; 0 where none does. */
function highestPassing(passes: (value: number) => boolean): number {
  if (!passes(LEAST)) return 0;
  let [low, high] = [LEAST, MOST];
  while (high / low > 1.001) {
    const middle = Math.sqrt(low * high);
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** The highest load that passes every check at each speed. A cycle's peaks and means scale along. */
export function loadCurve(part: Part, loadCase: LoadCase, options: SizingOptions): Curve {
  const candidate = new Candidate(part, options);
  function passes(loadN: number, speedMmS: number): boolean {
    const [load, speed] = [loadN / loadCase.loadN, speedMmS / loadCase.speedMmS];
    const { peak_load, life_load, mean_speed } = options;
    const scaled = {
      ...options,
      peak_load: peak_load && peak_load * load,
      life_load: life_load && life_load * load,
      mean_speed: mean_speed && mean_speed * speed,
    };
    return candidate.withNumbers(scaled).passes({ ...loadCase, loadN, speedMmS });
  }
  const topSpeed = highestPassing((speed) => passes(LEAST, speed));
  // A Tr thread's limit falls steeply at low speeds, so the samples crowd there.
  const speeds = topSpeed === 0 ? [] : samples(0.1, 1).map((share) => topSpeed * share * share);
  const points = speeds.map((speed): Point => [speed, highestPassing((load) => passes(load, speed))]);
  return {
    name: part.part,
    points: topSpeed === 0 ? [] : [...points, [topSpeed, 0]],
    operating: [loadCase.speedMmS, loadCase.loadN],
  };
}

/** One check's limit against the free length, from a quarter of the present length to well beyond it. */
export function lengthCurve(
  part: Part,
  checkName: "whirling" | "buckling",
  loadCase: LoadCase,
  options: SizingOptions,
): Curve {
  const length = (checkName === "buckling" && options.buckling_length) || loadCase.spanMm;
  const candidate = new Candidate(part, { ...options, buckling_length: undefined, tension: false });
  const demand = candidate.measure(checkName, loadCase)!.demand!;
  // On a short shaft the stress limit takes over. Torque goes with the load, so the combined stress does too.
  const stress = candidate.measure("combinedStress", loadCase)!.utilization ?? NaN;
  const cap = checkName === "buckling" ? demand / stress : Infinity;
  const points = samples(length / 4, length * 2.5).map((spanMm): Point => [
    spanMm,
    Math.min(cap, candidate.measure(checkName, { ...loadCase, spanMm })!.limit ?? NaN),
  ]);
  return { name: part.part, points: points.filter(([, limit]) => limit > 0), operating: [length, demand] };
}
