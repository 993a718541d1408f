import {
  accuracyAtRest,
  BALL_SCOPE,
  figureOf,
  isPreloaded,
  mechanismOf,
  nutStiffnessOf,
  type Part,
  preloadInForce,
  preloadOf,
  readCaseMounting,
  sizerFor,
} from "../../src/core";
import { type Preload, readPreload } from "../../src/input/preload";
import { badInput } from "../../src/errors";
import { choiceOf } from "../../src/input/choice";
import { ALLOWED_ERROR, FORCE, LENGTH, LOAD, STIFFNESS } from "../../src/input/quantities";
import { nutStiffness, USUAL_BASES } from "../../src/mechanics/nut-stiffness";
import { CLASS_SYSTEMS, coarsestClass } from "../../src/mechanics/tolerance";
import { fromPart, numberOrPart } from "../arguments/parts";
import { choice, labelFor, optional, quantity } from "../arguments/plain";
import { PART_NAME, SIZING_ARGUMENTS } from "../arguments/sizing";
import { type CellArgument, tableFunction, valueFunction } from "../declaration";

const TABULATED = numberOrPart({
  name: "stiffness",
  quantity: STIFFNESS,
  scope: BALL_SCOPE,
  ofPart: (part) => figureOf(part, "stiffness_N_um"),
});
const NUT: CellArgument<Part | number> = {
  ...TABULATED,
  read: (cell, part) => part ?? TABULATED.read(cell, part),
};

const RATING = fromPart({
  name: "rating",
  quantity: FORCE,
  scope: BALL_SCOPE,
  ofPart: (part) => figureOf(part, "dynamic_N"),
});

const PRELOAD: CellArgument<Preload | undefined> = {
  kind: "cell",
  name: "preload",
  label: labelFor("preload", FORCE),
  unit: "N",
  whenBlank: "none, or the least of a nut that is sold only preloaded",
  read: (cell) => (cell === null ? undefined : readPreload("preload", cell)),
};

function stiffnessOf(
  nut: Part | number,
  loadN: number,
  preload: Preload | undefined,
  ratingN: number,
): number {
  if (typeof nut !== "number") {
    // A 0 may be a blank cell, and a nut that is sold only preloaded is never without.
    const preloadN = !preload && isPreloaded(nut) ? preloadOf(nut) : preloadInForce(nut, preload);
    return nutStiffnessOf(nut, loadN, preloadN!, ratingN);
  }
  if (preload === "least")
    throw badInput("preload must be a force or a share of C, since stiffness is a number and not a part.");
  if (!preload) return nutStiffness(nut, loadN, ratingN, USUAL_BASES.play);
  const preloadN = typeof preload === "number" ? preload : preload.share * ratingN;
  return nutStiffness(nut, preloadN, ratingN, USUAL_BASES.preload);
}

const [LOAD_ARGUMENT, , SPAN, MOUNTING, OPTIONS, OWN_PARTS] = SIZING_ARGUMENTS;

export const ACCURACY_FUNCTIONS = [
  valueFunction({
    name: "BALLSCREW.STIFFNESS",
    args: [NUT, quantity("load", LOAD), PRELOAD, RATING],
    calculate: stiffnessOf,
  }),
  valueFunction({
    name: "SCREW.CLASS",
    args: [
      quantity("allowed_error", ALLOWED_ERROR),
      quantity("travel", LENGTH),
      optional(choice("system", choiceOf(["JIS", "ISO"], { ISO: "DIN" })), "JIS"),
    ],
    calculate: (errorMm, travelMm, system) => coarsestClass(CLASS_SYSTEMS[system], 1000 * errorMm, travelMm),
  }),
  tableFunction({
    name: "SCREW.ACCURACY",
    args: [PART_NAME, LOAD_ARGUMENT, SPAN, MOUNTING, OPTIONS, OWN_PARTS],
    calculate: (name, loadN, spanMm, ends, options, ownParts) => [
      ["figure", "value", "basis"],
      ...sizerFor(options, ownParts).about(name, ({ part, options: inForce }) => {
        const mounting = readCaseMounting(ends, inForce, mechanismOf(part) === "trap");
        const accuracy = accuracyAtRest(part, { loadN, spanMm, mounting }, inForce);
        return Object.entries(accuracy).map(([figure, { value, basis }]) => [
          figure,
          value ?? "",
          String(basis),
        ]);
      }),
    ],
  }),
];
