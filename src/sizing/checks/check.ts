import type { LoadCase } from "../load-case";
import type { SizingOptions } from "../options";

/**
 * One limit of one part, for any load case. The figures come apart from their wording, so bulk work skips it.
 * Demand over limit must never fall as load, speed or span grow: the shortlists rely on that.
 */
export interface Check {
  readonly name: string;
  readonly unit: string;
  readonly demand: (loadCase: LoadCase) => number;
  /** `NO_DATA` where the check cannot be made; `basis` then says why. */
  readonly limit: (loadCase: LoadCase) => number;
  /** The formula with its numbers put in, and what was assumed. */
  readonly basis: (loadCase: LoadCase) => string;
  /** A default or an inference that the verdict rests on. */
  readonly assumed?: string;
  /** A condition for the maker's data to hold. It has no utilization, since meeting it uses up nothing. */
  readonly isCondition?: boolean;
}

/** It compares as neither within nor over any demand, so it can never pass. */
export const NO_DATA = NaN;

export function notChecked(name: string, unit: string, demand: Check["demand"], reason: string): Check {
  return { name, unit, demand, limit: () => NO_DATA, basis: () => reason };
}

/** `text` where the option was left at its default. */
export function unlessGiven(option: unknown, text: string): string | undefined {
  return option === undefined ? text : undefined;
}

/** A peak is never below the load itself. */
export function peakLoad({ peak_load = 0 }: SizingOptions): Check["demand"] {
  return ({ loadN }) => (loadN > peak_load ? loadN : peak_load);
}
