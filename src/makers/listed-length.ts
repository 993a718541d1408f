import type { Part } from "./part";

/** The longest length that a table prints for a diameter. */
export interface ListedLength {
  readonly nominalMm: number;
  readonly lengthMm: number;
}

/** Of the diameters that have a longest length, the nearest. Of two equally near, the thinner. */
export function nearestListedLength(parts: readonly Part[], nominalMm: number): ListedLength {
  const distance = (listed: ListedLength): number => Math.abs(listed.nominalMm - nominalMm);
  return parts
    .filter(({ max_length_mm }) => max_length_mm !== undefined)
    .map((part) => ({ nominalMm: part.nominal_mm, lengthMm: Number(part.max_length_mm) }))
    .sort((a, b) => distance(a) - distance(b) || a.nominalMm - b.nominalMm || b.lengthMm - a.lengthMm)[0]!;
}
