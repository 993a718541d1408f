import { badInput } from "../../errors";
import { shown } from "../../format";
import type { Reader } from "../../input/choice";
import { orZero, SHARE } from "../../input/quantities";
import { readQuantity } from "../../input/quantity";
import type { DutyStep } from "../load/duty-cycle";

/** A step of a cycle, as shares of the load case's load and speed. */
export interface StepShares {
  readonly load: number;
  readonly speed: number;
}

/** Each step is a check of its own for every part, which bulk sizing can afford only so often. */
const MOST_STEPS = 12;
const STEP_SHARE = {
  ...orZero(SHARE),
  hint: "Give shares of load and speed, as in 5% @ 100% | 100% @ 1%. SCREW.CYCLECASE writes them.",
};

/** The steps that no other exceeds in both load and speed, the heaviest first. */
function hardest(steps: readonly StepShares[]): StepShares[] {
  const kept: StepShares[] = [];
  for (const step of [...steps].sort((a, b) => b.load - a.load || b.speed - a.speed))
    if (step.speed > (kept.at(-1)?.speed ?? -1)) kept.push(step);
  return kept;
}

/** Neighbours become one step with the higher load and the higher speed, which errs on the safe side. */
function merged(steps: readonly StepShares[]): StepShares[] {
  const size = Math.ceil(steps.length / MOST_STEPS);
  return Array.from({ length: Math.ceil(steps.length / size) }, (_, index) => {
    const group = steps.slice(index * size, (index + 1) * size);
    return { load: group[0]!.load, speed: group.at(-1)!.speed };
  });
}

/** The option `steps` for a cycle, to go with its peak load and top speed. */
export function stepsText(steps: readonly DutyStep[]): string {
  const peak = steps.reduce((most, { loadN }) => Math.max(most, Math.abs(loadN)), 0);
  const top = steps.reduce((most, { speedMmS }) => Math.max(most, speedMmS), 0);
  const shares = steps.map(({ loadN, speedMmS }) => ({
    load: Math.abs(loadN) / peak,
    speed: speedMmS / top,
  }));
  const percent = (share: number): string => `${Number((100 * share).toPrecision(10))}%`;
  return merged(hardest(shares))
    .map(({ load, speed }) => `${percent(load)} @ ${percent(speed)}`)
    .join(" | ");
}

export const readSteps: Reader<StepShares[]> = (name, cell) => {
  const pairs = String(cell)
    .split("|")
    .map((pair) => pair.split("@").map((share) => share.trim()));
  if (pairs.some((pair) => pair.length !== 2))
    throw badInput(`${name} is ${shown(cell)}. ${STEP_SHARE.hint}`);
  const steps = hardest(
    pairs.map(([load, speed]) => ({
      load: readQuantity(`A load in ${name.toLowerCase()}`, load!, STEP_SHARE),
      speed: readQuantity(`A speed in ${name.toLowerCase()}`, speed!, STEP_SHARE),
    })),
  );
  if (steps[0]!.load === 1 && steps.at(-1)!.speed === 1) return merged(steps);
  throw badInput(
    `${name} must reach 100% of the load in one step and 100% of the speed in one, since those are the cycle's highest.`,
  );
};
