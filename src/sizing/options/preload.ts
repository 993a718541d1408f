import type { Part } from "../../catalog/part";
import { mechanismOf } from "../../catalog/part";
import { canBePreloaded, isPreloaded, preloadOf } from "../../catalog/properties/preload";
import { badInput } from "../../errors";
import { shown } from "../../format";
import { choiceOf, type Reader } from "../../input/choice";
import { FORCE, orZero, SHARE } from "../../input/quantities";
import { readQuantity, splitQuantity } from "../../input/quantity";

/** A force, a share of the dynamic rating, the least that the nut's maker lists, or none. */
export type Preload = number | { readonly share: number } | "least" | false;

const readWord = choiceOf(["least", "none"], { least: "TRUE yes", none: "FALSE no" });

/** No nut takes more than a fifth of its rating, and none is preloaded with a few newtons. */
export const MOST_PRELOAD_SHARE = 0.2;
const LEAST_FORCE_N = 15;

export const readPreload: Reader<Preload> = (name, cell) => {
  const word = readWord.find(cell);
  if (word) return word === "least" && word;
  const { value = NaN, rest = "" } =
    typeof cell === "number" ? { value: cell } : (splitQuantity(String(cell)) ?? {});
  if (value === 0) return false;
  if (rest.startsWith("%") || (rest === "" && value < 1)) {
    const share = readQuantity(name, rest ? `${value.toExponential()}%` : value, {
      ...SHARE,
      max: MOST_PRELOAD_SHARE,
      hint: "Makers preload with 2 to 10 % of C.",
    });
    return { share };
  }
  if (rest === "" && value <= LEAST_FORCE_N)
    throw badInput(
      `${name} is ${shown(cell)}, which may be a share of C or a force. Write "${value} %" or "${value} N".`,
    );
  return readQuantity(name, cell, orZero(FORCE));
};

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
  return typeof preload === "object" ? part.dynamic_N && preload.share * part.dynamic_N : (preload as number);
}
