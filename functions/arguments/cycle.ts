import type { Value } from "../../src/cells";
import { attempt, badInput, orThrow, type ScrewSheetError } from "../../src/errors";
import { listed } from "../../src/format";
import { LOAD, RPM, signed } from "../../src/input/quantities";
import { type Quantity, readQuantity } from "../../src/input/quantity";
import { readShares, type Share, shareOf } from "../../src/input/shares";
import { signFirst } from "../../src/input/table";
import { valueOf } from "../../src/input/text";
import {
  type CycleStep,
  equivalentLoad,
  type LoadDirection,
  meanLoad,
  meanRpm,
} from "../../src/mechanics/ball-life";
import type { TableArgument } from "../declaration";
import { cellsInLine, labelFor } from "./plain";

/** One value for each step of a duty cycle; `undefined` stands for a blank cell. */
type StepValues<T> = readonly (T | undefined)[];

function stepValues<T>(
  name: string,
  label: string,
  read: (name: string, cell: Value) => T,
): TableArgument<StepValues<T>> {
  return {
    kind: "table",
    name,
    label,
    read(grid = []) {
      return cellsInLine(name, grid, "steps").map((cell, index) => {
        const value = valueOf(name, cell);
        return value === null ? undefined : read(`Step ${index + 1} of ${name}`, value);
      });
    },
  };
}

function stepQuantities(name: string, kind: Quantity): TableArgument<StepValues<number>> {
  const argument = stepValues(name, labelFor(name, kind), (step, cell) =>
    readQuantity(step, signFirst(cell), kind),
  );
  return { ...argument, unit: kind.dimension.unit };
}

export const LOADS = stepQuantities("loads", signed(LOAD));
export const RPMS = stepQuantities("rpms", signed(RPM));
export const SHARES = stepValues("shares", "shares", shareOf);

/** Pairs the ranges into steps. Wholly blank steps are skipped, so the ranges may be longer than their data. */
function cycleSteps(
  loads: StepValues<number> | undefined,
  rpms: StepValues<number>,
  shares: StepValues<Share>,
): CycleStep[] {
  const ranges = Object.entries({ ...(loads && { loads }), ...(rpms.length > 1 && { rpms }), shares });
  if (ranges.some(([, values]) => values.length !== shares.length)) {
    const sizes = ranges.map(([name, values]) => `${name} has ${values.length}`);
    throw badInput(`The ranges must have one value for each step, but ${listed(sizes, "and")}.`);
  }
  const steps = shares.flatMap((share, index) => {
    const blank = ranges.filter(([, values]) => values[index] === undefined).map(([name]) => name);
    if (blank.length === ranges.length) return [];
    if (blank.length > 0)
      throw badInput(`Step ${index + 1} of ${listed(blank, "and")} is blank, but the step has other values.`);
    return [{ loadN: loads?.[index] ?? 0, rpm: rpms[rpms.length > 1 ? index : 0]!, share: share! }];
  });
  const amounts = readShares(
    "shares",
    steps.map(({ share }) => share),
  );
  return steps.map((step, index) => ({ ...step, share: amounts[index]! }));
}

/** Each preload takes a pass over all steps. This many steps in all stay well within Excel's 5 s. */
const MOST_STEPS_VISITED = 2_000_000;

/** A call's duty cycle. Its means are worked out once, however many results the call spills. */
class Cycle {
  readonly meanRpm: number;
  private readonly loads = new Map<LoadDirection | number, number>();

  constructor(private readonly steps: readonly CycleStep[]) {
    this.meanRpm = meanRpm(steps);
  }

  meanLoad(direction: LoadDirection): number {
    return this.remembered(direction, () => meanLoad(this.steps, direction));
  }

  equivalentLoad(preload: number): number {
    return this.remembered(preload, () => equivalentLoad(this.steps, preload));
  }

  private remembered(key: LoadDirection | number, work: () => number): number {
    if (this.loads.has(key)) return this.loads.get(key)!;
    if (this.loads.size * this.steps.length >= MOST_STEPS_VISITED) {
      throw badInput(
        `preload has too many different values for a cycle of ${this.steps.length} steps. Use a smaller range.`,
      );
    }
    return this.loads.set(key, work()).get(key)!;
  }
}

const cycles = new WeakMap<StepValues<Share>, Cycle | ScrewSheetError>();

/** The runner reads a table argument once for each call, so `shares` identifies the call. */
export function cycleOf(
  loads: StepValues<number> | undefined,
  rpms: StepValues<number>,
  shares: StepValues<Share>,
): Cycle {
  const cycle = cycles.get(shares) ?? attempt(() => new Cycle(cycleSteps(loads, rpms, shares)));
  cycles.set(shares, cycle);
  return orThrow(cycle);
}
