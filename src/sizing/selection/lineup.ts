import { BoundedCache, once } from "../../cache";
import type { Part } from "../../catalog/part";
import { attempt, type ScrewSheetError } from "../../errors";
import { competitors } from "./competitors";
import { optionsWithRole, type SizingOptions } from "../options";
import { type CheckedPart, checkedPart, passesUnder } from "../checked-part";
import { ranked } from "./ranking";
import { Screen } from "./screen";

/** The parts that compete, ranked and with their checks. */
export interface Lineup {
  readonly parts: readonly CheckedPart[];
  readonly screen: () => Screen;
  readonly nextPassing: Screen["nextPassing"];
}

/** They choose and order the parts, and no check looks at them. */
const CHOICES = [...optionsWithRole("filter", "ranking"), "nut"];

const checkedParts = new BoundedCache<string, WeakMap<Part, CheckedPart>>(16);
const lineups = new WeakMap<readonly Part[], BoundedCache<string, Lineup | ScrewSheetError>>();

/** A key for which options are given and for their words, without their numbers. Neither the ranking nor the choice of checks looks at their numbers. */
function shapeOf(options: SizingOptions, without: readonly string[] = []): string {
  const { life, preload, steps } = options;
  const words = {
    ...options,
    life: typeof life === "object" ? Object.keys(life) : life,
    preload: typeof preload === "object" ? "share" : preload,
    steps: steps && true,
  };
  let shape = "";
  for (const [name, value] of Object.entries(words))
    if (value !== undefined && !without.includes(name))
      shape += typeof value === "number" ? `${name};` : `${name}=${JSON.stringify(value)};`;
  return shape;
}

function lineupOf(options: SizingOptions, ownParts: readonly Part[]): Lineup {
  const checked = checkedParts.get(shapeOf(options, CHOICES), () => new WeakMap());
  const parts = ranked(competitors(options, ownParts), options).map((part) => {
    if (!checked.has(part)) checked.set(part, checkedPart(part, options));
    return checked.get(part)!;
  });
  const screen = once(() => new Screen(parts, options));
  let searches = 0;
  return {
    parts,
    screen,
    // A screen pays only over many load cases, and each row of a table may have a nut of its own.
    nextPassing(from, loadCase, numbers) {
      if (searches++ > 0) return screen().nextPassing(from, loadCase, numbers);
      let at = from;
      while (at < parts.length && !passesUnder(parts[at]!, loadCase, numbers)) at++;
      return at;
    },
  };
}

/** Making a lineup is the costly step, so options of one shape share it. */
export function lineupFor(options: SizingOptions, ownParts: readonly Part[]): Lineup | ScrewSheetError {
  if (!lineups.has(ownParts)) lineups.set(ownParts, new BoundedCache(128));
  return lineups.get(ownParts)!.get(shapeOf(options), () => attempt(() => lineupOf(options, ownParts)));
}
