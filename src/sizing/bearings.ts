import type { Part } from "../catalog/part";
import { strengthRoot, weighingDiameter } from "../catalog/properties";
import { noData } from "../errors";
import { figure, listed } from "../format";
import { nameKey } from "../input/text";
import type { FixedUnit, FloatingUnit } from "../makers/support-unit";
import { sectionArea, STEEL_WEIGHT_N_MM3 } from "../mechanics/shaft";
import { HAIR_MM } from "./checks/quantities";
import { supportChecks } from "./checks/support";
import { compared } from "./compared";
import type { LoadCase } from "./load-case";
import type { SizingOptions } from "./options";
import { type CheckResult, PartCheck } from "./part-check";
import { failureText } from "./sizer";
import { FIXED_UNITS, suits, unitName } from "./support-units";

/** The checks that the option `support` adds, with the options that they run under. */
function checksOn(part: Part, support: FixedUnit, given: SizingOptions): [PartCheck[], SizingOptions] {
  const options = { ...given, support };
  return [supportChecks(options).map((check) => new PartCheck(check, part, options)), options];
}

export function fixedUnitChecks(
  part: Part,
  unit: FixedUnit,
  loadCase: LoadCase,
  given: SizingOptions,
): CheckResult[] {
  const [checks, options] = checksOn(part, unit, given);
  return checks.map((check) => ({
    ...check.figuresAt(loadCase, options),
    basis: check.basis(loadCase, options),
  }));
}

interface Judged {
  readonly unit: FixedUnit;
  /** The check that is used most, or one that cannot be made. */
  readonly governing: PartCheck;
  readonly options: SizingOptions;
  /** Infinite where a check cannot be made. */
  readonly used: number;
}

/** The first unit that passes, or else the one that comes nearest. */
export function bestUnit(
  part: Part,
  units: readonly FixedUnit[],
  loadCase: LoadCase,
  given: SizingOptions,
): Judged | undefined {
  let nearest: Judged | undefined;
  for (const unit of units) {
    const [checks, options] = checksOn(part, unit, given);
    const shares = checks
      .map((check) => check.usedShare(loadCase, options))
      .map((share) => (Number.isNaN(share) ? Infinity : share));
    const used = Math.max(...shares);
    if (!nearest || used < nearest.used)
      nearest = { unit, governing: checks[shares.indexOf(used)]!, options, used };
    if (used <= 1) break;
  }
  return nearest;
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
  { part, nominal_mm }: Part,
  units: readonly FixedUnit[],
  maker: string | undefined,
): string {
  const diameters = [...new Set(units.flatMap(({ screwsMm }) => screwsMm))].sort((a, b) => a - b);
  return `${maker ? `${maker} pairs no` : "No maker pairs a"} support unit with ${part}'s ${nominal_mm} mm. There are units for ${listed(diameters.map(figure), "and")} mm; the option support checks any of them.`;
}

/** The smallest paired unit that passes. None is an error that names the nearest. */
export function supportFor(
  part: Part,
  loadCase: LoadCase,
  options: SizingOptions,
  maker?: string,
): FixedUnit {
  const units = FIXED_UNITS.filter((unit) => unit.maker === (maker ?? unit.maker));
  const smallestFirst = pairedUnits(part, units).sort((a, b) => a.journalMm - b.journalMm);
  const best = bestUnit(part, smallestFirst, loadCase, options);
  if (!best) throw noData(unpairedText(part, units, maker));
  const { unit, governing, used } = best;
  if (used <= 1) return unit;
  if (used === Infinity)
    throw noData(`Not checked (${governing.check.name}): ${governing.basis(loadCase, best.options)}`);
  const failure = failureText(governing.figuresAt(loadCase, best.options));
  throw noData(
    `No support unit for ${part.nominal_mm} mm passes. The nearest is ${unitName(unit)}, which fails ${failure}.`,
  );
}
