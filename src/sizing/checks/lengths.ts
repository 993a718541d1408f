import { mechanismOf, type Part } from "../../catalog/part";
import { notGivenText } from "../../catalog/properties";
import { threadOf } from "../../catalog/threads";
import { usualLengthOf } from "../../catalog/properties/usual-length";
import { numberText } from "../../format";
import { limitsOf } from "../../makers";
import { LONG_NUT_DIAMETERS } from "../../makers/thread";
import { bearingArea } from "../../mechanics/trapezoid";
import { amount, type Sentence, sentence } from "../../sentence";
import { math, option, partFigure, step, unknownBecause, upTo } from "../expression/build";
import type { Expression } from "../expression/expression";
import type { SizingOptions } from "../options";
import type { Check } from "./check";
import { DIAMETER, HAIR_MM, SPAN, STROKE } from "./quantities";

const END_DIAMETERS = 4;

function onRequestMm(part: Part, { on_request }: SizingOptions): number | undefined {
  return on_request ? limitsOf(part).longestOnRequestMm : undefined;
}

/** The longest length that a table gives. */
export function listedLengthOf(part: Part, options: SizingOptions): number | undefined {
  return onRequestMm(part, options) ?? part.length_mm ?? part.max_length_mm;
}

export function longestLengthOf(part: Part, options: SizingOptions): number | undefined {
  return listedLengthOf(part, options) ?? limitsOf(part).inferredLongest?.lengthMm;
}

function inferredLengthText(part: Part, options: SizingOptions): Sentence | undefined {
  const inferred = listedLengthOf(part, options) === undefined ? limitsOf(part).inferredLongest : undefined;
  return inferred && sentence`longest length ${amount(inferred.lengthMm, "mm")} (${inferred.grounds})`;
}

/** A thread's nut that is known by its bearing area alone is as long as that area asks. */
export function nutLengthOf(part: Part): number | undefined {
  const given = part.longest_nut_mm ?? part.nut_length_mm;
  if (given !== undefined || mechanismOf(part) !== "trap") return given;
  if (part.bearing_area_mm2 !== undefined) return part.bearing_area_mm2 / bearingArea(threadOf(part), 1);
  return part.nut_type === undefined ? LONG_NUT_DIAMETERS * part.nominal_mm : undefined;
}

export function overrunOf(part: Part): number {
  return part.overrun_mm ?? 0;
}

const LONGEST = partFigure(["L_max", "Longest length", "mm"], longestLengthOf, {
  assumed: inferredLengthText,
});
export const NUT_LENGTH = partFigure(["L_nut", "Nut length", "mm"], nutLengthOf, {
  missing: (part) => notGivenText(part, "nut_length_mm"),
  assumed: (part) =>
    part.nut_length_mm === undefined && part.bearing_area_mm2 !== undefined
      ? "nut length from its bearing area"
      : undefined,
});
const OVERRUN = partFigure(["overrun", "Maker's overrun", "mm"], overrunOf, {
  assumed: (part) => (part.overrun_mm === undefined ? "no overrun" : undefined),
});
const END_LENGTH = option("end_length", ["L_ends", "Length of both ends", "mm"], {
  fallback: math`${END_DIAMETERS} * ${DIAMETER}`,
  assumed: `ends ${END_DIAMETERS}·d long together`,
});

export const LENGTH: Check = {
  id: "length",
  unit: "mm",
  demand: SPAN,
  limit: LONGEST,
  method: "bearing seats come on top",
  remark: (part, options) =>
    onRequestMm(part, options) ? "the longest length on request" : "the longest standard length",
};

export const ENDS: Check = {
  id: "ends",
  unit: "mm",
  demand: step(["L", "Shaft length with its ends", "mm"], math`${SPAN} + ${END_LENGTH}`),
  limit: LONGEST,
  method: "span and bearing seats are cut from one length",
  isCondition: true,
};

/** It is a condition, so that a figure that we inferred sets no utilization while it is met. */
const INFERRED_LENGTH: Check = { ...LENGTH, remark: undefined, isCondition: true };

const LONGEST_OF_ANY_MAKER = partFigure(
  ["L_any", "Longest length of any maker", "mm"],
  (part) => usualLengthOf(part).lengthMm,
);

function beyondUsualText(part: Part): Sentence {
  const { nominalMm, lengthMm } = usualLengthOf(part);
  return sentence`No longest length is given for ${part.part}, and no maker here lists one above ${amount(lengthMm, "mm")} at Ø${numberText(nominalMm)}. Ask whether it is made this long.`;
}

/** A screw of unknown length never fails by it. Beyond what any maker lists, it is not checked. */
const USUAL_LENGTH: Check = {
  id: "usualLength",
  unit: "mm",
  demand: SPAN,
  limit: step(
    ["L_usual", "Usual length", "mm"],
    upTo(SPAN, [[LONGEST_OF_ANY_MAKER, LONGEST_OF_ANY_MAKER]], unknownBecause(beyondUsualText)),
  ),
  method:
    "its own longest length is not given, so this is the longest that any maker lists for such a diameter",
  isCondition: true,
};

/** For a part whose table gives no longest length. */
export function unlistedLengthChecks(part: Part, options: SizingOptions): Check[] {
  if (listedLengthOf(part, options) !== undefined) return [];
  return limitsOf(part).inferredLongest ? [INFERRED_LENGTH, ENDS] : [USUAL_LENGTH];
}

function nutFits(least: Expression, method: string): Check {
  const demand = step(["L_min", "Least span", "mm"], least);
  return { id: "nutFits", unit: "mm", demand, limit: SPAN, method, isCondition: true };
}

const NUT_FITS = nutFits(math`${NUT_LENGTH} + ${HAIR_MM}`, "the span must be longer than the nut");
const STROKE_FITS = nutFits(
  math`${STROKE} + (${NUT_LENGTH} + ${OVERRUN})`,
  "the span must hold the stroke, the nut and its maker's overrun",
);

/** A nut of unknown length is not checked where a stroke is given. Without a stroke, the check is left out. */
export function nutFitChecks(part: Part, { stroke }: SizingOptions): Check[] {
  if (stroke !== undefined) return [STROKE_FITS];
  return nutLengthOf(part) === undefined ? [] : [NUT_FITS];
}
