import { noData, type ScrewSheetError } from "../../errors";
import { figure, shown } from "../../format";
import { MM_PER_INCH } from "../../input/units";
import { crestClearance } from "../../mechanics/trapezoid";
import { STEEPEST_SINGLE_START } from "../../makers/thread";
import { PRINTERS_PITCH_MM } from "../threads";
import type { Facts, Measure } from "./token";
import { SEVERAL } from "./words";

/** People round: 3/8" is 9.5 mm, and 4 ft is 1220 mm. */
const ROUNDING = 0.005;

/** A figure that is not given agrees with any. */
export function isSame(first: number | undefined, second: number | undefined): boolean {
  return first === undefined || second === undefined || Math.abs(first - second) <= ROUNDING * second;
}

export function disagreement(text: string, what: string): ScrewSheetError {
  return noData(`${shown(text)} disagrees with itself: it gives ${what}.`);
}

interface Figure {
  readonly measure: Measure;
  readonly value: number;
}

/** Sorts a line's figures into leads and pitches. Sellers call either one the pitch, so the size must tell. */
function leadsAndPitches(facts: Facts, figures: readonly Figure[]): Record<"leads" | "pitches", number[]> {
  const { kind, nominalMm = Infinity, starts = 1 } = facts;
  const valuesOf = (wanted: Measure): number[] =>
    figures.filter(({ measure }) => measure === wanted).map(({ value }) => value);
  const leads = [facts.leadMm ?? [], valuesOf("lead")].flat();
  const pitches = [facts.pitchMm ?? []].flat();
  const isSteep = (mm: number): boolean => mm > STEEPEST_SINGLE_START * nominalMm;
  for (const mm of valuesOf("tpi").map((turns) => MM_PER_INCH / turns))
    (starts > 1 && !isSame(mm, pitches[0]) ? leads : pitches).push(mm);
  for (const mm of valuesOf("pitch"))
    (isSteep(mm) || (kind === "ball" && starts === 1) ? leads : pitches).push(mm);
  for (const mm of valuesOf("step")) {
    const [lead] = leads;
    if (kind === "ball" || isSteep(mm)) leads.push(mm);
    else if (lead !== undefined) (isSteep(lead) || (starts > 1 && mm < lead) ? pitches : leads).push(mm);
    else if (starts === 1) (mm === PRINTERS_PITCH_MM ? pitches : leads).push(mm);
    else if (crestClearance(mm / starts) === undefined) pitches.push(mm);
  }
  return { leads, pitches };
}

/** The facts with the lead and the pitch that follow from them: lead = pitch × starts. */
export function withLead(
  text: string,
  facts: Facts,
  figures: readonly Figure[],
  assumptions: string[],
): Facts {
  const { leads, pitches } = leadsAndPitches(facts, figures);
  for (const [name, values] of Object.entries({ leads, pitches })) {
    const other = values.find((value) => !isSame(value, values[0]));
    if (other !== undefined)
      throw disagreement(text, `two ${name}, ${figure(values[0]!)} and ${figure(other)} mm`);
  }
  const [[lead], [pitch]] = [leads, pitches];
  const starts = facts.starts === SEVERAL ? undefined : facts.starts;
  if (lead === undefined) {
    // A printer's screws all have one pitch, and leads from 2 to 20.
    const isOpen = facts.starts === SEVERAL || (pitch === PRINTERS_PITCH_MM && (facts.nominalMm ?? 0) <= 12);
    if (pitch === undefined || (!starts && isOpen)) return { ...facts, pitchMm: pitch };
    if (!starts) assumptions.push("one start");
    return { ...facts, pitchMm: pitch, leadMm: pitch * (starts ?? 1), starts: starts ?? 1 };
  }
  const count = pitch === undefined ? starts : Math.round(lead / pitch);
  if (count === undefined) return { ...facts, leadMm: lead, starts };
  const pitchMm = pitch ?? lead / count;
  const isTooFine =
    facts.kind !== "ball" && !facts.inInches && count > 1 && pitch === undefined && pitchMm < 1.5;
  const isTooSteep =
    facts.kind !== "ball" && starts !== undefined && pitchMm > (facts.nominalMm ?? Infinity) / 2;
  if (!isSame(pitchMm * count, lead) || !isSame(count, starts) || isTooFine || isTooSteep) {
    const thread = [
      pitch && `a pitch of ${figure(pitch)} mm`,
      starts && (starts === 1 ? "one start" : `${starts} starts`),
    ].filter(Boolean);
    throw disagreement(
      text,
      `a lead of ${figure(lead)} mm with ${thread.join(" and ")}, but a lead is a whole multiple of the pitch, one for each start`,
    );
  }
  return { ...facts, leadMm: pitchMm * count, pitchMm, starts: count };
}
