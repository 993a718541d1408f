import { CONTI_MAKER } from "./conti";
import { EICHENBERGER_MAKER } from "./eichenberger";
import { HIWIN_MAKER } from "./hiwin";
import type { Limits, Maker, ProductLine, Tier } from "./maker";
import type { Family, Part } from "./part";
import { REXROTH_MAKER } from "./rexroth";
import { STANDARD_THREADS } from "./standards";
import { THK_MAKER } from "./thk";
import { TRADE_MAKER } from "./trade";
import { WMH_MAKER } from "./wmh";

export const MAKERS: readonly Maker[] = [
  EICHENBERGER_MAKER,
  WMH_MAKER,
  CONTI_MAKER,
  HIWIN_MAKER,
  REXROTH_MAKER,
  THK_MAKER,
  TRADE_MAKER,
  STANDARD_THREADS,
];

export const LINES: readonly ProductLine[] = MAKERS.flatMap(({ lines }) => lines);

const OWNERS = new Map(MAKERS.flatMap((maker) => maker.lines.map((line) => [line.family, { maker, line }])));

/** `undefined` for a family that is no maker's, such as that of a user's own ball screw. */
export function makerOf(family: Family | undefined): Maker | undefined {
  return OWNERS.get(family ?? "")?.maker;
}

export function lineOf(family: Family | undefined): ProductLine | undefined {
  return OWNERS.get(family ?? "")?.line;
}

/** The family of the bare shafts for this family's nuts, where its maker sells them so. */
export function shaftFamilyOf(family: Family): Family | undefined {
  return LINES.find(({ shaftsOf }) => shaftsOf === family)?.family;
}

/** Bare shafts and their nuts share one order system, which goes by the nuts' family. */
export function systemOf(family: Family): Family {
  return lineOf(family)?.shaftsOf ?? family;
}

/** A user's own part has no maker here, and counts as `first`, so that a selection always includes it. */
export function tierOf({ family }: Pick<Part, "family">): Tier {
  return makerOf(family)?.tier ?? "first";
}

export function isBareShaft({ family }: Part): boolean {
  return lineOf(family)?.shaftsOf !== undefined;
}

export function limitsOf(part: Part): Limits {
  return makerOf(part.family)?.limits?.(part) ?? {};
}
