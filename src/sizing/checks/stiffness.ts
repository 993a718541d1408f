import { BoundedCache, perObject } from "../../cache";
import { ballDiameterOf, stiffnessBasisOf } from "../../catalog/properties/nut-stiffness";
import { mechanismOf, type Part } from "../../catalog/part";
import { notGivenText } from "../../catalog/properties";
import { limitsOf } from "../../makers";
import { ESTIMATE_FACTORS, type NutState } from "../../mechanics/nut-stiffness";
import { STEEL_MODULUS_N_MM2, STEEL_SHEAR_MODULUS_N_MM2 } from "../../mechanics/shaft";
import { amount, sentence } from "../../sentence";
import { byMounting, math, option, partFigure, step, unknownBecause, upTo } from "../expression/build";
import type { Expression, Named, Step } from "../expression/expression";
import type { SizingOptions } from "../options";
import type { Check } from "./check";
import { liftOffCheck, preloadIn } from "./preload";
import {
  DYNAMIC_RATING,
  field,
  LEAD,
  MOUNTING,
  PEAK_LOAD,
  ROOT,
  ROOT_AREA,
  SPAN,
  STATIC_RATING,
} from "./quantities";
import { UNIT_STIFFNESS } from "./support";

// Springs in series, at the softest place: the far end, or mid-span with both ends fixed. No housing is among them.

const UNIT = "N/µm";

const COUNTED_ENDS = step(
  ["z", "Fixed ends of the mounting"],
  byMounting(MOUNTING, { "fixed-fixed": 2, "fixed-supported": 1, "supported-supported": 0, "fixed-free": 1 }),
);
const NO_FIXED_END = unknownBecause(
  () =>
    sentence`The mounting supported-supported holds no axial load, so it has no stiffness. Fix one end or both.`,
);
export const FIXED_ENDS = step(
  ["z_f", "Ends that take the load"],
  upTo(COUNTED_ENDS, [[0, NO_FIXED_END]], COUNTED_ENDS),
);

export const SHAFT_STIFFNESS = step(
  ["K_s", "Stiffness of the shaft", UNIT],
  math`${FIXED_ENDS}^2 * ${ROOT_AREA} * ${STEEL_MODULUS_N_MM2} / (1000 * ${SPAN})`,
);

/** The twist of the root between the motor and the nut, as an axial spring. No maker here prints it. */
export const WIND_UP_STIFFNESS = step(
  ["K_w", "Stiffness against wind-up", UNIT],
  math`${FIXED_ENDS} * ${STEEL_SHEAR_MODULUS_N_MM2} * π^3 * ${ROOT}^4 / (8000 * ${SPAN} * ${LEAD}^2)`,
);

function bearingsOf(one: Named): Step {
  return step(["K_brg", "Stiffness of the bearings", UNIT], math`${FIXED_ENDS} * ${one}`);
}

const BEARINGS = {
  given: bearingsOf(option("bearing_stiffness", ["K_u", "Stiffness of one fixed bearing", UNIT])),
  ofUnit: bearingsOf(UNIT_STIFFNESS),
};

const TABULATED = field("stiffness_N_um", ["K_t", "Tabulated stiffness of the nut", UNIT]);
const BALL = partFigure(["D_w", "Ball diameter", "mm"], ballDiameterOf, {
  missing: (part) => notGivenText(part, "ball_diameter_mm"),
  assumed: (part) =>
    part.ball_diameter_mm === undefined
      ? "nut stiffness is our estimate, with a ball size from the thread"
      : "nut stiffness is our estimate",
});

function fromTable(state: NutState, force: Named): Step {
  const factor = partFigure(
    ["f_t", "Factor on that stiffness"],
    (part) => stiffnessBasisOf(part, state)?.factor,
  );
  const share = partFigure(
    ["s_t", "Share of C at which it holds"],
    (part) => stiffnessBasisOf(part, state)?.shareOfRating,
  );
  return step(
    ["K_n", "Stiffness of the nut", UNIT],
    math`${factor} * ${TABULATED} * (${force} / (${share} * ${DYNAMIC_RATING}))^(1 / 3)`,
  );
}

function estimated(state: NutState, force: Named): Step {
  return step(
    ["K_n", "Stiffness of the nut, our estimate", UNIT],
    math`${ESTIMATE_FACTORS[state]} * (${STATIC_RATING}^2 * ${force})^(1 / 3) / ${BALL}`,
  );
}

/** By the force that presses the balls: the preload, or else the load. */
const nutStiffnessesUnder = perObject((force: Named) => {
  const state = force === PEAK_LOAD ? "play" : "preload";
  return { fromTable: fromTable(state, force), estimated: estimated(state, force) };
});

const SLIDING_NUT = step(
  ["K_n", "Stiffness of the nut", UNIT],
  unknownBecause(() => sentence`No maker gives the stiffness of a sliding nut.`),
);

function nutStiffnessIn(part: Part, options: SizingOptions): Step {
  if (mechanismOf(part) !== "ball") return SLIDING_NUT;
  const stiffnesses = nutStiffnessesUnder(preloadIn(part, options) ?? PEAK_LOAD);
  return isNutStiffnessEstimated(part, options) ? stiffnesses.estimated : stiffnesses.fromTable;
}

export function isNutStiffnessEstimated(part: Part, options: SizingOptions): boolean {
  return stiffnessBasisOf(part, preloadIn(part, options) ? "preload" : "play") === undefined;
}

/** The play in the part's own row. */
export function listedPlayOf(part: Part): number | undefined {
  return part.backlash_mm ?? part.axial_play_max_mm;
}

export const GIVEN_PLAY = option("play", ["δ₀", "Play of the nut", "mm"]);
const NO_PLAY = step(["δ₀", "Play of the preloaded nut", "mm"], 0);
const MAKERS_PLAY = partFigure(
  ["δ₀", "Play of the nut", "mm"],
  (part, options) => listedPlayOf(part) ?? limitsOf(part).playByClass?.(options.class).playMm,
  {
    missing: (part) => `${notGivenText(part, "backlash_mm")} Give the option play.`,
    assumed(part, options) {
      const byClass =
        listedPlayOf(part) === undefined ? limitsOf(part).playByClass?.(options.class) : undefined;
      return byClass && sentence`play of ${amount(byClass.playMm, "mm")} (${byClass.grounds})`;
    },
  },
);

function playIn(part: Part, options: SizingOptions): Named {
  if (options.play !== undefined) return GIVEN_PLAY;
  return preloadIn(part, options) ? NO_PLAY : MAKERS_PLAY;
}

/** What gives way between the motor and the load. */
export interface Springs {
  readonly nut: Step;
  readonly bearings: Step;
  readonly total: Step;
  readonly play: Named;
  readonly lostMotion: Check;
}

function springsOf(nut: Step, bearings: Step, play: Named): Springs {
  const compliance: Expression = math`1 / ${SHAFT_STIFFNESS} + 1 / ${nut} + 1 / ${bearings} + 1 / ${WIND_UP_STIFFNESS}`;
  const total = step(["K", "Axial stiffness", UNIT], math`1 / (${compliance})`);
  const lostMotion: Check = {
    id: "lostMotion",
    unit: "mm",
    demand: step(["δ", "Lost motion", "mm"], math`2 * ${PEAK_LOAD} / (1000 * ${total}) + ${play}`),
    limit: option("max_lost_motion", ["max_lost_motion", "Largest lost motion", "mm"]),
    method: "as the highest load reverses (HIWIN), without the housings' give",
    isOfSupport: bearings === BEARINGS.ofUnit,
    // Only a preloaded nut has no play, and a stiffness that does not depend on the load.
    proportionalTo: play === NO_PLAY ? PEAK_LOAD : undefined,
  };
  return { nut, bearings, total, play, lostMotion };
}

const springsByNut = perObject<Step, BoundedCache<string, Springs>>(() => new BoundedCache(8));

/** Parts with the same springs get the same objects, since the search has one column for each check. */
export function springsIn(part: Part, options: SizingOptions): Springs {
  const [nut, play] = [nutStiffnessIn(part, options), playIn(part, options)];
  const bearings = options.bearing_stiffness === undefined ? "ofUnit" : "given";
  return springsByNut(nut).get(`${bearings} ${play.kind}`, () => springsOf(nut, BEARINGS[bearings], play));
}

export function lostMotionChecks(part: Part, options: SizingOptions): Check[] {
  if (options.max_lost_motion === undefined) return [];
  const preload = preloadIn(part, options);
  return [springsIn(part, options).lostMotion, ...(preload ? [liftOffCheck(preload)] : [])];
}
