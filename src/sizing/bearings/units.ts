import type { Part } from "../../catalog/part";
import { strengthRoot } from "../../catalog/properties";
import { badInput, noData } from "../../errors";
import { listed, shown } from "../../format";
import type { Reader } from "../../input/choice";
import { nameKey, nearestName } from "../../input/text";
import { MAKERS } from "../../makers";
import type { FixedUnit, FloatingUnit, SupportUnit } from "../../makers/support-unit";

const UNITS = MAKERS.flatMap(({ supportUnits }) => supportUnits ?? []);

/** `THK BK12`. Makers share designations, but not their ratings. */
export function unitName({ maker, designation }: SupportUnit): string {
  return `${maker} ${designation}`;
}

function bySize(a: SupportUnit, b: SupportUnit): number {
  return a.journalMm - b.journalMm || (a.designation < b.designation ? -1 : 1);
}

/** The smallest first: by journal, then by rating. */
export const FIXED_UNITS: readonly FixedUnit[] = UNITS.flatMap(({ fixed }) => fixed).sort(
  (a, b) => a.journalMm - b.journalMm || a.dynamicN - b.dynamicN || bySize(a, b),
);
export const FLOATING_UNITS: readonly FloatingUnit[] = UNITS.flatMap(({ floating }) => floating).sort(bySize);

/** Leads only tell a maker's units for one diameter apart. A lead that none of them lists suits them all. */
export function suits({ screwsMm, leadsMm }: SupportUnit, { nominal_mm, lead_mm }: Part): boolean {
  const listsLead = (unit: SupportUnit): boolean | undefined =>
    unit.screwsMm.includes(nominal_mm) && unit.leadsMm?.includes(lead_mm);
  return (
    screwsMm.includes(nominal_mm) && (!leadsMm || leadsMm.includes(lead_mm) || !FIXED_UNITS.some(listsLead))
  );
}

/** The units that their makers pair with this screw: those of its own maker first, and then the smallest. */
export function pairedUnits(part: Part, units: readonly FixedUnit[] = FIXED_UNITS): FixedUnit[] {
  const isOwn = ({ maker }: FixedUnit): number => Number(nameKey(part.maker).includes(nameKey(maker)));
  return units.filter((unit) => suits(unit, part)).sort((a, b) => isOwn(b) - isOwn(a));
}

/** The units whose journal can be turned from this screw, those made for the nearest diameter first. */
export function fittingUnits<Unit extends SupportUnit>(part: Part, units: readonly Unit[]): Unit[] {
  const distance = ({ screwsMm }: Unit): number =>
    Math.min(...screwsMm.map((mm) => Math.abs(mm - part.nominal_mm)));
  return units
    .filter(({ journalMm }) => journalMm < (strengthRoot(part) ?? 0))
    .sort((a, b) => distance(a) - distance(b));
}

export function unpairedText({ part, nominal_mm }: Part): string {
  return `No maker pairs a support unit with the ${nominal_mm} mm of ${part}. Name one in the option support; SCREW.SUPPORT finds one.`;
}

/** `EK08` is `EK8`. */
export function unitKey(name: string): string {
  return nameKey(name).replace(/([a-z])0(?=\d)/, "$1");
}

/** A fixed unit by its name. The maker may be left out where no other has that designation. */
export const readSupportUnit: Reader<FixedUnit> = (name, cell) => {
  const key = unitKey(String(cell).replace(/bosch/i, ""));
  const isNamed = (unit: SupportUnit): boolean =>
    [unitName(unit), unit.designation].map(unitKey).includes(key);
  const [unit, ...others] = FIXED_UNITS.filter(isNamed);
  if (unit && others.length === 0) return unit;
  const given = `${name} is ${shown(cell)}`;
  if (unit) {
    throw badInput(
      `${given}, which makers rate differently. Give ${listed([unit, ...others].map(unitName))}.`,
    );
  }
  if (FLOATING_UNITS.some(isNamed)) {
    throw badInput(`${given}, a floating unit, which takes no axial load. Name the fixed one.`);
  }
  const nearest = nearestName(String(cell), FIXED_UNITS.map(unitName));
  throw noData(`${given}, but there is no such support unit. The nearest name is ${nearest}.`);
};
