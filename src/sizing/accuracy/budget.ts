import type { Part } from "../../catalog/part";
import { badInput } from "../../errors";
import { STEEL_EXPANSION_PER_K, STEEL_MODULUS_N_MM2 } from "../../mechanics/shaft";
import { type AccuracyClass, travelTolerance } from "../../mechanics/tolerance";
import { joined, type Wording } from "../../sentence";
import { assumedIn } from "../checks/check";
import { PEAK_LOAD, ROOT_AREA, SPAN } from "../checks/quantities";
import { FIXED_ENDS, SHAFT_STIFFNESS, springsIn, WIND_UP_STIFFNESS } from "../checks/stiffness";
import { math, option, step, upTo } from "../expression/build";
import { type Named, namedIn } from "../expression/expression";
import { Program } from "../expression/program";
import { reasonOf, workingOf } from "../expression/working";
import type { LoadCase } from "../load/load-case";
import type { SizingOptions } from "../options";

/** One row of `SCREW.ACCURACY`. Where there is no value, the basis says why. */
export interface AccuracyFigure {
  readonly value: number | undefined;
  readonly basis: Wording;
}

export type Accuracy = Readonly<
  Record<
    | "shaft_N_um"
    | "nut_N_um"
    | "bearing_N_um"
    | "windup_N_um"
    | "total_N_um"
    | "play_um"
    | "lost_motion_um"
    | "lead_error_um"
    | "thermal_um"
    | "tilt_um"
    | "deflection_um"
    | "error_um"
    | "frequency_Hz",
    AccuracyFigure
  >
>;

const TRAVEL = option("stroke", ["travel", "Travel", "mm"], {
  fallback: SPAN,
  assumed: "a stroke as long as the span",
});
const WARMING = option("warming", ["ΔT", "Warming", "K"], {
  read: ({ warming }) => warming && Math.abs(warming),
});
const THERMAL = step(
  ["e_T", "Thermal growth", "µm"],
  math`${1000 * STEEL_EXPANSION_PER_K} * ${WARMING} * ${TRAVEL}`,
);
const DEFLECTION = step(
  ["e_F", "Change of the shaft's stretch", "µm"],
  upTo(
    FIXED_ENDS,
    [[1, math`1000 * ${PEAK_LOAD} * ${TRAVEL} / (${ROOT_AREA} * ${STEEL_MODULUS_N_MM2})`]],
    math`${PEAK_LOAD} / ${SHAFT_STIFFNESS}`,
  ),
);
const MASS = option("mass", ["m", "Moving mass", "kg"]);

function notGiven(names: string): AccuracyFigure {
  return { value: undefined, basis: `Give ${names}.` };
}

/** The option, or else a class in the part's name. */
export function classOf(part: Part, options: SizingOptions): AccuracyClass | undefined {
  return options.class ?? part.named_class;
}

function leadError(part: Part, options: SizingOptions, travelMm: number): AccuracyFigure {
  const accuracy = classOf(part, options);
  if (accuracy === undefined) return notGiven("the option class");
  const origin = options.class === undefined ? ", as its name says," : "";
  const travel = options.stroke === undefined ? "span" : "stroke";
  return {
    value: travelTolerance(accuracy, travelMm),
    basis: `class ${accuracy}${origin} over the ${travel}`,
  };
}

function tiltError({ offset, tilt }: SizingOptions): AccuracyFigure {
  if (offset === undefined && tilt === undefined) return notGiven("the options offset and tilt");
  if (offset === undefined || tilt === undefined)
    throw badInput("Options offset and tilt go together: the error is offset × sin tilt. Give both.");
  return { value: 1000 * offset * Math.sin((tilt * Math.PI) / 180), basis: "offset · sin(tilt)" };
}

function totalError(
  lead: AccuracyFigure,
  needed: readonly AccuracyFigure[],
  optional: readonly AccuracyFigure[],
  isOneSided: boolean,
): AccuracyFigure {
  const missing = [lead, ...needed].find(({ value }) => value === undefined);
  if (missing) return missing;
  const play = isOneSided ? "without the play, since it positions from one side" : "and the play";
  return {
    value: [lead, ...needed, ...optional].reduce((sum, { value = 0 }) => sum + value, 0),
    basis: `THK's plain sum of the rows above that are given: lead error, thermal growth, tilt and deflection, ${play}`,
  };
}

/** Stiffness, lost motion and the error budget. `options.support` is one unit, or none. */
export function accuracyOf(part: Part, loadCase: LoadCase, options: SizingOptions): Accuracy {
  const { nut, bearings, total, play, lostMotion } = springsIn(part, options);

  /** `isSum` leaves out the working of the rows above it. */
  function figure(quantity: Named, scale: number = 1, isSum: boolean = false): AccuracyFigure {
    const program = new Program(quantity);
    const value = scale * program.run(program.figuresOf(part, options), options, loadCase);
    const calculated = { part, options, valueOf: program.valueOf.bind(program) };
    if (Number.isNaN(value)) return { value: undefined, basis: reasonOf([quantity], calculated) };
    const assumed = isSum ? [] : assumedIn(namedIn(quantity), part, options);
    const working = workingOf([quantity], calculated).slice(isSum ? -1 : 0);
    return {
      value,
      basis: joined([...working, assumed.length > 0 && `assumed: ${assumed.join("; ")}`], "; "),
    };
  }

  const [playUm, deflection, tilt] = [figure(play, 1000), figure(DEFLECTION), tiltError(options)];
  const lead = leadError(part, options, options.stroke ?? loadCase.spanMm);
  const thermal = options.warming === undefined ? notGiven("the option warming") : figure(THERMAL);
  const frequency = step(["f", "Natural frequency", "Hz"], math`(1e6 * ${total} / ${MASS})^0.5 / (2 * π)`);
  const { one_sided = false } = options;
  return {
    shaft_N_um: figure(SHAFT_STIFFNESS),
    nut_N_um: figure(nut),
    bearing_N_um: figure(bearings),
    windup_N_um: figure(WIND_UP_STIFFNESS),
    total_N_um: figure(total, 1, true),
    play_um: playUm,
    lost_motion_um: figure(lostMotion.demand, 1000, true),
    lead_error_um: lead,
    thermal_um: thermal,
    tilt_um: tilt,
    deflection_um: deflection,
    error_um: totalError(lead, one_sided ? [deflection] : [deflection, playUm], [thermal, tilt], one_sided),
    frequency_Hz: options.mass === undefined ? notGiven("the option mass") : figure(frequency, 1, true),
  };
}
