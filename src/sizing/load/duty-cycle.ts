import type { Grid } from "../../cells";
import { badInput } from "../../errors";
import { shown } from "../../format";
import { LOAD, signed, SPEED } from "../../input/quantities";
import { readShares, type Share, shareOf } from "../../input/shares";
import { readTable, type TableRow } from "../../input/table";
import { requiredValueOf } from "../../input/text";
import { dimensionOf, DIMENSIONS, unitKey } from "../../input/units";
import { equivalentLoad } from "../../mechanics/ball-life";
import { either } from "../../text/patterns";
import { SIZING_HEADERS } from "../../text/sizing-columns";
import { type MotionOptions, motionPhases, type Move, topSpeed } from "./motion";

/** One step of a duty cycle. The load's sign is its direction; shares are in any one unit. */
export interface DutyStep {
  readonly loadN: number;
  readonly speedMmS: number;
  readonly share: number;
}

/** What sizing needs of a duty cycle. */
export interface CycleSummary {
  readonly peakLoadN: number;
  /** The steady load with the cycle's fatigue life, both directions combined. */
  readonly lifeLoadN: number;
  readonly topSpeedMmS: number;
  /** Over the time in which the screw turns, since life counts running hours. */
  readonly meanSpeedMmS: number;
  /** The share of the time in which it turns. */
  readonly duty: number;
}

const COLUMNS = {
  load: { required: true, synonyms: SIZING_HEADERS.entries("load") },
  speed: { required: true, synonyms: SIZING_HEADERS.entries("speed") },
  time: {
    required: true,
    summed: true,
    synonyms: SIZING_HEADERS.entries("time"),
  },
} as const;

/** A second load or speed, a factor, a count of repeats or a pause would change the cycle. */
const RULES = {
  doubtful: either(SIZING_HEADERS.within("changesCycle"), /^fw$|^(?:[nx×] ?){1,2}$/),
  dimensions: [DIMENSIONS.force, DIMENSIONS.speed, DIMENSIONS.time],
  harmless: either(
    SIZING_HEADERS.within("harmlessInCycle"),
    `^(?:t\\W?)?${SIZING_HEADERS.pattern("startOrEnd")} ?[[(]`,
  ),
};

const NAME = "the duty cycle";

/** Only the ratios count, so the header's unit matters where some cells have another. */
function sharesIn(rows: readonly TableRow<keyof typeof COLUMNS>[]): Share[] {
  const unit = rows[0]?.unitOf("time") ?? "";
  if (
    SIZING_HEADERS.within("runningTime").test(unit.toLowerCase()) ||
    ![undefined, DIMENSIONS.time, DIMENSIONS.factor].includes(dimensionOf(unit))
  ) {
    throw badInput(`time in ${NAME} is headed ${shown(unit)}, but it must be each step's own time or share.`);
  }
  const shares = rows.map((row) =>
    shareOf(row.nameOf("time"), requiredValueOf(row.nameOf("time"), row.value("time"))),
  );
  const inSeconds = DIMENSIONS.time.converters.get(unitKey(unit));
  if (!inSeconds || !shares.some(({ kind }) => kind === "time")) return shares;
  return shares.map((share) =>
    share.kind === "number" ? { kind: "time", amount: inSeconds(share.amount) } : share,
  );
}

/** A table with a load, a linear speed and a time or share for each step. */
export function readDutyCycle(grid: Grid): DutyStep[] {
  const rows = readTable(NAME, grid, COLUMNS, RULES);
  const shares = readShares(`time in ${NAME}`, sharesIn(rows));
  return rows.map((row, index) => {
    for (const column of ["load", "speed"] as const) requiredValueOf(row.nameOf(column), row.value(column));
    const speedMmS = Math.abs(row.quantity("speed", signed(SPEED))!);
    return { loadN: row.quantity("load", signed(LOAD))!, speedMmS, share: shares[index]! };
  });
}

export function summarizeCycle(steps: readonly DutyStep[]): CycleSummary {
  const sum = (term: (step: DutyStep) => number): number =>
    steps.reduce((total, step) => total + term(step), 0);
  const highest = (term: (step: DutyStep) => number): number =>
    steps.reduce((most, step) => Math.max(most, term(step)), 0);
  const running = sum(({ speedMmS, share }) => (speedMmS > 0 ? share : 0));
  if (running === 0)
    throw badInput("The screw never turns in this cycle: no step has both a speed and a time.");
  // Turns go with linear speed for every lead, so the speed serves as their weight.
  const lifeLoadN = equivalentLoad(
    steps.map(({ loadN, speedMmS, share }) => ({ loadN, rpm: speedMmS, share })),
  );
  if (lifeLoadN === 0) throw badInput("The screw carries no load while it turns in this cycle.");
  return {
    peakLoadN: highest(({ loadN }) => Math.abs(loadN)),
    lifeLoadN,
    topSpeedMmS: highest(({ speedMmS }) => speedMmS),
    meanSpeedMmS: sum(({ speedMmS, share }) => speedMmS * share) / running,
    duty: running / sum(({ share }) => share),
  };
}

export function summarizeMove(move: Move, options: MotionOptions = {}): CycleSummary {
  const steps = motionPhases(move, options).map(({ loadN, speedMmS, timeS }) => ({
    loadN,
    speedMmS,
    share: timeS,
  }));
  // The phases carry mean speeds, which a triangular move exceeds.
  return { ...summarizeCycle(steps), topSpeedMmS: topSpeed(move) };
}
