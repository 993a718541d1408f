import { attempt, noData, orThrow, ScrewSheetError } from "../errors";
import { listedWithin, shown } from "../format";
import { hasSize, type Scope } from "../makers/spelling";
import { partsWithDetails } from "./names/details";
import { readName } from "./names/name";
import { shaftOfSize, sizeAsPart } from "./names/size-as-part";
import type { Part } from "./part";
import { ANY_SCOPE } from "./scopes";

export { matchParts, withOwner } from "./match";
export { ANY_SCOPE, BALL_SCOPE, TRAP_SCOPE } from "./scopes";
export { hasSize, type Scope };

/** The parts that a name, an order code or a line of a parts list fits: at least one, or an error that says why not. */
export function findParts(text: string, scope: Scope = ANY_SCOPE): readonly Part[] {
  const { parts, whyNoPart } = readName(text, scope);
  if (whyNoPart) throw noData(whyNoPart());
  return parts;
}

/** Like `findParts`, with what else the name says of them, such as a length or a plastic nut. A ball screw's size gives its shaft. */
export function partsAsNamed(text: string): readonly Part[] {
  const name = readName(text);
  if (!name.whyNoPart) return partsWithDetails(text, name);
  const shaft = shaftOfSize(name);
  if (!shaft) throw noData(name.whyNoPart());
  return partsWithDetails(text, { ...name, parts: [shaft] });
}

/** Like `partsAsNamed`, but a name that gives only a size stands in for a part, as far as that size goes. */
export function partsOrSize(text: string, scope: Scope): readonly Part[] {
  const name = readName(text, scope);
  return name.whyNoPart ? [sizeAsPart(name)] : partsWithDetails(text, name);
}

function ambiguity(text: string, parts: readonly Part[]): ScrewSheetError {
  const names = parts.map(({ part }) => part);
  return noData(`${shown(text)} fits parts that differ here. Name one: ${listedWithin(names, 160)}.`);
}

/** The one part that a designation names. */
export function findPart(text: string, scope: Scope = ANY_SCOPE): Part {
  const parts = findParts(text, scope);
  if (parts.length > 1) throw ambiguity(text, parts);
  return parts[0]!;
}

/** Two refusals name different parts, and are alike all the same. */
function areAlike(first: unknown, other: unknown): boolean {
  if (first instanceof ScrewSheetError && other instanceof ScrewSheetError) return first.code === other.code;
  return other === first || (typeof other === "object" && JSON.stringify(other) === JSON.stringify(first));
}

/** The answer on which all the parts agree. Where they differ it is an error that lists them. */
export function agreed<Candidate extends { readonly part: Part | undefined }, Answer>(
  text: string,
  candidates: readonly Candidate[],
  answer: (candidate: Candidate) => Answer,
): Answer {
  if (candidates.length === 1) return answer(candidates[0]!);
  const first = attempt(() => answer(candidates[0]!));
  for (let at = 1; at < candidates.length; at++) {
    const other = attempt(() => answer(candidates[at]!));
    if (areAlike(first, other)) continue;
    const parts = candidates.map(({ part }) => part!);
    throw ambiguity(text, parts);
  }
  return orThrow(first);
}

/** A property of whatever a designation names. */
export function agreedProperty<T>(text: string, parts: readonly Part[], property: (part: Part) => T): T {
  return agreed(
    text,
    parts.map((part) => ({ part })),
    ({ part }) => property(part),
  );
}
