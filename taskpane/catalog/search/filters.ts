import {
  belongsTo,
  type FamilyOrGroup,
  type Field,
  limitsOf,
  mechanismOf,
  nutStyleOf,
  type Part,
  STAINLESS_CHROMIUM_PERCENT,
  threadInHand,
} from "../../../src/core";
import { quantityReader } from "../../../src/input/choice";
import { DIAMETER_LIMIT, FORCE, orZero } from "../../../src/input/quantities";
import type { Quantity } from "../../../src/input/quantity";
import { FormReading } from "../../ui/reading";

interface Bound {
  readonly label: string;
  readonly field: Field;
  readonly quantity: Quantity;
  readonly isUpper?: boolean;
}

export const BOUNDS = {
  diameterFrom: { label: "Diameter from", field: "nominal_mm", quantity: DIAMETER_LIMIT },
  diameterTo: { label: "Diameter to", field: "nominal_mm", quantity: DIAMETER_LIMIT, isUpper: true },
  leadFrom: { label: "Lead from", field: "lead_mm", quantity: DIAMETER_LIMIT },
  leadTo: { label: "Lead to", field: "lead_mm", quantity: DIAMETER_LIMIT, isUpper: true },
  dynamicFrom: { label: "Dynamic rating from", field: "dynamic_N", quantity: FORCE },
  staticFrom: { label: "Static rating from", field: "static_N", quantity: FORCE },
} as const satisfies Record<string, Bound>;

type BoundName = keyof typeof BOUNDS;
export const BOUND_NAMES = Object.keys(BOUNDS) as BoundName[];

/** As typed or chosen. A blank or missing one lets every part through. */
export type Filters = Readonly<
  Partial<Record<BoundName | "maker" | "family" | "nut" | "hand" | "process" | "material", string>>
>;

export interface Filtered {
  readonly parts: Part[];
  readonly errors: Partial<Record<BoundName, string>>;
}

export function applyFilters(found: readonly Part[], filters: Filters): Filtered {
  const { maker, family, nut, hand, process, material } = filters;
  const reading = new FormReading<BoundName>(filters, (name) => BOUNDS[name].label);
  const limits = BOUND_NAMES.map((name): Bound & { limit: number | undefined } => ({
    ...BOUNDS[name],
    limit: reading.optional(name, quantityReader(orZero(BOUNDS[name].quantity))),
  }));
  // The tolerance is for converted units: 1/4 in is not exactly 6.35 in floating point.
  const isWithin = (part: Part): boolean =>
    limits.every(
      ({ field, limit, isUpper }) =>
        limit === undefined || (Number(part[field]) - limit) * (isUpper ? -1 : 1) > -1e-9,
    );
  const parts = found
    .map((part) =>
      hand === "LH" && mechanismOf(part) === "trap" && !part.nut_type ? threadInHand(part, hand) : part,
    )
    .filter((part) => (!maker || part.maker === maker) && (!hand || part.hand === hand))
    .filter((part) => !process || part.process === process)
    .filter((part) => !material || (limitsOf(part).chromiumPercent ?? 0) >= STAINLESS_CHROMIUM_PERCENT)
    .filter((part) => !family || belongsTo(part, family as FamilyOrGroup))
    .filter((part) => (!nut || nut === part.nut_type || nut === nutStyleOf(part)) && isWithin(part));
  return { parts: reading.isValid ? parts : [], errors: reading.errors };
}

export interface Sorting {
  readonly field: Field;
  readonly descending: boolean;
}

const byName = new Intl.Collator("en", { numeric: true }).compare;

/** Parts without the value come last either way. No sorting keeps the search's order. */
export function sortParts(parts: readonly Part[], sorting: Sorting | undefined): readonly Part[] {
  if (!sorting) return parts;
  return [...parts].sort((a, b) => {
    const [first, second] = [a[sorting.field], b[sorting.field]];
    if (first === undefined || second === undefined)
      return Number(first === undefined) - Number(second === undefined);
    const order = typeof first === "string" ? byName(first, String(second)) : Number(first) - Number(second);
    return sorting.descending ? -order : order;
  });
}
