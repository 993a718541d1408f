import { BoundedCache } from "../cache";
import { attempt, badInput, noData, orThrow, type ScrewSheetError } from "../errors";
import { listed, listedWithin, shown } from "../format";
import { lineOf, LINES, standingOf } from "../makers";
import { hasSize, type Scope } from "../makers/spelling";
import { catalogParts, firstParts } from "./catalog";
import { type Designation, parseDesignation } from "./designation";
import { FAMILIES, type Family, FAMILY_TITLES, type Part } from "./part";
import { findThread, threadInHand } from "./threads";

export { hasSize, type Scope };

const BALL_LINES = LINES.filter(({ mechanism }) => mechanism === "ball");

export const BALL_SCOPE: Scope = {
  families: BALL_LINES.map(({ family }) => family),
  noun: "a ball screw",
  example: BALL_LINES[0]!.example,
};
export const ANY_SCOPE: Scope = { families: FAMILIES, noun: "a part", example: BALL_SCOPE.example };
export const TRAP_SCOPE: Scope = { families: ["trap"], noun: "a trapezoidal thread", example: "Tr30x6" };

/** How many of the designation's details, other than its size, the part does not have. */
function mismatches(part: Part, wanted: Designation): number {
  const { nut, hand = "RH", circuits, wipers, starts, rootMm, lengthMm } = wanted;
  const { nuts, namedCircuits, shaftsOf, misfits } = lineOf(part.family)!;
  const circuitsFit = (given: string): boolean =>
    `${namedCircuits?.(part) ?? part.circuits}x`.startsWith(`${given}x`);
  return (
    [
      part.hand === hand,
      nut === undefined || part.nut_type === nut || nuts?.find(nut) !== undefined,
      circuits === undefined || circuitsFit(circuits),
      wipers === undefined || (wipers === "N") === (part.wipers === "none"),
      starts === undefined || part.starts === starts,
      rootMm === undefined || part.root_mm === rootMm,
      lengthMm === undefined || !shaftsOf || part.length_mm === lengthMm,
    ].filter((fits) => !fits).length + (misfits?.(part, wanted) ?? 0)
  );
}

/** The rows among which a designation is looked up first. */
function poolOf({ family }: Designation): readonly Part[] {
  return family && standingOf({ family }) !== "first" ? lineOf(family)!.parts() : firstParts();
}

/** Remembers what `derive` makes of each pool of rows. */
function byPool<T>(derive: (parts: readonly Part[]) => T): (parts: readonly Part[]) => T {
  const known = new WeakMap<readonly Part[], T>();
  return (parts) => known.get(parts) ?? known.set(parts, derive(parts)).get(parts)!;
}

const NEAREST_SHOWN = 3;

/** A column of unknown names asks for the nearest parts on every row, so the logarithms are taken once. */
const partsWithLogs = byPool((parts) =>
  parts.map((part) => ({
    part,
    family: part.family,
    logs: [Math.log(part.nominal_mm), Math.log(part.lead_mm)] as const,
  })),
);

function nearestNames(wanted: Designation, families: readonly Family[]): string[] {
  const { nominalMm, leadMm = nominalMm, lengthMm } = wanted;
  const [logNominal, logLead] = [Math.log(nominalMm || 1), Math.log(leadMm || 1)];
  const nearest: { name: string; distance: number }[] = [];
  for (const { part, family, logs } of partsWithLogs(poolOf(wanted))) {
    let distance = 2 * Math.abs(logs[0] - logNominal) + Math.abs(logs[1] - logLead);
    if (
      distance >= (nearest[NEAREST_SHOWN - 1]?.distance ?? Infinity) ||
      !inFamilies(family, wanted, families)
    )
      continue;
    distance +=
      0.05 * mismatches(part, wanted) +
      (lengthMm && part.length_mm ? Math.abs(part.length_mm - lengthMm) * 1e-6 : 0);
    const place = nearest.findIndex((other) => distance < other.distance);
    nearest.splice(place < 0 ? nearest.length : place, 0, { name: part.part, distance });
  }
  return nearest.slice(0, NEAREST_SHOWN).map(({ name }) => name);
}

function trapezoidalPart({ nominalMm, leadMm, pitchMm, letter, hand = "RH", nut }: Designation): Part {
  const { partOfLetter, nuts } = lineOf("trap")!;
  const size =
    leadMm === undefined ? partOfLetter!(nominalMm, letter!) : findThread(nominalMm, leadMm, pitchMm);
  const thread = threadInHand(size, hand);
  return nut === undefined ? thread : nuts!.fit(thread, nut);
}

const partsByDiameter = byPool((parts) => {
  const groups = new Map<number, Part[]>();
  for (const part of parts) groups.set(part.nominal_mm, [...(groups.get(part.nominal_mm) ?? []), part]);
  return groups;
});

/** The catalog rows that fit, none included. A bare size means a screw with its nut, not a bare shaft. */
function matchingRows(wanted: Designation, families: readonly Family[]): Part[] {
  const among = (parts: readonly Part[] = []): Part[] =>
    (wanted.inInches ? parts : (partsByDiameter(parts).get(wanted.nominalMm) ?? [])).filter(
      (part) =>
        inFamilies(part.family, wanted, families) && hasSize(part, wanted) && !mismatches(part, wanted),
    );
  const rows = among(poolOf(wanted));
  if (rows.length > 0) return rows;
  return among(wanted.family ? lineOf(wanted.family)?.unlisted?.() : catalogParts());
}

/** A name in the form of one family, which lacks it, is that of another line that has it. */
export function withOwner(wanted: Designation): Designation {
  const readings = LINES.flatMap(({ adopt }) => adopt?.(wanted) ?? []);
  if (readings.length === 0) return wanted;
  return [wanted, ...readings].find((reading) => matchingRows(reading, FAMILIES).length > 0) ?? wanted;
}

function inFamilies(family: Part["family"], wanted: Designation, families: readonly Family[]): boolean {
  if (wanted.family) return family === wanted.family;
  return !lineOf(family)!.shaftsOf && families.includes(family);
}

function wrongFamily(text: string, family: Part["family"], scope: Scope): ScrewSheetError {
  return badInput(`${shown(text)} is a ${FAMILY_TITLES[family]}, but this function takes ${scope.noun}.`);
}

/** The parts that a parsed designation fits: at least one. `text` is what messages quote. */
export function matchParts(text: string, wanted: Designation, scope: Scope = ANY_SCOPE): Part[] {
  if (wanted.family && !scope.families.includes(wanted.family)) throw wrongFamily(text, wanted.family, scope);
  if (wanted.family === "trap" || scope === TRAP_SCOPE) return [trapezoidalPart(wanted)];
  if (wanted.isSpecialNut)
    throw noData(`${shown(text)} has a special nut (${wanted.nut}), for which there are no catalog data.`);
  const rows = matchingRows(wanted, scope.families);
  const { nut } = wanted;
  if (rows.length > 0) return nut ? rows.map((row) => lineOf(row.family)!.nuts?.fit(row, nut) ?? row) : rows;
  const [elsewhere] = matchingRows(wanted, FAMILIES);
  const aside = elsewhere
    ? ` That size exists as a ${FAMILY_TITLES[elsewhere.family]}, not as ${scope.noun}.`
    : "";
  throw noData(
    `There is no part ${shown(text)}. The nearest: ${listed(nearestNames(wanted, scope.families))}.${aside}`,
  );
}

function resolve(text: string, scope: Scope): Part[] {
  const [family, ...others] = scope.families;
  // The tokens after the size are only known with the family, which a scope of one family supplies.
  const wanted =
    parseDesignation(text) ?? (others.length === 0 ? parseDesignation(`${family} ${text}`) : undefined);
  if (wanted) return matchParts(text, withOwner(wanted), scope);
  const [, diameter, lead] =
    /(\d{1,3}(?:\.\d+)?) ?[x×*/-] ?(\d{1,3}(?:\.\d+)?)/i.exec(text) ?? /(\d\d)(\d\d)/.exec(text) ?? [];
  if (!diameter) throw noData(`${shown(text)} is not the name of ${scope.noun}, such as ${scope.example}.`);
  const size = { nominalMm: Number(diameter), leadMm: Number(lead) };
  throw noData(
    `There is no part ${shown(text)}. The nearest: ${listed(nearestNames(size, scope.families))}. CATALOG.SIMILAR finds replacements.`,
  );
}

const caches = new Map<Scope, BoundedCache<string, readonly Part[] | ScrewSheetError>>();

/** The parts that a designation or an order code fits: at least one, or an error that names the nearest. */
export function findParts(text: string, scope: Scope = ANY_SCOPE): readonly Part[] {
  if (!caches.has(scope)) caches.set(scope, new BoundedCache(5000));
  return orThrow(caches.get(scope)!.get(text, () => attempt(() => resolve(text, scope))));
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
    if (other === first || (typeof other === "object" && JSON.stringify(other) === JSON.stringify(first)))
      continue;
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
