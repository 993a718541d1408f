import type { Part } from "../../catalog/part";
import { mechanismOf } from "../../catalog/part";
import { canBePreloaded, isPreloaded, preloadOf } from "../../catalog/properties/preload";
import { forceOf, type Preload } from "../../input/preload";

/** How a nut's preload comes about, or `undefined` for a nut with play. */
export function preloadKindOf(
  part: Part,
  preload: Preload | undefined,
): "force" | "share" | "least" | undefined {
  if (mechanismOf(part) !== "ball") return undefined;
  if (preload && preload !== "least") return typeof preload === "number" ? "force" : "share";
  return (preload ? canBePreloaded(part) : isPreloaded(part)) ? "least" : undefined;
}

/** In N: 0 for a nut with play, and `undefined` where it goes by a rating that is not known. */
export function preloadInForce(part: Part, preload: Preload | undefined): number | undefined {
  const kind = preloadKindOf(part, preload);
  if (kind === undefined) return 0;
  if (kind === "least") return preloadOf(part);
  return forceOf(preload, part);
}
