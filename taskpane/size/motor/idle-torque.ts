import { mechanismOf, type Part, preloadDragOf, preloadInForce, unitName } from "../../../src/core";
import type { Preload } from "../../../src/input/preload";
import { listed } from "../../../src/format";
import { amount, joined, sentence, type Wording } from "../../../src/sentence";
import type { Bearings } from "../../../src/sizing/bearings/proposal";

/** What turns one screw without load, as far as it is known. */
export interface IdleTorque {
  readonly torqueNm: number;
  readonly isComplete: boolean;
  /** What it holds and what it lacks. */
  readonly text: Wording;
}

type Share = readonly [of: string, torqueNm: number | undefined];

function preloadShare(part: Part, preload: Preload | undefined): Share {
  const preloadN = preloadInForce(part, preload);
  if (preloadN !== 0) return ["the nut's preload", preloadN && preloadDragOf(part, preloadN)];
  const listedDrag = part.preload_drag_Nm;
  return [
    listedDrag === undefined ? "any preload of the nut" : `a ${part.stiffness_basis} (in case you order one)`,
    listedDrag,
  ];
}

function nutShares(part: Part, preload: Preload | undefined): Share[] {
  if (mechanismOf(part) !== "ball") return [];
  return [preloadShare(part, preload), ["the nut's seals", part.seal_drag_Nm]];
}

/** `givenNm` is the user's own figure for all of it. */
export function idleTorqueOf(
  part: Part,
  { fixed, fixedCount }: Bearings,
  preload?: Preload,
  givenNm?: number,
): IdleTorque {
  if (givenNm !== undefined) {
    const reminder = preloadInForce(part, preload) === 0 ? "" : ", and must include the preload's";
    return {
      torqueNm: givenNm,
      isComplete: true,
      text: sentence`The idle torque of ${amount(givenNm, "N·m")} is yours${reminder}.`,
    };
  }
  const frictionNm = fixed?.unit.frictionNm;
  const bearing = fixed ? `${fixedCount === 2 ? "two " : ""}${unitName(fixed.unit)}` : "the bearings";
  const shares: Share[] = [[bearing, frictionNm && fixedCount * frictionNm], ...nutShares(part, preload)];
  const known = shares.flatMap(([of, torqueNm]) =>
    torqueNm === undefined ? [] : [sentence`${amount(torqueNm, "N·m")} for ${of}`],
  );
  const missing = listed(shares.filter(([, torqueNm]) => torqueNm === undefined).map(([of]) => of));
  const holds =
    known.length === 0
      ? "The idle torque is missing"
      : sentence`The idle torque holds ${joined([known.length > 1 && joined(known.slice(0, -1), ", "), known.at(-1)], " and ")}`;
  const lacks =
    missing &&
    `${known.length === 0 ? ":" : ", but"} no figure is listed for ${missing}. The real torques are higher`;
  return {
    torqueNm: shares.reduce((sum, [, torqueNm = 0]) => sum + torqueNm, 0),
    isComplete: missing === "",
    text: sentence`${holds}${lacks}.`,
  };
}
