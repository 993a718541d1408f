import { distance } from "fastest-levenshtein";
import { BoundedCache, once } from "../cache";
import { attempt, ScrewSheetError } from "../errors";
import { isBareShaft, tierOf, systemOf } from "../makers";
import { hasSize } from "../makers/spelling";
import { plainText } from "../text/normalize";
import { SEARCH_WORDS } from "../text/search";
import { catalogParts, screwDrivesInHand } from "./catalog";
import { type Designation, parseDesignation } from "./names/designation";
import { isSame } from "./names/line/agreement";
import { findName, type ScrewName } from "./names/name";
import { FAMILY_TITLES, mechanismOf, type Part } from "./part";
import { nutStyleOf, selfLockingOf } from "./properties";
import { printersThreads, threadInHand } from "./threads";

const IGNORED = new Set(SEARCH_WORDS.entries("ignored"));

const KEYWORDS = Object.fromEntries(
  SEARCH_WORDS.meanings.map((meaning) => [meaning, SEARCH_WORDS.entries(meaning).join(" ")]),
);

/** Words, numbers and sizes: `KGT16 × 5` gives `kgt` and `16x5`. */
function tokenize(text: string): string[] {
  const plain = plainText(text)
    .toLowerCase()
    .replace(/(\d),(?=\d)/g, "$1.")
    .replace(/(\d) ?[x×*/-] ?(?=\d|$)/g, "$1x");
  return (plain.match(/\d+(?:\.\d+)?(?:x[\d.]*)?|\p{L}+/gu) ?? []).filter((token) => !IGNORED.has(token));
}

function phrasesOf(part: Part): string[] {
  const style = nutStyleOf(part);
  return [
    part.part.replace(/[\d.]+[x/]?/g, " "),
    `${part.nominal_mm}x${part.lead_mm} ${part.nominal_mm}x${part.nominal_lead_mm ?? part.lead_mm}`,
    part.nominal_mm,
    part.lead_mm,
    part.maker,
    FAMILY_TITLES[part.family],
    KEYWORDS[tierOf(part) === "computed" ? "standardThread" : mechanismOf(part)],
    style && KEYWORDS[style],
    part.nut_type,
    part.nut_form,
    part.process,
    part.screw_material?.includes("stainless") && "stainless rostfrei edelstahl inox",
    part.thread_series,
    part.length_mm,
    part.hand === "LH" ? "lh left links" : "rh right rechts",
    part.wipers !== undefined && part.wipers !== "none" && `wipers ${part.wipers}`,
    part.bronze_nut_length_mm !== undefined && "bronze",
    part.on_request && "on request",
    selfLockingOf(part) === "yes" && "self locking",
  ]
    .filter(Boolean)
    .map(String);
}

/** For each term, the places in the catalog of the parts that have it. Most phrases recur, and are split only once. */
const index = once(() => {
  const places = new Map<string, number[]>();
  const listsOf = new BoundedCache<string, number[][]>(5000);
  const lists = (phrase: string): number[][] =>
    tokenize(phrase).map((term) => places.get(term) ?? places.set(term, []).get(term)!);
  catalogParts().forEach((part, place) => {
    for (const phrase of phrasesOf(part)) for (const list of listsOf.get(phrase, lists)) list.push(place);
  });
  return [...places];
});

/** A word may be the start of one. The forgiving pass completes a size too, and allows for typing slips. */
function matches(typed: string, term: string, forgiving: boolean): boolean {
  const isWord = !/^\d/.test(typed);
  if (isWord || forgiving ? term.startsWith(typed) : term === typed) return true;
  const slips = forgiving && isWord && typed.length > 3 ? Math.min(2, Math.round(typed.length / 4)) : 0;
  return slips > 0 && distance(typed, term) <= slips;
}

/** Parts with every word. */
function byWords(query: string, forgiving: boolean): Part[] {
  const typed = [...new Set(tokenize(query))];
  const having = typed.map(
    (word) => new Set(index().flatMap(([term, places]) => (matches(word, term, forgiving) ? places : []))),
  );
  const hits = catalogParts().filter(
    (_, place) => typed.length > 0 && having.every((places) => places.has(place)),
  );
  // A bare number is more often a diameter than a lead.
  const byDiameter = (part: Part): boolean =>
    typed.some((word) => matches(word, String(part.nominal_mm), forgiving));
  return [...hits.filter(byDiameter), ...hits.filter((part) => !byDiameter(part))];
}

/** What a designation names comes first; a bare size or an open hand then brings its other parts. */
function byDesignation(wanted: Designation, named: readonly Part[]): Part[] {
  const isOnlyASize = Object.keys(wanted).every((key) =>
    ["family", "nominalMm", "leadMm", "inInches"].includes(key),
  );
  const inFamily = (part: Part): boolean =>
    wanted.family ? systemOf(part.family) === systemOf(wanted.family) : tierOf(part) !== "computed";
  return [
    ...named,
    ...(isOnlyASize ? catalogParts().filter((part) => hasSize(part, wanted) && inFamily(part)) : []),
  ];
}

/** The parts of the kind and size that a name gives, as far as it gives them. Left-hand ones follow, as with a bare size. */
function bySize({ mechanism, nominalMm, leadMm, hand }: ScrewName): Part[] {
  const fits = (part: Part): boolean =>
    isSame(part.nominal_mm, nominalMm) &&
    isSame(part.lead_mm, leadMm) &&
    mechanismOf(part) === (mechanism ?? mechanismOf(part));
  const leftHanded =
    hand === "RH" ? catalogParts().filter((part) => part.hand === "LH" && !isBareShaft(part)) : [];
  return [
    ...printersThreads().map((part) => threadInHand(part, hand)),
    ...screwDrivesInHand(hand, "all"),
    ...leftHanded,
  ].filter(fits);
}

function withWords(query: string, named: readonly Part[]): Part[] {
  const strict = [...new Set([...named, ...byWords(query, false)])];
  return strict.length > 0 ? strict : byWords(query, true);
}

/** The parts for a designation, a line of a parts list, or words such as `flange 16 left hand`, best first. */
export function searchParts(query: string): Part[] {
  if (query.trim() === "") return [...catalogParts()];
  const found = attempt(() => findName(query));
  const name = found instanceof ScrewSheetError ? undefined : found;
  const wanted = parseDesignation(query);
  if (wanted && !name?.whyNoPart) return withWords(query, byDesignation(wanted, name?.parts ?? []));
  const fitting = name?.whyNoPart ? bySize(name) : (name?.parts ?? []);
  if (wanted || fitting.length === 0) return withWords(query, fitting);
  // The other words of a line narrow its parts down, where they can.
  const names = new Set(fitting.map(({ part }) => part));
  const narrowed = fitting.length > 1 ? byWords(query, false).filter(({ part }) => names.has(part)) : [];
  return narrowed.length > 0 ? narrowed : [...fitting];
}
