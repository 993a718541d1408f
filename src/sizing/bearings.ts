import type { Part } from "../catalog/part";
import { strengthRoot, weighingDiameter } from "../catalog/properties";
import { noData } from "../errors";
import { figure, listed } from "../format";
import { nameKey } from "../input/text";
import type { FixedUnit, FloatingUnit } from "../makers/support-unit";
import { sectionArea, STEEL_WEIGHT_N_MM3 } from "../mechanics/shaft";
import { HAIR_MM } from "./checks/quantities";
import { supportChecks } from "./checks/support";
import { compared, highestUsed } from "./compared";
import type { LoadCase } from "./load-case";
import type { SizingOptions } from "./options";
import { type CheckResult, PartCheck } from "./part-check";
import { failureText } from "./sizer";
import { FIXED_UNITS, suits, unitName } from "./support-units";

/** The checks that the option `support` adds for this unit. */
export function fixedUnitChecks(
  part: Part,
  support: FixedUnit,
  loadCase: LoadCase,
  given: SizingOptions,
): CheckResult[] {
  const options = { ...given, support };
  return supportChecks(options)
    .map((check) => new PartCheck(check, part, options))
    .map((check) => ({ ...check.figuresAt(loadCase, options), basis: check.basis(loadCase, options) }));
}

export function fixedUnitPasses(
  part: Part,
  support: FixedUnit,
  loadCase: LoadCase,
  given: SizingOptions,
): boolean {
  const options = { ...given, support };
  return supportChecks(options).every(
    (check) => new PartCheck(check, part, options).usedShare(loadCase, options) <= 1,
  );
}

/** A floating unit carries its half of the shaft. What a belt pulls is not known here. */
export function floatingUnitChecks(
  part: Part,
  { journalMm, staticN }: FloatingUnit,
  spanMm: number,
): CheckResult[] {
  const weightN = (STEEL_WEIGHT_N_MM3 * sectionArea(weighingDiameter(part)) * spanMm) / 2;
  const journal = compared(
    "journal",
    journalMm + HAIR_MM,
    strengthRoot(part),
    "mm",
    "the journal is turned from the root, so it must be thinner",
  );
  return [
    compared(
      "radial load",
      weightN,
      staticN,
      "N",
      "half of the shaft's weight against C₀, without a belt's pull",
    ),
    journal.verdict === "pass" ? { ...journal, utilization: undefined } : journal,
  ];
}

/** The units that their makers pair with this screw: those of its own maker first, and then the smallest. */
export function pairedUnits(part: Part, units: readonly FixedUnit[] = FIXED_UNITS): FixedUnit[] {
  const isOwn = ({ maker }: FixedUnit): number => Number(nameKey(part.maker).includes(nameKey(maker)));
  return units.filter((unit) => suits(unit, part)).sort((a, b) => isOwn(b) - isOwn(a));
}

function unpairedText(
  { part, nominal_mm, lead_mm }: Part,
  units: readonly FixedUnit[],
  maker: string | undefined,
): string {
  const diameters = [...new Set(units.flatMap(({ screwsMm }) => screwsMm))].sort((a, b) => a - b);
  const size = diameters.includes(nominal_mm)
    ? `${nominal_mm} mm and a lead of ${lead_mm} mm`
    : `${nominal_mm} mm`;
  return `${maker ? `${maker} pairs no` : "No maker pairs a"} support unit with ${part}'s ${size}. There are units for ${listed(diameters.map(figure), "and")} mm; the option support checks any of them.`;
}

/** The first paired unit that passes. None is an error that names the nearest. */
export function supportFor(
  part: Part,
  loadCase: LoadCase,
  options: SizingOptions,
  maker?: string,
): FixedUnit {
  const units = FIXED_UNITS.filter((unit) => unit.maker === (maker ?? unit.maker));
  const paired = pairedUnits(part, units);
  const passing = paired.find((unit) => fixedUnitPasses(part, unit, loadCase, options));
  if (passing) return passing;
  if (paired.length === 0) throw noData(unpairedText(part, units, maker));
  const judged = paired.map((unit) => ({ unit, checks: fixedUnitChecks(part, unit, loadCase, options) }));
  const used = ({ checks }: (typeof judged)[number]): number => highestUsed(checks)!.utilization!;
  const { unit, checks } = judged.reduce((nearest, each) => (used(each) < used(nearest) ? each : nearest));
  const open = checks.find(({ verdict }) => verdict === "not checked");
  if (open) throw noData(`Not checked (${open.check}): ${open.basis}`);
  throw noData(
    `No support unit for ${part.nominal_mm} mm passes. The nearest is ${unitName(unit)}, which fails ${failureText(highestUsed(checks)!)}.`,
  );
}
