import type { Value } from "../../src/cells";
import {
  type Candidate,
  type LoadCase,
  NO_OWN_PARTS,
  type Part,
  readCaseMounting,
  readOwnParts,
  selectsOnlyTrap,
  type Sizer,
  sizerFor,
  SIZING_OPTIONS,
  type SizingOptions,
} from "../../src/core";
import { LOAD, SPEED } from "../../src/input/quantities";
import type { CellArgument, TableArgument } from "../declaration";
import { SPAN } from "./common";
import { isTrapezoidal, MOUNTING, partName } from "./parts";
import { cellArgument, options, quantity } from "./plain";
import { withOwnPartsBlanks } from "./zero-blanks";

export const OWN_PARTS: TableArgument<readonly Part[]> = {
  kind: "table",
  name: "own_parts",
  label: "own_parts",
  whenBlank: "the catalog alone",
  read: (grid) => (grid ? readOwnParts(withOwnPartsBlanks(grid)) : NO_OWN_PARTS),
  known: readOwnParts.known,
};

/** A name that is looked up later, once `own_parts` is known. An own part's name may be a number. */
export const PART_NAME = cellArgument("part", (name, cell) =>
  typeof cell === "number" ? String(cell) : partName(name, cell),
);

/** Left as given, since a mounting's number is only valid for some parts. */
const MOUNTING_CELL: CellArgument<Value> = { ...MOUNTING, readsPart: false, read: (cell) => cell! };

/** The arguments that every sizing function ends with. */
export const SIZING_ARGUMENTS = [
  quantity("load", LOAD),
  quantity("speed", SPEED),
  SPAN,
  MOUNTING_CELL,
  options(SIZING_OPTIONS),
  OWN_PARTS,
] as const;

type SizingValues = [
  loadN: number,
  speedMmS: number,
  spanMm: number,
  mounting: Value,
  SizingOptions,
  readonly Part[],
];

function loadCaseOf([loadN, speedMmS, spanMm, mounting, options]: SizingValues, isTrap: boolean): LoadCase {
  return { loadN, speedMmS, spanMm, mounting: readCaseMounting(mounting, options, isTrap) };
}

/** The answer for a named part, from the values of `SIZING_ARGUMENTS`. */
export function aboutPart<Answer>(
  name: string,
  values: SizingValues,
  answer: (candidate: Candidate, loadCase: LoadCase) => Answer,
): Answer {
  const [, , , , options, ownParts] = values;
  return sizerFor(options, ownParts).about(name, (candidate) =>
    answer(candidate, loadCaseOf(values, isTrapezoidal(candidate.part))),
  );
}

export function selection(values: SizingValues): [Sizer, LoadCase] {
  const [, , , , options, ownParts] = values;
  return [sizerFor(options, ownParts), loadCaseOf(values, selectsOnlyTrap(options))];
}
