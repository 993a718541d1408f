import { perObject } from "../../cache";
import type { FixedUnit, FloatingUnit } from "../../makers/support-unit";
import { math, type Naming, partFigure, step } from "../expression/build";
import type { PartFigure } from "../expression/expression";
import type { SizingOptions } from "../options";
import { unitName } from "../bearings/units";
import type { Check } from "./check";
import { LIFE_LOAD, lifeCheck, MEAN_RPM, RELIABILITY_FACTOR } from "./life";
import type { CheckId } from "./names";
import { HAIR_MM, PEAK_LOAD, ROOT, RPM, SHAFT_WEIGHT, SPAN } from "./quantities";

/** Divides C₀ where a maker prints no permissible load. */
const STATIC_SAFETY = 4;

function ofTheUnit(naming: Naming, read: (unit: FixedUnit) => number | undefined): PartFigure {
  return partFigure(naming, (_, { support }) => read(support!), {
    missing: (_, { support }) => `No ${naming[1].toLowerCase()} is given for ${unitName(support!)}.`,
  });
}

const remark: Check["remark"] = (_, { support }) => unitName(support!);

const STATIC_LOAD: Check = {
  id: "supportStaticLoad",
  unit: "N",
  demand: PEAK_LOAD,
  limit: {
    ...ofTheUnit(
      ["F_per", "Permissible load of the support", "N"],
      ({ permissibleN, staticN }) => permissibleN ?? (staticN && staticN / STATIC_SAFETY),
    ),
    assumed: (_, { support }) =>
      support!.permissibleN === undefined ? `support load up to C₀ / ${STATIC_SAFETY}` : undefined,
  },
  method: `the unit's permissible axial load, or else C₀ / ${STATIC_SAFETY}`,
  remark,
};

const RATING = ofTheUnit(["C", "Dynamic rating of the support", "N"], ({ dynamicN }) => dynamicN);

const life = lifeCheck({
  id: "supportLife",
  limit: step(
    ["L_h", "Calculated life of the support", "h"],
    math`${RELIABILITY_FACTOR} * (${RATING} / ${LIFE_LOAD})^3 * 1e6 / (60 * ${MEAN_RPM})`,
  ),
  method: "a ball bearing's rating life, without its preload",
  remark,
});

const SPEED: Check = {
  id: "supportSpeed",
  unit: "rpm",
  demand: RPM,
  limit: ofTheUnit(["n_max", "Highest speed of the support", "rpm"], ({ maxRpm }) => maxRpm),
  method: "its maker's limit",
  remark,
};

function journalFits(id: CheckId, journal: PartFigure, remark?: Check["remark"]): Check {
  return {
    id,
    unit: "mm",
    demand: step(["root_min", "Least root", "mm"], math`${journal} + ${HAIR_MM}`),
    limit: ROOT,
    method: "the journal is turned from the root, so it must be thinner",
    remark,
    isCondition: true,
  };
}

const JOURNAL: Naming = ["journal", "Journal of the support", "mm"];
const JOURNAL_FITS = journalFits(
  "supportJournal",
  ofTheUnit(JOURNAL, ({ journalMm }) => journalMm),
  remark,
);

/** A floating unit carries its half of the shaft. What a belt pulls is not known here. */
export const floatingChecks = perObject(({ journalMm, staticN }: FloatingUnit): Check[] => [
  {
    id: "radialLoad",
    unit: "N",
    demand: step(["F_r", "Half of the shaft's weight", "N"], math`${SHAFT_WEIGHT} * ${SPAN} / 2`),
    limit: partFigure(["C₀", "Static rating of the floating unit", "N"], () => staticN),
    method: "without a belt's pull",
  },
  journalFits(
    "journal",
    partFigure(JOURNAL, () => journalMm),
  ),
]);

/** The checks of the fixed support unit that the option `support` names. */
export function supportChecks(options: SizingOptions): Check[] {
  if (!options.support) return [];
  return [STATIC_LOAD, life(options), ...(options.support.maxRpm === undefined ? [] : [SPEED]), JOURNAL_FITS];
}
