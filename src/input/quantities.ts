import { type Quantity, TINY } from "./quantity";
import { type Dimension, DIMENSIONS as D } from "./units";

// The upper bounds are far beyond any screw drive. They catch a value in the wrong cell or unit.

function above0(dimension: Dimension, max: number, more?: Partial<Quantity>): Quantity {
  return { dimension, min: TINY, max, ...more };
}

function factor(min: number, max: number, hint?: string): Quantity {
  return { dimension: D.factor, min, max, small: true, hint };
}

/** The same quantity where 0 makes sense too. */
export function orZero(quantity: Quantity): Quantity {
  return { ...quantity, min: 0 };
}

/** The same quantity with its sign kept. */
export function signed(quantity: Quantity): Quantity {
  return { ...quantity, min: -quantity.max, bySize: false };
}

const DATE_HINT = 'Excel turns a typed 10/50 into a date: name the part as "SGS 10/50".';

/** No screw's diameter or lead is larger, so a number such as 1605 can only be a name. */
export const DIAMETER = above0(D.length, 500, { small: true, hint: DATE_HINT });
export const LEAD: Quantity = { ...DIAMETER, dimension: D.lead };
/** A bound on a diameter or a lead, which may lie beyond any screw's. */
export const DIAMETER_LIMIT: Quantity = { ...DIAMETER, max: 2000 };
export const PLAY = above0(D.length, 100, { small: true });
const MICROMETRE_HINT = 'A number is in mm. For micrometres write "30 µm".';
/** People think of these in micrometres, and 30 taken as mm would pass anything. */
export const LOST_MOTION = above0(D.length, 2, { small: true, hint: MICROMETRE_HINT });
export const ALLOWED_ERROR = above0(D.length, 5, { small: true, plusMinus: true, hint: MICROMETRE_HINT });
export const LENGTH = above0(D.length, 1e6);
export const AREA = above0(D.area, 1e8);
export const LOAD = above0(D.force, 1e9, { bySize: true });
export const FORCE = above0(D.force, 1e9);
export const SPEED = above0(D.speed, 1e6);
export const ACCELERATION = above0(D.acceleration, 1e7);
export const SLIDING_SPEED = above0(D.slidingSpeed, 1e6);
export const RPM = above0(D.rotation, 1e7);
export const TORQUE = above0(D.torque, 1e8);
export const HOURS = above0(D.life, 1e18);
export const SECONDS = above0(D.time, 1e8);
export const MASS = above0(D.mass, 1e7);
export const PV = above0(D.pv, 1e9);
export const STRESS = above0(D.pressure, 1e4);
export const STIFFNESS = above0(D.stiffness, 1e9);
export const INERTIA = above0(D.inertia, 1e6, { small: true });
export const SPEED_CHARACTERISTIC = above0(D.count, 1e7);
export const TEMPERATURE: Quantity = { dimension: D.temperature, min: -273, max: 2000 };
export const WARMING: Quantity = { dimension: D.warming, min: -2000, max: 2000 };
export const INCLINE: Quantity = { dimension: D.angle, min: -90, max: 90 };
export const FLANK_ANGLE: Quantity = {
  dimension: D.angle,
  min: 0,
  max: 45,
  hint: "Give the half angle: 15 for a Tr thread.",
};
export const EXPANSION = above0(D.expansion, 1e-3, { small: true, hint: "Steel has 12e-6." });
export const WEAR_CONSTANT = above0(D.count, 0.1, { small: true, hint: "FCS has 2.5e-5." });
export const ROW_LIMIT: Quantity = { dimension: D.count, min: 1, max: 10000, whole: true };
export const STARTS: Quantity = { dimension: D.count, min: 1, max: 100, whole: true };
export const STEPS: Quantity = {
  dimension: D.count,
  min: 1,
  max: 1e8,
  whole: true,
  hint: "A motor with steps of 1.8° has 200 per turn, and 1/16 stepping has 16 microsteps.",
};

const PERCENT_HINT = 'Write a percentage as 0.2 or "20%".';

export const SHARE = factor(TINY, 1, PERCENT_HINT);
export const MARGIN = factor(0, 3, PERCENT_HINT);
export const FRICTION = factor(TINY, 1, "Ball screws have about 0.01, sliding screws 0.1 to 0.2.");
export const SPEED_FACTOR = factor(TINY, 1, "It multiplies the critical speed: for a safety of 2 give 0.5.");
export const SAFETY = factor(1, 100, "It divides the limit: where a maker multiplies by 0.5, give 2.");
export const LOAD_FACTOR = factor(1, 100, "It multiplies the load: 1 is smooth running.");
export const FACTOR = factor(TINY, 100);
export const GEAR_RATIO = factor(0.001, 1000);
