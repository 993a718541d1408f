import { mechanismOf } from "../catalog/part";
import type { Grid, Value } from "../cells";
import { readOptions } from "../input/options";
import { LENGTH, LOAD, SPEED } from "../input/quantities";
import { readQuantity } from "../input/quantity";
import { type Advice, adviceFor } from "./advice";
import type { Assessment, Candidate } from "./candidate";
import { type LoadCase, readCaseMounting, selectsOnlyTrap } from "./load/load-case";
import { DEFAULT_LIMIT, SIZING_OPTIONS } from "./options";
import { readOwnParts } from "./selection/own-parts";
import { type Sizer, sizerFor } from "./selection/sizer";

/** The worksheet's options, with the same names and values: `{ life: "30000 h", family: "ball" }`. */
export type Requirements = { readonly [Name in keyof typeof SIZING_OPTIONS]?: Value };

function sizerOf(requirements: Requirements, ownParts: Grid | undefined): Sizer {
  const options = readOptions(
    Object.entries(requirements).map(([name, value]) => [name, value ?? null]),
    SIZING_OPTIONS,
  );
  return sizerFor(options, ownParts && readOwnParts(ownParts));
}

function readLoadCase(given: LoadCase, { options }: Sizer, isTrap: boolean): LoadCase {
  return {
    loadN: readQuantity("loadN", given.loadN, LOAD),
    speedMmS: readQuantity("speedMmS", given.speedMmS, SPEED),
    spanMm: readQuantity("spanMm", given.spanMm, LENGTH),
    mounting: readCaseMounting(given.mounting, options, isTrap),
  };
}

function named(part: string, given: LoadCase, sizer: Sizer): [Candidate, LoadCase] {
  const loadCase = sizer.about(part, (candidate) =>
    readLoadCase(given, sizer, mechanismOf(candidate.part) === "trap"),
  );
  return [sizer.representative(part, loadCase), loadCase];
}

/** Every check of one part, as `SCREW.CHECK` gives them. `ownParts` is a table with a header row. */
export function checkScrew(
  part: string,
  given: LoadCase,
  requirements: Requirements = {},
  ownParts?: Grid,
): Assessment {
  const [candidate, loadCase] = named(part, given, sizerOf(requirements, ownParts));
  return candidate.assess(loadCase);
}

/** What an engineer would add to a pass, as `SCREW.ADVICE` gives it. */
export function screwAdvice(
  part: string,
  given: LoadCase,
  requirements: Requirements = {},
  ownParts?: Grid,
): Advice[] {
  return adviceFor(...named(part, given, sizerOf(requirements, ownParts)));
}

/** The parts that pass, ranked, as `SCREW.SELECT` gives them. Throws where none does, naming the nearest. */
export function selectScrews(
  given: LoadCase,
  requirements: Requirements = {},
  ownParts?: Grid,
): Assessment[] {
  const sizer = sizerOf(requirements, ownParts);
  const loadCase = readLoadCase(given, sizer, selectsOnlyTrap(sizer.options));
  const passing = sizer.select(loadCase).slice(0, sizer.options.limit ?? DEFAULT_LIMIT);
  return passing.map((candidate) => candidate.assess(loadCase));
}
