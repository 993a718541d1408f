import type { Value } from "../cells";
import { badInput } from "../errors";
import { orZero, SECONDS } from "./quantities";
import { type Quantity, readQuantity, splitQuantity } from "./quantity";
import { DIMENSIONS } from "./units";

/** A step's part in a duty cycle. Only the ratios count, so bare numbers may be in any one unit. */
export interface Share {
  readonly amount: number;
  readonly kind: "number" | "time" | "percentage";
}

const AMOUNT: Quantity = { dimension: DIMENSIONS.factor, min: 0, max: 1e15 };

export function shareOf(name: string, cell: Value): Share {
  const unit = typeof cell === "string" ? (splitQuantity(cell)?.rest ?? "") : "";
  if (unit !== "" && unit !== "%") return { amount: readQuantity(name, cell, orZero(SECONDS)), kind: "time" };
  return { amount: readQuantity(name, cell, AMOUNT), kind: unit === "%" ? "percentage" : "number" };
}

/** The amounts on one scale. A bare number beside times is in seconds; beside percentages it must be a fraction. */
export function readShares(name: string, shares: readonly Share[]): number[] {
  const hasPercentage = shares.some(({ kind }) => kind === "percentage");
  if (
    hasPercentage &&
    shares.some(({ kind, amount }) => kind === "time" || (kind === "number" && amount > 1))
  ) {
    throw badInput(`${name} mixes percentages with times or plain numbers. Give all steps in one form.`);
  }
  return shares.map(({ amount }) => amount);
}
