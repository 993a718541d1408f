import { type Mechanism, mechanismOf, MECHANISMS, type Part } from "../../../src/core";

/** The parts of one kind, diameter and lead, which differ in their nuts and makers. */
interface SizeGroup {
  readonly key: string;
  readonly parts: readonly Part[];
}

/** Up to here a plain list is easier than groups. */
const MOST_UNGROUPED = 12;

export const KIND_WORDS: Readonly<Record<Mechanism, string>> = {
  ball: "ball screw",
  polymer: "polymer-nut screw",
  trap: "power screw",
};

/** By kind, diameter and lead. */
export function bySize(a: Part, b: Part): number {
  const kind = (part: Part): number => MECHANISMS.indexOf(mechanismOf(part));
  return kind(a) - kind(b) || a.nominal_mm - b.nominal_mm || a.lead_mm - b.lead_mm;
}

/** Each group stands where its first part stood. */
function sizeGroups(parts: readonly Part[]): SizeGroup[] {
  const groups = new Map<string, Part[]>();
  for (const part of parts) {
    const key = `${mechanismOf(part)} ${part.nominal_mm}x${part.lead_mm}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(part);
  }
  return [...groups].map(([key, members]) => ({ key, parts: members }));
}

export interface Heading extends SizeGroup {
  readonly isOpen: boolean;
}

/** A row of the results: a size that folds, or a part. */
export type ResultRow = { readonly heading: Heading } | { readonly part: Part; readonly isInGroup?: boolean };

/** Groups start folded, but for the first where a search leaves only a few sizes. `toggled` reverses that. */
export function resultRows(parts: readonly Part[], toggled: ReadonlySet<string>): ResultRow[] {
  const groups = sizeGroups(parts);
  if (parts.length <= MOST_UNGROUPED || groups.length === 1) return parts.map((part) => ({ part }));
  return groups.flatMap((group, index): ResultRow[] => {
    if (group.parts.length === 1) return [{ part: group.parts[0]! }];
    const isOpen = (index === 0 && groups.length <= MECHANISMS.length) !== toggled.has(group.key);
    const members = isOpen ? group.parts.map((part) => ({ part, isInGroup: true })) : [];
    return [{ heading: { ...group, isOpen } }, ...members];
  });
}
