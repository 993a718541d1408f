import { BALL_SCOPE } from "../../src/catalog/lookup";
import { nutStiffnessOf } from "../../src/catalog/properties/nut-stiffness";
import { mechanismOf, type Part } from "../../src/catalog/part";
import { isPreloaded, preloadOf } from "../../src/catalog/properties/preload";
import { figureOf } from "../../src/catalog/properties";
import { THK } from "../../src/catalog/tables/sources";
import { badInput } from "../../src/errors";
import { choiceOf } from "../../src/input/choice";
import { FORCE, LENGTH, LOAD, PLAY, STIFFNESS } from "../../src/input/quantities";
import { nutStiffness, USUAL_BASES } from "../../src/mechanics/nut-stiffness";
import { CLASS_SYSTEMS, coarsestClass } from "../../src/mechanics/tolerance";
import { accuracyAtRest } from "../../src/sizing/accuracy/standstill";
import { readCaseMounting } from "../../src/sizing/load/load-case";
import { type Preload, preloadInForce, readPreload } from "../../src/sizing/options/preload";
import { sizerFor } from "../../src/sizing/selection/sizer";
import { fromPart, numberOrPart } from "../arguments/parts";
import { choice, labelFor, optional, quantity } from "../arguments/plain";
import { PART_NAME, SIZING_ARGUMENTS } from "../arguments/sizing";
import { type CellArgument, tableFunction, valueFunction } from "../declaration";

const TABULATED = numberOrPart({
  name: "stiffness",
  quantity: STIFFNESS,
  description: "The nut's stiffness in its maker's table",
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
  description: "Dynamic load rating C",
  scope: BALL_SCOPE,
  ofPart: (part) => figureOf(part, "dynamic_N"),
});

const PRELOAD: CellArgument<Preload | undefined> = {
  kind: "cell",
  name: "preload",
  label: labelFor("preload", FORCE),
  unit: "N",
  description: 'A force, or a share of C such as "5%".',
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
    summary:
      "Stiffness of a ball nut in N/µm as it runs. Where its maker prints none for that state, it is our estimate.",
    args: [NUT, quantity("load", LOAD, "Axial load. Its sign does not matter."), PRELOAD, RATING],
    calculate: stiffnessOf,
    returns: "N/µm",
    formula:
      "With play 0.8 · K · ∛(F / 0.3·C), and with a preload 0.8 · K · ∛(F_v / 0.1·C). Rexroth: K · ∛(F_v / its table's preload). Our estimate is c · C₀^(2/3) · F^(1/3) / ball, with c = 0.052, or with F_v and c = 0.13",
    limits:
      "A part gets our estimate where its table has no figure for that state, or is second-hand; SCREW.ACCURACY says which it is. A preloaded nut keeps its stiffness up to lift-off at 2.83 · F_v, and is softer above.",
    source: `${THK}, pp. A-709–A-710; HIWIN S99TE20-1610, p. 33; Bosch Rexroth R310RU 3301, p. 105`,
    keywords: "rigidity deflection nut",
    example: { args: ["74 kgf/µm", "700 kgf", "250 kgf", "5370 kgf"], result: 450 },
  }),
  valueFunction({
    name: "SCREW.CLASS",
    summary: "The coarsest accuracy class whose travel tolerance keeps within an error.",
    args: [
      quantity("allowed_error", PLAY, "The lead error that the axis can take."),
      quantity("travel", LENGTH, "Useful travel."),
      optional(
        choice("system", choiceOf(["JIS", "ISO"]), "JIS for C3 to C10, or ISO for the IT and T classes."),
        "JIS",
      ),
    ],
    calculate: (errorMm, travelMm, system) => coarsestClass(CLASS_SYSTEMS[system], 1000 * errorMm, travelMm),
    returns: "the class, as SCREW.TOLERANCE takes it",
    formula:
      "The first of C10, C8, C7, C5 and C3, or of T7, T5, IT5, IT3 and IT1, whose SCREW.TOLERANCE is at most the error",
    limits:
      "The lead error is only one share of an axis's error: SCREW.ACCURACY adds the others. Not every screw is made in every class.",
    source: `${THK}, p. A-723`,
    keywords: "grade precision lead accuracy tolerance",
    example: { args: [0.3, 1000], result: "C7" },
  }),
  tableFunction({
    name: "SCREW.ACCURACY",
    summary: "Stiffness, lost motion, error budget and natural frequency of an axis, each with its working.",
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
    returns: "a header and a row per figure",
    formula:
      "Shaft, nut, bearing and wind-up are springs in series, at the far end, or at mid-span with both ends fixed, where the bearing counts twice. Lost motion is 2 · F / total + play. The error is the plain sum of lead error, thermal growth, tilt, the change of the shaft's stretch, and play",
    limits:
      "No housing is in it, so the real axis is softer. The bearing is bearing_stiffness, or that of support, or that of a paired unit that carries the load. A figure is blank where its options or data are missing, and the basis says which. A sliding nut has no stiffness.",
    source: `${THK}, pp. A-707–A-716 and A-732; HIWIN S99TE20-1610, p. 35. Wind-up and frequency are our own derivation`,
    keywords: "rigidity backlash positioning error budget precision",
    example: {
      args: ["KGT 16x10 FGR RH 2 S", 2000, 800, "fixed-supported", "support=THK BK12"],
      result: [
        ["figure", "value"],
        ["shaft_N_um", 34.84],
        ["nut_N_um", 160],
      ],
    },
  }),
];
