import { badInput } from "../errors";
import { numberText, shown } from "../format";
import { normalize } from "../text/normalize";
import { SCREW_WORDS } from "../text/screws";
import { quantityReader, type Reader } from "./choice";
import { ACCELERATION, GEAR_RATIO, SECONDS, STEPS } from "./quantities";
import { type Quantity, readQuantity, splitQuantity } from "./quantity";
import { DIMENSIONS, unitKey } from "./units";

// A drive's figures as machine builders write them.

/** A reader for a quantity that also takes one other way to write it. */
function alsoAs(
  quantity: Quantity,
  read: (name: string, text: string) => number | undefined,
): Reader<number> {
  const plain = quantityReader(quantity);
  const either: Reader<number> = (name, cell) => {
    const value = typeof cell === "string" ? read(name, cell.trim()) : undefined;
    return plain(name, value ?? cell);
  };
  return Object.assign(either, { quantity });
}

const RATIO = /^(?:i ?= ?)?(\d+(?:[.,]\d+)?) ?: ?(\d+(?:[.,]\d+)?)$/i;

/** `6:1` is six motor turns to one of the screw. Builders write a reduction as `1:6` too, so that has two readings. */
export const readGearRatio = alsoAs(GEAR_RATIO, (name, text) => {
  const [motor, screw] =
    RATIO.exec(text)
      ?.slice(1)
      .map((digits) => Number(digits.replace(",", "."))) ?? [];
  if (!motor || !screw) return undefined;
  if (motor >= screw) return motor / screw;
  throw badInput(
    `${name} is ${shown(text)}, which has two readings. Write ${numberText(screw / motor)} where the motor turns faster than the screw, or ${numberText(motor / screw)} where it turns slower.`,
  );
});

/** `1/16` is sixteen microsteps to a full step. */
export const readMicrosteps = alsoAs(STEPS, (_, text) => {
  if (SCREW_WORDS.alone("halfAlone", "halfStepping").test(normalize(text))) return 2;
  if (SCREW_WORDS.alone("fullAlone", "fullStepping").test(normalize(text))) return 1;
  const [, count] = /^1 ?[/:] ?(\d+)$/.exec(text) ?? [];
  return count === undefined ? undefined : Number(count);
});

const STEP_ANGLE: Quantity = { dimension: DIMENSIONS.angle, min: 0.001, max: 180, small: true };

/** `1.8°` is 200 steps to a turn. */
export const readStepsPerTurn = alsoAs(STEPS, (name, text) => {
  const unit = splitQuantity(text)?.rest;
  if (!unit || !STEP_ANGLE.dimension.converters.has(unitKey(unit))) return undefined;
  return Number((360 / readQuantity(name, text, STEP_ANGLE)).toPrecision(9));
});

/** The time from rest to top speed, or the acceleration that sets it. */
export type Ramp = number | { readonly accelerationMmS2: number };

export const readRamp: Reader<Ramp> = (name, cell) => {
  const unit = typeof cell === "string" ? splitQuantity(cell)?.rest : undefined;
  return unit && ACCELERATION.dimension.converters.has(unitKey(unit))
    ? { accelerationMmS2: readQuantity(name, cell, ACCELERATION) }
    : readQuantity(name, cell, SECONDS);
};

export function rampTime(ramp: Ramp, speedMmS: number): number {
  return typeof ramp === "number" ? ramp : speedMmS / ramp.accelerationMmS2;
}
