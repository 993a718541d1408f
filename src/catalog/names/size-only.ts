import { listed, shown, words } from "../../format";
import { lineOf, LINES, tierOf } from "../../makers";
import { type Designation, hasSize } from "../../makers/spelling";
import { catalogParts, screwDrivesInHand } from "../catalog";
import { USUAL_PACKED } from "./designation";
import { nearestNames } from "../match";
import { mechanismOf } from "../part";
import { familiesOf } from "../scopes";
import type { Line } from "./line";
import { mechanismIn } from "./wanted";
import { SEVERAL } from "./tokens/words";

// Names that fit no catalog part, but give a size or a part of one.

/** Aluminium extrusions go by these numbers too. */
const EXTRUSIONS = /^(?:2020|2040|4040)$/;

/** Whether the text is four digits that the trade has a screw for, such as `0802`. */
export function isTradeSize(text: string): boolean {
  const [, diameter, lead] = /^(\d\d)(\d\d)$/.exec(text.trim()) ?? [];
  if (!diameter || EXTRUSIONS.test(diameter + lead)) return false;
  const size = { nominalMm: Number(diameter), leadMm: Number(lead) };
  const rows = LINES.filter((line) => tierOf(line) === "second-hand").flatMap((line) => line.parts());
  return USUAL_PACKED.test(diameter + lead) || rows.some((part) => hasSize(part, size));
}

/**
 * The first makers' tables are whole, so a name of theirs that fits no row is more likely a slip than a size.
 * The exceptions are the forms that other makers use too: `KGT 50x10` and `R16-5T4-FSI`.
 */
export function isSlip(wanted: Designation): boolean {
  const { family, nut, circuits, leadMm, lengthMm } = wanted;
  if (!family || leadMm === undefined) return true;
  const mechanism = mechanismOf({ family });
  if (lineOf(family)!.partOfSize) return nut !== undefined || wanted.pitchMm !== undefined;
  if (mechanism === "trap" || tierOf({ family }) !== "first") return false;
  if (LINES.some(({ adopt }) => adopt?.(wanted))) return false;
  const isBare = mechanism === "ball" && !nut && !circuits && !(lengthMm && lineOf(family)!.shaftsOf);
  return !isBare || !catalogParts().some((part) => mechanismOf(part) === "ball" && hasSize(part, wanted));
}

export function sizeInWords(line: Line): string {
  const { nominalMm, leadMm, pitchMm, starts, hand, kind, inInches } = line;
  const mechanism = mechanismIn(line);
  const noun = {
    ball: "ball screw",
    trap: inInches ? "Acme screw" : "trapezoidal screw",
    polymer: "lead screw",
  };
  const mm = (value: number): number => Number(value.toFixed(4));
  const size =
    nominalMm && leadMm && leadMm < 50
      ? `${mm(nominalMm)}x${mm(leadMm)}`
      : words(
          nominalMm && `Ø${mm(nominalMm)} mm`,
          leadMm
            ? `lead ${mm(leadMm)} mm`
            : pitchMm && `pitch ${mm(pitchMm)} mm${starts === SEVERAL ? ", multi-start" : ""}`,
        );
  const isOwnKind = mechanism && (mechanism !== "trap" || !(inInches && leadMm));
  return words(
    kind === "square" ? "square thread" : isOwnKind ? noun[mechanism] : "lead screw",
    size,
    hand === "LH" && hand,
  );
}

/** Why a line names no part, and what would. */
export function absenceText(text: string, line: Line): string {
  const { nominalMm, leadMm, pitchMm, hand, inInches } = line;
  const mechanism = mechanismIn(line);
  const example = mechanism === "ball" ? "SFU1605" : inInches ? "1/2-10 Acme" : "Tr8x8(P2)";
  if (!nominalMm || !leadMm) {
    const lacking = nominalMm ? `its lead${pitchMm ? " or its starts" : ""}` : "its diameter";
    return `${shown(text)} needs ${lacking}${leadMm || nominalMm ? "" : " and its lead"}, as in ${example}.`;
  }
  if (line.kind === "vee") return `${shown(text)} has a fastener's thread, of which we know only the lead.`;
  if (!mechanism) return `${shown(text)} needs its kind of thread, such as Acme, trapezoidal or ball screw.`;
  if (mechanism === "trap") return `${shown(text)} needs its pitch, as in ${example}.`;
  const nearest = nearestNames(
    { nominalMm, leadMm, hand },
    familiesOf(mechanism),
    screwDrivesInHand(hand ?? "RH", "all"),
  ).slice(0, 2);
  return `${shown(text)} is only a size to us. Near it: ${listed(nearest, "and")}. CATALOG.SIMILAR lists more.`;
}
