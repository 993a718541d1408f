import { perObject } from "../../cache";
import type { Part } from "../../catalog/part";
import { assumedPreloadText, preloadOf } from "../../catalog/properties/preload";
import { notGivenText } from "../../catalog/properties";
import { math, option, partFigure, step } from "../expression/build";
import type { Named } from "../expression/expression";
import type { SizingOptions } from "../options";
import { preloadKindOf } from "../options/preload";
import type { Check } from "./check";
import { DYNAMIC_RATING, PEAK_LOAD } from "./quantities";

const PRELOAD = ["F_v", "Preload", "N"] as const;
const SHARE = option("preload", ["s_v", "Preload, as a share of C"], {
  read: ({ preload }) => (typeof preload === "object" ? preload.share : undefined),
});

const PRELOADS = {
  least: partFigure(PRELOAD, preloadOf, {
    missing: (part) => notGivenText(part, "dynamic_N"),
    assumed: assumedPreloadText,
  }),
  force: option("preload", PRELOAD),
  share: step(PRELOAD, math`${SHARE} * ${DYNAMIC_RATING}`),
};

/** `undefined` for a nut with play. */
export function preloadIn(part: Part, { preload }: SizingOptions): Named | undefined {
  const kind = preloadKindOf(part, preload);
  return kind && PRELOADS[kind];
}

export const liftOffOf = perObject((preload: Named) =>
  step(["F_lim", "Load at lift-off", "N"], math`2^1.5 * ${preload}`),
);

export const liftOffCheck = perObject((preload: Named): Check => ({
  id: "liftOff",
  unit: "N",
  demand: PEAK_LOAD,
  limit: liftOffOf(preload),
  method: "above it the nut has play again (THK)",
}));
