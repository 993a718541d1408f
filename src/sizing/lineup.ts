import { BoundedCache, once } from "../cache";
import type { Part } from "../catalog/part";
import { attempt, type ScrewSheetError } from "../errors";
import { competitors } from "./competitors";
import type { SizingOptions } from "./options";
import { type CheckedPart, partChecksOf } from "./part-check";
import { ranked } from "./ranking";
import { Screen } from "./screen";

/** The parts that compete, ranked and with their checks. */
export interface Lineup {
  readonly parts: readonly CheckedPart[];
  readonly screen: () => Screen;
}

const lineups = new WeakMap<readonly Part[], BoundedCache<string, Lineup | ScrewSheetError>>();

/** Which options are given, and their words. Neither the ranking nor the choice of checks looks at their numbers. */
function shapeOf(options: SizingOptions): string {
  const { life, steps } = options;
  const words = {
    ...options,
    life: typeof life === "object" ? Object.keys(life) : life,
    steps: steps && true,
  };
  let shape = "";
  for (const [name, value] of Object.entries(words))
    if (value !== undefined)
      shape += typeof value === "number" ? `${name};` : `${name}=${JSON.stringify(value)};`;
  return shape;
}

function lineupOf(options: SizingOptions, ownParts: readonly Part[]): Lineup {
  const parts = ranked(competitors(options, ownParts), options).map((part) => ({
    part,
    checks: partChecksOf(part, options),
  }));
  return { parts, screen: once(() => new Screen(parts, options)) };
}

/** Making a lineup is the costly step, so options of one shape share it. */
export function lineupFor(options: SizingOptions, ownParts: readonly Part[]): Lineup | ScrewSheetError {
  if (!lineups.has(ownParts)) lineups.set(ownParts, new BoundedCache(32));
  return lineups.get(ownParts)!.get(shapeOf(options), () => attempt(() => lineupOf(options, ownParts)));
}
