import { perObject } from "../../cache";
import type { Part } from "../../catalog/part";
import type { Value } from "../../cells";
import { badInput, noData } from "../../errors";
import { listed, shown } from "../../format";
import { choiceOf, type Reader } from "../../input/choice";
import { nearestName } from "../../input/text";
import { MAKERS } from "../../makers";
import type { EndFigures, ShaftEnd } from "../../makers/shaft-end";
import type { SupportUnit } from "../../makers/support-unit";
import { amount, sentence, type Wording } from "../../sentence";
import { FIXED_UNITS, FLOATING_UNITS, unitKey, unitName } from "./units";

// prettier-ignore
export const END_FIELDS = [
  "total_mm", "seat_dia_mm", "seat_fit", "seat_len_mm", "thread", "thread_len_mm",
  "drive_dia_mm", "drive_fit", "drive_len_mm", "key_width_mm", "key_fit", "key_depth_mm", "key_len_mm",
  "groove_dia_mm", "groove_dia_tol", "groove_width_mm", "groove_width_tol", "groove_at_mm",
  "flat_size_mm", "flat_len_mm", "wrench_flats_mm", "centre_hole", "hex_socket_mm", "undercut",
  "form", "size", "role", "order", "note", "source",
] as const satisfies readonly (keyof EndFigures)[];

const UNITS: readonly SupportUnit[] = [...FIXED_UNITS, ...FLOATING_UNITS];

const keysOf = perObject((unit: SupportUnit) => [unitName(unit), unit.designation].map(unitKey));

/** A fixed or floating unit by its name. The maker may be left out where no other has that designation. */
export const readUnit: Reader<SupportUnit> = (name, cell) => {
  const key = unitKey(String(cell).replace(/bosch/i, ""));
  const named = UNITS.filter((unit) => keysOf(unit).includes(key));
  if (named.length === 1) return named[0]!;
  const given = `${name} is ${shown(cell)}`;
  if (named.length > 1)
    throw badInput(`${given}, whose end differs by maker. Give ${listed(named.map(unitName))}.`);
  const nearest = nearestName(String(cell), UNITS.map(unitName));
  throw noData(
    `${given}, but we list no such support unit. The nearest name is ${nearest}, whose end may differ.`,
  );
};

const readDriveUnit: Reader<SupportUnit> = (name, cell) => {
  const unit = readUnit(name, cell);
  if (FIXED_UNITS.some((fixed) => fixed === unit)) return unit;
  throw badInput(
    `${name} is ${shown(cell)}, a floating unit, whose end has no drive journal. Name the fixed one here.`,
  );
};

/** The unit at the driven end, and that at the far end where one name gives both. */
interface NamedUnits {
  readonly drive: SupportUnit;
  readonly far?: SupportUnit;
}

/** A fixed unit, or a pair as sellers write it: `BK12/BF12`, `THK EK12 + EF12`, `BK/BF12`. */
export const readDriveUnits: Reader<NamedUnits> = (name, cell) => {
  const names = String(cell)
    .split(/[/+&]/)
    .map((each) => each.trim());
  if (names.length !== 2 || names.includes("")) return { drive: readDriveUnit(name, cell) };
  const [first, second] = names as [string, string];
  const size = /\d/.test(first) ? "" : (/\d+$/.exec(second)?.[0] ?? "");
  return { drive: readDriveUnit(name, first + size), far: readUnit(name, second) };
};

const NO_UNIT = choiceOf(["none"], { none: "free plain" });

/** `false` for an end that is cut plain. */
export const readFarUnit: Reader<SupportUnit | false> = (name, cell) =>
  !NO_UNIT.find(cell) && readUnit(name, cell);

/** The far unit that either name gives. Throws where they disagree. */
export function agreedFarUnit(
  { drive, far }: NamedUnits,
  given: SupportUnit | false | undefined,
): SupportUnit | undefined {
  if (far && given !== undefined && given !== far)
    throw badInput(
      `The far unit is given twice: as ${unitName(far)} beside ${unitName(drive)}, and as ${given ? unitName(given) : "none"}.`,
    );
  return far ?? (given || undefined);
}

const listedEnds = perObject((unit: SupportUnit): ShaftEnd[] => {
  const maker = MAKERS.find(({ supportUnits: units }) =>
    [...(units?.fixed ?? []), ...(units?.floating ?? [])].some((own) => own === unit),
  );
  return maker?.shaftEnds?.().filter(({ units }) => units.includes(unit.designation)) ?? [];
});

export function outsideDiameter(part: Part): number {
  return part.outer_mm ?? part.nominal_mm;
}

function whyNotTurnable(
  unit: SupportUnit,
  { seat_dia_mm, weldedUpToMm = 0 }: ShaftEnd,
  part: Part,
): Wording | undefined {
  const outsideMm = outsideDiameter(part);
  if (seat_dia_mm >= Math.min(outsideMm, part.nominal_mm))
    return sentence`a seat of ${amount(seat_dia_mm, "mm")} leaves no shoulder on ${amount(outsideMm, "mm")}. Take a smaller unit.`;
  return part.nominal_mm <= weldedUpToMm
    ? `${unit.maker} friction-welds it to a screw this thin. Take another unit.`
    : undefined;
}

/** Whether its maker lists the unit's end, and that can be turned from the screw. */
export function hasTurnableEnd(unit: SupportUnit, part: Part): boolean {
  const [end] = listedEnds(unit);
  return end !== undefined && whyNotTurnable(unit, end, part) === undefined;
}

/** The unit's rows in its own maker's table: that of the part's diameter where there is one, and else all. */
function endsOf(unit: SupportUnit, part: Part | undefined): ShaftEnd[] {
  const ends = listedEnds(unit);
  if (ends.length === 0)
    throw noData(`${unit.maker}'s table has no shaft end for ${unit.designation}. Ask ${unit.maker} for it.`);
  if (!part) return ends;
  const whyNot = whyNotTurnable(unit, ends[0]!, part);
  if (whyNot)
    throw noData(sentence`The end for ${unitName(unit)} cannot be turned from ${part.part}: ${whyNot}`);
  const own = ends.filter(({ screwMm }) => screwMm === part.nominal_mm);
  return own.length > 0 ? own : ends;
}

/** The rows of one unit differ in their wrench flats alone. Throws where the end is not listed or cannot be turned. */
export function endOf(unit: SupportUnit, part?: Part): ShaftEnd {
  return endsOf(unit, part)[0]!;
}

export function endFigure(unit: SupportUnit, field: keyof EndFigures, part?: Part): Value {
  const ends = endsOf(unit, part);
  const value = ends[0]![field];
  if (value === undefined) throw noData(`The end for ${unitName(unit)} has no ${field}.`);
  if (ends.every((end) => end[field] === value)) return value;
  const listing = `${field} of ${unitName(unit)} is listed by screw, for ${listed(ends.map(({ screwMm }) => String(screwMm)))} mm`;
  throw part ? noData(`${listing}, and not for ${part.nominal_mm}.`) : badInput(`${listing}. Give the part.`);
}

/** The span is the threaded length. Without a far unit that end is cut plain. */
export function overallLength(spanMm: number, drive: SupportUnit, far?: SupportUnit): number {
  return spanMm + endOf(drive).total_mm + (far ? endOf(far).total_mm : 0);
}
