import type { Grid, Value } from "../cells";
import { readMounting } from "../input/mounting";
import { readOptions } from "../input/options";
import { LENGTH, LOAD, SPEED } from "../input/quantities";
import { readQuantity } from "../input/quantity";
import type { Assessment } from "./candidate";
import type { LoadCase } from "./load-case";
import { DEFAULT_LIMIT, SIZING_OPTIONS } from "./options";
import { readOwnParts } from "./own-parts";
import { type Sizer, sizerFor } from "./sizer";

/** The worksheet's options, with the same names and values: `{ life: "30000 h", family: "ball" }`. */
export type Requirements = { readonly [Name in keyof typeof SIZING_OPTIONS]?: Value };

function prepare(given: LoadCase, requirements: Requirements, ownParts: Grid | undefined): [Sizer, LoadCase] {
  const options = readOptions(
    Object.entries(requirements).map(([name, value]) => [name, value ?? null]),
    SIZING_OPTIONS,
  );
  const loadCase = {
    loadN: readQuantity("loadN", given.loadN, LOAD),
    speedMmS: readQuantity("speedMmS", given.speedMmS, SPEED),
    spanMm: readQuantity("spanMm", given.spanMm, LENGTH),
    mounting: readMounting("mounting", given.mounting),
  };
  return [sizerFor(options, ownParts && readOwnParts(ownParts)), loadCase];
}

/** Every check of one part, as `SCREW.CHECK` gives them. `ownParts` is a table with a header row. */
export function checkScrew(
  part: string,
  given: LoadCase,
  requirements: Requirements = {},
  ownParts?: Grid,
): Assessment {
  const [sizer, loadCase] = prepare(given, requirements, ownParts);
  return sizer.representative(part, loadCase).assess(loadCase);
}

/** The parts that pass, ranked, as `SCREW.SELECT` gives them. Throws where none does, naming the nearest. */
export function selectScrews(
  given: LoadCase,
  requirements: Requirements = {},
  ownParts?: Grid,
): Assessment[] {
  const [sizer, loadCase] = prepare(given, requirements, ownParts);
  const passing = sizer.select(loadCase).slice(0, sizer.options.limit ?? DEFAULT_LIMIT);
  return passing.map((candidate) => candidate.assess(loadCase));
}
