import { perObject } from "../../cache";
import type { Part } from "../../catalog/part";
import { limitsOf } from "../../makers";
import type { FixedUnit, FloatingUnit } from "../../makers/support-unit";
import { math, type Naming, partFigure, step } from "../expression/build";
import type { PartFigure } from "../expression/expression";
import type { SizingOptions } from "../options";
import { suits, unitName, unpairedText } from "../bearings/units";
import type { Check } from "./check";
import { LIFE_LOAD, lifeCheck, MEAN_RPM, RELIABILITY_FACTOR } from "./life";
import type { CheckId } from "./names";
import { DIAMETER, HAIR_MM, PEAK_LOAD, ROOT, RPM, SHAFT_WEIGHT, SPAN } from "./quantities";

/** Divides C₀ where a maker prints no permissible load. */
const STATIC_SAFETY = 4;

/** With `support=any` the option stays open only for a screw that no unit is paired with. */
function unitIn({ support }: SizingOptions): FixedUnit | undefined {
  return typeof support === "object" ? support : undefined;
}

function missingText(what: string, part: Part, options: SizingOptions): string {
  const unit = unitIn(options);
  if (unit) return `No ${what.toLowerCase()} is given for ${unitName(unit)}.`;
  return options.support ? unpairedText(part) : "Give the option support or bearing_stiffness.";
}

function ofTheUnit(naming: Naming, read: (unit: FixedUnit) => number | undefined): PartFigure {
  const readIn: PartFigure["read"] = (_, options) => {
    const unit = unitIn(options);
    return unit && read(unit);
  };
  return partFigure(naming, readIn, {
    missing: (part, options) => missingText(naming[1], part, options),
    assumed: (_, options) => unitIn(options) && `support unit ${unitName(unitIn(options)!)}`,
  });
}

export function permissibleLoadOf({ permissibleN, staticN }: FixedUnit): number | undefined {
  return permissibleN ?? (staticN && staticN / STATIC_SAFETY);
}

export const UNIT_STIFFNESS = ofTheUnit(
  ["K_u", "Stiffness of the support", "N/µm"],
  ({ stiffnessNUm }) => stiffnessNUm,
);

const STATIC_LOAD: Check = {
  id: "supportStaticLoad",
  unit: "N",
  demand: PEAK_LOAD,
  limit: ofTheUnit(["F_u", "Permissible load of the support", "N"], permissibleLoadOf),
  method: `the unit's permissible axial load, or else C₀ / ${STATIC_SAFETY}`,
  assumed: (_, options) =>
    unitIn(options) !== undefined &&
    !unitIn(options)!.permissibleN &&
    `support load up to C₀ / ${STATIC_SAFETY}`,
  isOfSupport: true,
};

const RATING = ofTheUnit(["C_u", "Dynamic rating of the support", "N"], ({ dynamicN }) => dynamicN);

const life = lifeCheck({
  id: "supportLife",
  limit: step(
    ["L_u", "Calculated life of the support", "h"],
    math`${RELIABILITY_FACTOR} * (${RATING} / ${LIFE_LOAD})^3 * 1e6 / (60 * ${MEAN_RPM})`,
  ),
  method: "a ball bearing's rating life, without its preload",
  isOfSupport: true,
});

const SPEED: Check = {
  id: "supportSpeed",
  unit: "rpm",
  demand: RPM,
  limit: ofTheUnit(["n_u", "Highest speed of the support", "rpm"], ({ maxRpm }) => maxRpm),
  method: "its maker's limit",
  isOfSupport: true,
};

function journalFits(id: CheckId, journal: PartFigure): Check {
  return {
    id,
    unit: "mm",
    demand: step(["root_min", "Least root", "mm"], math`${journal} + ${HAIR_MM}`),
    limit: ROOT,
    method: "the journal is turned from the root, so it must be thinner",
    isOfSupport: true,
    isCondition: true,
  };
}

const JOURNAL: Naming = ["journal", "Journal of the support", "mm"];
const JOURNAL_FITS = journalFits(
  "supportJournal",
  ofTheUnit(JOURNAL, ({ journalMm }) => journalMm),
);

const PAIRED_JOURNAL: Check = {
  ...JOURNAL_FITS,
  limit: DIAMETER,
  method: "its maker pairs the unit with this size, and the root is only our estimate, so the outside counts",
};

/** A floating unit carries its half of the shaft. What a belt pulls is not known here. */
export const floatingChecks = perObject(({ journalMm, staticN }: FloatingUnit): Check[] => [
  {
    id: "radialLoad",
    unit: "N",
    demand: step(["F_r", "Half of the shaft's weight", "N"], math`${SHAFT_WEIGHT} * ${SPAN} / 2`),
    limit: partFigure(["C₀_r", "Static rating of the floating unit", "N"], () => staticN),
    method: "without a belt's pull",
  },
  journalFits(
    "journal",
    partFigure(JOURNAL, () => journalMm),
  ),
]);

/** The checks of the fixed support unit that the option `support` names. */
export function supportChecks(part: Part, options: SizingOptions): Check[] {
  if (!options.support) return [];
  const unit = unitIn(options);
  const trustsPairing = unit !== undefined && limitsOf(part).isRootInferred && suits(unit, part);
  return [
    STATIC_LOAD,
    life(options),
    ...(unit?.maxRpm === undefined ? [] : [SPEED]),
    trustsPairing ? PAIRED_JOURNAL : JOURNAL_FITS,
  ];
}
