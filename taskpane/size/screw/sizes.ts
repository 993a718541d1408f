import { mechanismOf } from "../../../src/core";
import type { Fit } from "../solution";

/** The parts of one kind, diameter and lead, ranked. */
export type Size = readonly [Fit, ...Fit[]];

/** In the order of each size's first part. */
export function sizesOf(ranked: readonly Fit[]): Size[] {
  const sizes = new Map<string, [Fit, ...Fit[]]>();
  for (const fit of ranked) {
    const { part } = fit.candidate;
    const key = [mechanismOf(part), part.nominal_mm, part.lead_mm].join();
    if (sizes.has(key)) sizes.get(key)!.push(fit);
    else sizes.set(key, [fit]);
  }
  return [...sizes.values()];
}
