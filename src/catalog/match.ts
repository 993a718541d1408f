import { BoundedCache, perObject } from "../cache";
import { badInput, noData, type ScrewSheetError } from "../errors";
import { listed, shown } from "../format";
import { lineOf, LINES, tierOf } from "../makers";
import { type Designation, hasSize, type Scope } from "../makers/spelling";
import { catalogParts, firstParts } from "./catalog";
import { FAMILIES, type Family, FAMILY_TITLES, type Part } from "./part";
import { ANY_SCOPE, TRAP_SCOPE } from "./scopes";
import { sizeDistance } from "./size-distance";
import { namedThread, threadInHand } from "./threads";

/** How many of the designation's details, other than its size, the part does not have. */
function mismatches(part: Part, wanted: Designation): number {
  const { nut, hand = "RH", circuits, wipers, starts, rootMm, lengthMm } = wanted;
  const { nuts, namedCircuits, shaftsOf, mismatches } = lineOf(part.family)!;
  const circuitsFit = (given: string): boolean =>
    `${namedCircuits?.(part) ?? part.circuits}x`.startsWith(`${given}x`);
  return (
    Number(part.hand !== hand) +
    Number(nut !== undefined && part.nut_type !== nut && nuts?.find(nut) === undefined) +
    Number(circuits !== undefined && !circuitsFit(circuits)) +
    Number(wipers !== undefined && (wipers === "N") !== (part.wipers === "none")) +
    Number(starts !== undefined && part.starts !== starts) +
    Number(rootMm !== undefined && part.root_mm !== rootMm) +
    Number(lengthMm !== undefined && !!shaftsOf && part.length_mm !== lengthMm) +
    (mismatches?.(part, wanted) ?? 0)
  );
}

/** The rows among which a designation is looked up first. */
function poolOf({ family }: Designation): readonly Part[] {
  return family && tierOf({ family }) !== "first" ? lineOf(family)!.parts() : firstParts();
}

const NEAREST_SHOWN = 3;

/** A column of unknown names asks for the nearest parts on every row, so the logarithms are taken once. */
const partsWithLogs = perObject((parts: readonly Part[]) =>
  parts.map((part) => ({
    part,
    family: part.family,
    logs: [Math.log(part.nominal_mm), Math.log(part.lead_mm)] as const,
  })),
);

/** The names that a refusal offers instead. */
export function nearestNames(
  wanted: Designation,
  families: readonly Family[],
  pool: readonly Part[] = poolOf(wanted),
): string[] {
  const { nominalMm, leadMm = nominalMm, lengthMm } = wanted;
  const [logNominal, logLead] = [Math.log(nominalMm || 1), Math.log(leadMm || 1)];
  const nearest: { name: string; distance: number }[] = [];
  let farthestShown = Infinity;
  for (const { part, family, logs } of partsWithLogs(pool)) {
    let distance = sizeDistance(logs[0] - logNominal, logs[1] - logLead);
    if (distance >= farthestShown || !inFamilies(family, wanted, families)) continue;
    distance +=
      0.05 * mismatches(part, wanted) +
      (lengthMm && part.length_mm ? Math.abs(part.length_mm - lengthMm) * 1e-6 : 0);
    const place = nearest.findIndex((other) => distance < other.distance);
    nearest.splice(place < 0 ? nearest.length : place, 0, { name: part.part, distance });
    farthestShown = nearest[NEAREST_SHOWN - 1]?.distance ?? Infinity;
  }
  return nearest.slice(0, NEAREST_SHOWN).map(({ name }) => name);
}

function trapezoidalPart({ nominalMm, leadMm, pitchMm, letter, hand = "RH", nut }: Designation): Part {
  const { partOfLetter, nuts } = lineOf("trap")!;
  const size =
    leadMm === undefined ? partOfLetter!(nominalMm, letter!) : namedThread(nominalMm, leadMm, pitchMm);
  const thread = threadInHand(size, hand);
  return nut === undefined ? thread : nuts!.fit(thread, nut);
}

const partsByDiameter = perObject((parts: readonly Part[]) => {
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
  const readings = LINES.map(({ adopt }) => adopt?.(wanted)).filter(Boolean) as Designation[];
  if (readings.length === 0) return wanted;
  return [wanted, ...readings].find((reading) => matchingRows(reading, FAMILIES).length > 0) ?? wanted;
}

function inFamilies(family: Part["family"], wanted: Designation, families: readonly Family[]): boolean {
  if (wanted.family) return family === wanted.family;
  const { shaftsOf, partOfSize } = lineOf(family)!;
  return !shaftsOf && !partOfSize && families.includes(family);
}

export function wrongFamily(text: string, family: Part["family"], scope: Scope): ScrewSheetError {
  return badInput(`${shown(text)} is a ${FAMILY_TITLES[family]}, but this function takes ${scope.noun}.`);
}

const knownAlternatives = new BoundedCache<string, string>(5000);

/** A list often has one unknown model in many lengths, and a model's length does not change what is near it. */
function alternativesTo(wanted: Designation, scope: Scope): string {
  const key =
    scope.noun +
    JSON.stringify(wanted.model && wanted.lengthMm ? { ...wanted, lengthMm: undefined } : wanted);
  return knownAlternatives.get(key, () => {
    const [elsewhere] = matchingRows(wanted, FAMILIES);
    const aside = elsewhere
      ? ` That size exists as a ${FAMILY_TITLES[elsewhere.family]}, not as ${scope.noun}.`
      : "";
    return `The nearest: ${listed(nearestNames(wanted, scope.families))}.${aside}`;
  });
}

/** The parts that a parsed designation fits: at least one. `text` is what messages quote. */
export function matchParts(text: string, wanted: Designation, scope: Scope = ANY_SCOPE): Part[] {
  if (wanted.family && !scope.families.includes(wanted.family)) throw wrongFamily(text, wanted.family, scope);
  const ofSize = lineOf(wanted.family)?.partOfSize;
  if (ofSize && wanted.nut)
    throw noData(`${shown(text)} names nut ${wanted.nut}, which is not made for that thread.`);
  if (ofSize) return [threadInHand(ofSize(wanted), wanted.hand ?? "RH")];
  if (wanted.family === "trap" || scope === TRAP_SCOPE) return [trapezoidalPart(wanted)];
  if (wanted.isSpecialNut)
    throw noData(`${shown(text)} has a special nut (${wanted.nut}), for which there are no catalog data.`);
  const rows = matchingRows(wanted, scope.families);
  const { nut } = wanted;
  if (rows.length > 0) return nut ? rows.map((row) => lineOf(row.family)!.nuts?.fit(row, nut) ?? row) : rows;
  throw noData(`There is no part ${shown(text)}. ${alternativesTo(wanted, scope)}`);
}
