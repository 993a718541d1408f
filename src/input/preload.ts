import { badInput } from "../errors";
import { shown } from "../format";
import { choiceOf, type Reader } from "./choice";
import { FORCE, orZero, SHARE } from "./quantities";
import { readQuantity, splitQuantity } from "./quantity";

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

/** In N. `undefined` where the preload is no figure, or is a share of a rating that is not known. */
export function forceOf(
  preload: Preload | undefined,
  nut: { readonly dynamic_N?: number },
): number | undefined {
  if (typeof preload === "object") return nut.dynamic_N && preload.share * nut.dynamic_N;
  return typeof preload === "number" ? preload : undefined;
}
