import { BoundedCache } from "../cache";
import type { Part } from "../catalog/part";
import { attempt, orThrow, type ScrewSheetError } from "../errors";
import { CheckedPart } from "./checked-part";
import { competitors } from "./competitors";
import type { SizingOptions } from "./options";
import { ranked } from "./ranking";

type Lineup = readonly CheckedPart[];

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

/** The parts that compete, ranked and with their checks. It is the costly step, so options of one shape share it. */
export function lineupFor(options: SizingOptions, ownParts: readonly Part[]): Lineup {
  if (!lineups.has(ownParts)) lineups.set(ownParts, new BoundedCache(32));
  const lineup = (): Lineup =>
    ranked(competitors(options, ownParts), options).map((part) => new CheckedPart(part, options));
  return orThrow(lineups.get(ownParts)!.get(shapeOf(options), () => attempt(lineup)));
}
