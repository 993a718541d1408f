import { limitsOf, tierOf, unitName } from "../core";
import { STRESS_LIMIT } from "../mechanics/shaft";
import { torsionStress, vonMisesStress } from "../mechanics/stress";
import { amount, sentence, type Wording } from "../sentence";
import { classesOf } from "./classes";
import { type MachinedEnd, machinedEnds, type Shaft } from "./shaft";

export interface Torsion {
  readonly verdict: "pass" | "fail" | "not checked";
  readonly permissibleNm: number;
  readonly text: Wording;
}

/** Von Mises on the drive journal's core: the circle that a keyway, or the screw's own grooves, leave whole. */
export function driveTorsion({ drive, rootMm = Infinity, torqueNm, sizedWith }: Shaft): Torsion {
  const stressLimit = sizedWith?.stress_limit ?? STRESS_LIMIT;
  const coreMm = Math.min(drive.drive_dia_mm! - (drive.keyway?.depthMm ?? 0), rootMm);
  const permissibleNm = stressLimit / vonMisesStress(0, torsionStress(coreMm, 1));
  const limit = sentence`${amount(Number(permissibleNm.toPrecision(3)), "N·m")} (von Mises ${amount(stressLimit, "N/mm²")} on a core of ${amount(coreMm, "mm")}; no fatigue, key pressure or belt pull)`;
  if (torqueNm === undefined) {
    const text = sentence`The drive journal's torsion is not checked, since no torque is given. It takes ${limit}.`;
    return { verdict: "not checked", permissibleNm, text };
  }
  const passes = torqueNm <= permissibleNm;
  const text = sentence`The drive journal ${passes ? "passes" : "fails"} in torsion: ${amount(Number(torqueNm.toPrecision(3)), "N·m")} against ${limit}.`;
  return { verdict: passes ? "pass" : "fail", permissibleNm, text };
}

function* endWarnings({ part, rootMm, outsideMm }: Shaft, end: MachinedEnd): Generator<Wording> {
  const { unit, seat_dia_mm, leastOutsideMm = 0 } = end;
  if (rootMm !== undefined && seat_dia_mm > rootMm) {
    const root = tierOf(part) === "second-hand" ? "root that we infer," : "root of";
    yield sentence`The seat of ${amount(seat_dia_mm, "mm")} for ${unitName(unit)} exceeds the ${root} ${amount(rootMm, "mm")}, so traces of the thread stay in it.`;
  }
  if (outsideMm < leastOutsideMm)
    yield sentence`${unitName(unit)} needs an outside diameter of ${amount(leastOutsideMm, "mm")} for its shoulder, and the screw has ${amount(outsideMm, "mm")}.`;
}

function* lengthWarnings({ part, overallMm, openEnd }: Shaft): Generator<Wording> {
  const longestMm = part.max_length_mm ?? limitsOf(part).inferredLongest?.lengthMm ?? Infinity;
  const overall = sentence`With its ends the screw is ${openEnd ? "more than " : ""}${amount(overallMm, "mm")} long`;
  if (overallMm > longestMm)
    yield sentence`${overall}, and we know it only up to ${amount(longestMm, "mm")}. Ask its maker.`;
  if (part.named_length_mm !== undefined && overallMm !== part.named_length_mm)
    yield sentence`${overall}, but its name says ${amount(part.named_length_mm, "mm")}.`;
}

function* openEndWarning({ openEnd }: Shaft): Generator<Wording> {
  if (!openEnd) return;
  const { unit } = openEnd;
  const cause = unit
    ? `we have no end for ${unitName(unit)} on this screw`
    : "no floating unit that we list fits";
  yield `The far end is still to be defined: the sizing counts on a support there, and ${cause}. Add its length before the screw is cut.`;
}

function* classWarning({ part }: Shaft): Generator<Wording> {
  if (part.named_class && !classesOf(part).includes(part.named_class))
    yield `Its name says ${part.named_class}, which is no class of such a screw, so the drawing does not take it.`;
}

/** What to settle before the drawing is approved, beside the torsion. */
export function warningsOf(shaft: Shaft): Wording[] {
  const ends = machinedEnds(shaft).filter((end) => end === shaft.drive || end.unit !== shaft.drive.unit);
  return [
    ...openEndWarning(shaft),
    ...classWarning(shaft),
    ...(shaft.rootMm === undefined
      ? ["The screw's root is not given, so the seats are not checked against it."]
      : []),
    ...ends.flatMap((end) => [...endWarnings(shaft, end)]),
    ...lengthWarnings(shaft),
  ];
}
