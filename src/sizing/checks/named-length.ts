import type { Part } from "../../catalog/part";
import { amount, sentence } from "../../sentence";
import { partFigure } from "../expression/build";
import type { SizingOptions } from "../options";
import type { Check } from "./check";
import { longestLengthOf } from "./lengths";
import { SPAN } from "./quantities";

/** The nut travels on the thread alone. */
export function namedThreadOf({ named_thread_mm, named_length_mm }: Part): number | undefined {
  return named_thread_mm ?? named_length_mm;
}

/** It is a condition, since a screw that is cut to fit its span uses up nothing. */
const NAMED_LENGTH: Check = {
  id: "length",
  unit: "mm",
  demand: SPAN,
  limit: partFigure(["L_name", "Length in its name", "mm"], namedThreadOf, {
    missing: (part) => part.lengthDoubt!,
    assumed: (part) =>
      part.named_thread_mm !== undefined || part.lengthDoubt
        ? undefined
        : sentence`the name's ${amount(part.named_length_mm!, "mm")} is all thread, with the ends on top`,
  }),
  method: "the length that its name gives",
  isCondition: true,
};

/** A shorter length in the part's name takes the place of its maker's longest. A doubtful one is not checked. */
export function withNamedLength(checks: Check[], part: Part, options: SizingOptions): Check[] {
  const isShorter = namedThreadOf(part)! < (longestLengthOf(part, options) ?? Infinity);
  if (!isShorter && !part.lengthDoubt) return checks;
  const replaced = checks.map((check) => (check.id === "length" ? NAMED_LENGTH : check));
  return replaced.includes(NAMED_LENGTH) ? replaced : [...checks, NAMED_LENGTH];
}
