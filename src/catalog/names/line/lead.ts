import { numberText } from "../../../format";
import { MM_PER_INCH } from "../../../input/units";
import { STEEPEST_SINGLE_START } from "../../../makers/thread";
import { crestClearance } from "../../../mechanics/trapezoid";
import { PRINTERS_PITCH_MM } from "../../threads";
import { detailOf, disagreement, isSame } from "./agreement";
import type { MeasuredNumbers } from "./measures";
import type { Facts } from "../tokens/token";
import { SEVERAL } from "../tokens/words";

/** A printer's screws all have one pitch, and leads from 2 to 20 mm, so the lead does not follow from that pitch. */
function isPrintersPitch(pitchMm: number | undefined, { nominalMm = 8 }: Facts): boolean {
  return pitchMm === PRINTERS_PITCH_MM && nominalMm === 8;
}

/** Whether a lead can be shared among starts. The 3 of "Tr12x3, 2 starts" is a usual pitch, and may be meant as one. */
function isSound(leadMm: number, starts: number, { kind, inInches, nominalMm = 0 }: Facts): boolean {
  if (kind === "ball" || inInches) return true;
  const pitchMm = leadMm / starts;
  return (
    (starts === 1 || (pitchMm >= 1.5 && leadMm > nominalMm / 4)) && pitchMm <= (nominalMm / 2 || Infinity)
  );
}

/** Sorts a line's numbers into leads and pitches. Sellers call either one the pitch, so the size decides. */
function leadsAndPitches(facts: Facts, numbers: MeasuredNumbers): Record<"leads" | "pitches", number[]> {
  const { kind, nominalMm = Infinity, starts = 1 } = facts;
  const leads = (facts.leadMm ? [facts.leadMm] : []).concat(numbers.lead ?? []);
  const pitches = facts.pitchMm ? [facts.pitchMm] : [];
  const isSteep = (mm: number): boolean => mm > STEEPEST_SINGLE_START * nominalMm;
  for (const mm of numbers.tpi?.map((turns) => MM_PER_INCH / turns) ?? [])
    (starts > 1 && !isSame(mm, pitches[0]) ? leads : pitches).push(mm);
  for (const mm of numbers.pitch ?? [])
    (isSteep(mm) || (kind === "ball" && starts === 1) ? leads : pitches).push(mm);
  for (const mm of numbers.step ?? []) {
    const [lead] = leads;
    if (kind === "ball" || isSteep(mm)) leads.push(mm);
    else if (lead !== undefined) (isSteep(lead) || (starts > 1 && mm < lead) ? pitches : leads).push(mm);
    else if (starts === 1) (isPrintersPitch(mm, facts) ? pitches : leads).push(mm);
    else if (crestClearance(mm / starts) === undefined) pitches.push(mm);
  }
  return { leads, pitches };
}

/** The lead, pitch and starts that follow from the facts: lead = pitch × starts. */
export function leadOf(text: string, facts: Facts, numbers: MeasuredNumbers, assumptions: string[]): Facts {
  const { leads, pitches } = leadsAndPitches(facts, numbers);
  const lead = detailOf(text, leads, "leads", Number, " mm");
  const pitch = detailOf(text, pitches, "pitches", Number, " mm");
  const starts = facts.starts === SEVERAL ? undefined : facts.starts;
  if (lead === undefined) {
    const isOpen = facts.starts === SEVERAL || isPrintersPitch(pitch, facts);
    if (pitch === undefined || (!starts && isOpen)) return { pitchMm: pitch, starts: facts.starts };
    if (!starts) assumptions.push("one start");
    return { pitchMm: pitch, leadMm: pitch * (starts ?? 1), starts: starts ?? 1 };
  }
  const count = pitch === undefined ? starts : Math.round(lead / pitch);
  if (count === undefined) return { leadMm: lead, starts };
  const pitchMm = pitch ?? lead / count;
  const agree =
    pitch === undefined ? isSound(lead, count, facts) : isSame(pitch * count, lead) && isSame(count, starts);
  if (!agree) {
    const thread = [
      pitch && `a pitch of ${numberText(pitch)} mm`,
      starts && (starts === 1 ? "one start" : `${starts} starts`),
    ].filter(Boolean);
    throw disagreement(
      text,
      `a lead of ${numberText(lead)} mm with ${thread.join(" and ")}, but a lead is a whole multiple of the pitch, one for each start, as in Tr12x6(P3)`,
    );
  }
  return { leadMm: pitchMm * count, pitchMm, starts: count };
}
