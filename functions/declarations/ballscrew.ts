import { BALL_SCOPE, ballReturnDiameter, figureOf, helixDiameter } from "../../src/core";
import { badInput } from "../../src/errors";
import { choiceOf } from "../../src/input/choice";
import { readReliability } from "../../src/input/factors";
import * as kinds from "../../src/input/quantities";
import * as life from "../../src/mechanics/ball-life";
import { preloadDrag } from "../../src/mechanics/drive";
import { cycleOf, LOADS, RPMS, SHARES } from "../arguments/cycle";
import { fromPart, leadOfPart, numberOrPart } from "../arguments/parts";
import { cellArgument, choice, optional, quantity } from "../arguments/plain";
import { valueFunction } from "../declaration";

const RATING = numberOrPart({
  name: "rating",
  quantity: kinds.FORCE,
  scope: BALL_SCOPE,
  ofPart: (part) => figureOf(part, "dynamic_N"),
});
const LOAD = quantity("load", kinds.LOAD);
const RPM = quantity("rpm", kinds.RPM);
const HOURS = quantity("hours", kinds.HOURS);
const LOAD_FACTOR = optional(quantity("load_factor", kinds.LOAD_FACTOR), 1);
const RELIABILITY = optional(cellArgument("reliability", readReliability), 90);

function revolutions(rating: number, load: number, loadFactor: number, reliability: number): number {
  return life.ratingLife(rating, loadFactor * load) * life.reliabilityFactor(reliability);
}

export const BALLSCREW_FUNCTIONS = [
  valueFunction({
    name: "BALLSCREW.L10",
    args: [RATING, LOAD, LOAD_FACTOR],
    calculate: (rating, load, loadFactor) => life.ratingLife(rating, loadFactor * load),
  }),
  valueFunction({
    name: "BALLSCREW.LH",
    args: [RATING, LOAD, RPM, LOAD_FACTOR, RELIABILITY],
    calculate: (rating, load, rpm, loadFactor, reliability) =>
      life.revolutionsToHours(revolutions(rating, load, loadFactor, reliability), rpm),
  }),
  valueFunction({
    name: "BALLSCREW.LKM",
    args: [RATING, LOAD, leadOfPart(BALL_SCOPE), LOAD_FACTOR, RELIABILITY],
    calculate: (rating, load, lead, loadFactor, reliability) =>
      (revolutions(rating, load, loadFactor, reliability) * lead) / 1e6,
  }),
  valueFunction({
    name: "BALLSCREW.CREQ",
    args: [LOAD, RPM, HOURS, LOAD_FACTOR, RELIABILITY],
    calculate: (load, rpm, hours, loadFactor, reliability) =>
      loadFactor * load * life.ratingOverLoad(rpm, hours, reliability),
  }),
  valueFunction({
    name: "BALLSCREW.FMAX",
    args: [RATING, RPM, HOURS, LOAD_FACTOR, RELIABILITY],
    calculate: (rating, rpm, hours, loadFactor, reliability) =>
      rating / (loadFactor * life.ratingOverLoad(rpm, hours, reliability)),
  }),
  valueFunction({
    name: "BALLSCREW.NM",
    args: [RPMS, SHARES],
    calculate: (rpms, shares) => cycleOf(undefined, rpms, shares).meanRpm,
  }),
  valueFunction({
    name: "BALLSCREW.FM",
    args: [
      LOADS,
      RPMS,
      SHARES,
      optional(
        choice(
          "direction",
          choiceOf(["both", "+", "-"], { "+": "plus positive", "-": "− – minus negative" }),
        ),
        "both",
      ),
    ],
    calculate: (loads, rpms, shares, direction) => cycleOf(loads, rpms, shares).meanLoad(direction),
  }),
  valueFunction({
    name: "BALLSCREW.LIFE",
    args: [
      RATING,
      LOADS,
      RPMS,
      SHARES,
      optional(quantity("preload", kinds.orZero(kinds.FORCE)), 0),
      LOAD_FACTOR,
      RELIABILITY,
      optional(quantity("material_factor", kinds.FACTOR), 1),
    ],
    calculate(rating, loads, rpms, shares, preload, loadFactor, reliability, materialFactor) {
      const cycle = cycleOf(loads, rpms, shares);
      const load = cycle.equivalentLoad(preload);
      if (load === 0)
        throw badInput(
          "loads are 0 in every step that turns, and there is no preload, so the life has no end.",
        );
      return life.revolutionsToHours(
        revolutions(rating * materialFactor, load, loadFactor, reliability),
        cycle.meanRpm,
      );
    },
  }),
  valueFunction({
    name: "BALLSCREW.NMAX",
    args: [
      numberOrPart({
        name: "diameter",
        quantity: kinds.DIAMETER,
        scope: BALL_SCOPE,
        ofPart: ballReturnDiameter,
      }),
      fromPart({
        name: "characteristic",
        quantity: kinds.SPEED_CHARACTERISTIC,
        scope: BALL_SCOPE,
        ofPart: (part) => figureOf(part, "speed_characteristic"),
      }),
    ],
    calculate: (diameter, characteristic) => characteristic / diameter,
  }),
  valueFunction({
    name: "BALLSCREW.FSTAT",
    args: [
      numberOrPart({
        name: "static_rating",
        quantity: kinds.FORCE,
        scope: BALL_SCOPE,
        ofPart: (part) => figureOf(part, "static_N"),
      }),
      optional(quantity("safety", kinds.SAFETY), life.DEFAULT_STATIC_SAFETY),
    ],
    calculate: (rating, safety) => rating / safety,
  }),
  valueFunction({
    name: "BALLSCREW.LIFTOFF",
    args: [quantity("preload", kinds.FORCE)],
    calculate: life.liftOffLoad,
  }),
  valueFunction({
    name: "BALLSCREW.DRAG",
    args: [
      numberOrPart({ name: "diameter", quantity: kinds.DIAMETER, scope: BALL_SCOPE, ofPart: helixDiameter }),
      quantity("preload", kinds.FORCE),
      leadOfPart(BALL_SCOPE),
    ],
    calculate: preloadDrag,
  }),
  valueFunction({
    name: "BALLSCREW.ISORATING",
    args: [quantity("rating", kinds.FORCE), quantity("lead", kinds.LEAD)],
    calculate: life.isoRating,
  }),
];
