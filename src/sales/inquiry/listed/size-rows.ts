import { BoundedCache, perObject } from "../../../cache";
import { type ItemWords, type PriceList, readItemWords } from "../../../core";
import { ITEM_WORDS } from "../../../text/list-items";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { NUT_WORDS } from "../../../text/nuts";
import { withoutAsides } from "../words/asides";
import { gradeIn } from "../words/grades";
import { itemIndexOf, type ListedItem, partKindOf, stemOf, tokensOf } from "./listed-items";
import { namesBareScrew, namesNut, screwIn } from "../words/screw-words";
import { isWish, namesSupportUnit, wishesIn } from "../words/wishes";
import { CERTIFICATE, MACHINING, NUT, significantWords, STAINLESS, workIn } from "../words/work";

// A distributor's list often has screws and nuts that are no maker's of our catalog, such as "Ballscrew 16x5 RH C7".
// A line finds those rows by their size and hand, and is then quoted in the list's own words.

/** What a line or a row says of a screw, a nut, or a set of both. */
export interface Sized extends Pick<ItemWords, "line" | "parts" | "subject"> {
  readonly leadMm?: number;
  readonly isMachined: boolean;
  /** The nouns of `workIn`, but for machining and the nut, and the grade of stainless steel. */
  readonly nouns: readonly string[];
  /** Those of the `nouns` for which a list has a row of its own. */
  readonly variants: readonly string[];
  /** Such as `flange`. */
  readonly nutKinds: readonly string[];
  readonly shape?: string;
  readonly materials: readonly string[];
  /** The words that we do not know, normalised. */
  readonly unknown: readonly string[];
  /** The figures that we do not know, such as a steel's grade. */
  readonly figures: readonly string[];
  readonly stems: readonly string[];
}

/** How well a row fits a line. */
export interface Fit {
  readonly item: ListedItem;
  readonly row: Sized;
  /** What the line asks for and the row does not say. */
  readonly missing: readonly string[];
  /** The row is of the series that the line names, such as SFU. */
  readonly isSameSeries: boolean;
  /** How many of the line's details the row has. */
  readonly shared: number;
  /** The row is in a special material or finish that the line does not ask for. */
  readonly isSpecial: boolean;
  /** The row may be of another shape, material or model than the line asks for. */
  readonly mayDiffer: boolean;
}

const BARE_SIZE = /(?:^| )\d{1,3} ?x ?\d\d?(?: |,|$)/i;
const THREADS = ["trap", "acme", "stub", "square"];
const MATERIALS = ["plastic", "brass", "otherMetal"] as const;
const SHAPES = ["roundNut", "hexNut", "squareNut"] as const;
/** Lists have a row of its own for a screw or nut with one of these nouns of `workIn`. */
const VARIANTS = [
  STAINLESS,
  "a coating",
  "grinding or straightening",
  "heat treatment",
  "preload",
  "a double nut",
  "no backlash",
];
const SHORTEST_STEM = 4;

function read(written: string): Sized | null {
  const { grade, rest: text } = gradeIn(written);
  // "Flange nut 16x5" names no screw.
  const isNutOfSize = !readItemWords(text) && namesNut(text) && BARE_SIZE.test(text);
  const words = readItemWords(isNutOfSize ? text.replace(BARE_SIZE, " lead screw$&") : text);
  if (words?.line.nominalMm === undefined) return null;
  const { line, parts } = words;
  const [wishes, { nouns, rest }] = [wishesIn(text, line.lengthMm !== undefined), workIn(text)];
  const isMachined = nouns.includes(MACHINING);
  const left = significantWords(rest);
  const isKnown = (word: string): boolean =>
    LETTER_WORDS.anywhere(...SHAPES).test(word) ||
    NUT_WORDS.anywhere(...MATERIALS).test(word) ||
    isWish(word, wishes.nutKinds, isMachined) ||
    LETTER_WORDS.alone("usualOfScrew", "longest", "spare", "bar", "filler").test(word) ||
    ITEM_WORDS.alone("besideItem", "screwWithNut").test(word);
  return {
    line,
    parts,
    subject: isNutOfSize ? "nut" : words.subject,
    leadMm: line.leadMm ?? screwIn(text)?.leadMm,
    isMachined,
    nouns: [
      ...nouns.filter((noun) => noun !== MACHINING && noun !== NUT),
      ...(grade ? [`grade ${grade}`] : []),
    ],
    variants: nouns.filter((noun) => VARIANTS.includes(noun)),
    nutKinds: wishes.nutKinds,
    shape: wishes.nutKinds.includes("flange")
      ? "flange"
      : LETTER_WORDS.meaningsIn(normalize(text), SHAPES)[0],
    materials: NUT_WORDS.meaningsIn(normalize(text), MATERIALS),
    unknown: line.unread
      .flatMap(tokensOf)
      .filter((word) => left.includes(word) && !/\d/.test(word) && !isKnown(word)),
    // The number of a certificate is part of that wish.
    figures: nouns.includes(CERTIFICATE)
      ? []
      : line.unread.filter((word) => /\d/.test(word) && !namesSupportUnit(word)),
    stems: tokensOf(text).map(stemOf),
  };
}

const known = new BoundedCache<string, Sized | null>(2000);

const readRow = perObject(
  ({ text, row }: ListedItem) => read(text) ?? (row.name === text ? null : read(row.name)),
);

export function sizedRow(item: ListedItem): Sized | undefined {
  return readRow(item) ?? undefined;
}

/** Whether the words name a maker's own model. SFU and KGT are every seller's words. */
export function namesModel({ line, parts }: Sized): boolean {
  const isCommon = parts?.family === "trade" || (parts?.family === "carry" && parts.nut === undefined);
  return !!line.hasSeries && !THREADS.includes(line.kind ?? "") && !isCommon;
}

/** As with SFU1605, and not with a bare 1605. */
export function namesTradeSeries({ line, parts }: Sized): boolean {
  return parts?.family === "trade" && !!line.hasSeries;
}

/** Where a line does not say whether the nut is wanted, a set's word or a ball screw's model says so. */
export function sizedLine(written: string, isScrewAlone = false): Sized | undefined {
  const text = withoutAsides(written);
  const sized = known.get(text, read);
  if (!sized) return undefined;
  const stated = wishesIn(text, sized.line.lengthMm !== undefined).settings.scope;
  const isSet =
    ITEM_WORDS.anywhere("screwWithNut").test(normalize(text)) ||
    (namesTradeSeries(sized) && !namesBareScrew(written));
  const scope = isScrewAlone
    ? "screw"
    : (stated ?? (sized.subject === "nut" ? "nut" : isSet ? "complete" : "screw"));
  return { ...sized, subject: scope === "complete" ? "set" : (scope as "screw" | "nut") };
}

/** Only what both state can differ. */
function differ<Detail>(own: Detail | undefined, asked: Detail | undefined): boolean {
  return (own ?? asked) !== (asked ?? own);
}

function isOfSize(row: Sized, wanted: Sized): boolean {
  const [own, asked] = [row.line, wanted.line];
  const isNear = (a?: number, b?: number): boolean =>
    a === undefined || b === undefined || Math.abs(a - b) < 1e-6;
  const [model, askedModel] = [row, wanted].map(({ parts }) => parts?.nut ?? parts?.model);
  const isOtherModel =
    (namesModel(row) && namesModel(wanted) && row.parts?.family !== wanted.parts?.family) ||
    (!!asked.hasSeries && row.subject !== "screw" && differ(model, askedModel));
  return (
    isNear(own.nominalMm, asked.nominalMm) &&
    row.leadMm !== undefined &&
    isNear(row.leadMm, wanted.leadMm) &&
    isNear(own.pitchMm, asked.pitchMm) &&
    (own.hand ?? "RH") === (asked.hand ?? "RH") &&
    (own.kind === asked.kind || own.kind === "any" || asked.kind === "any") &&
    !isOtherModel
  );
}

/** Whether the text has the word, or the first part of it. */
export function says({ stems }: Sized, word: string): boolean {
  return stems.some(
    (stem) => stem === stemOf(word) || (stem.length >= SHORTEST_STEM && word.startsWith(stem)),
  );
}

function mayDiffer(row: Sized, wanted: Sized): boolean {
  const isOtherNut =
    differ(row.shape, wanted.shape) ||
    (wanted.materials.some((material) => !row.materials.includes(material)) &&
      !wanted.nouns.includes(STAINLESS)) ||
    (namesTradeSeries(wanted) && !row.line.hasSeries);
  return (
    (row.subject === "nut" && isOtherNut) ||
    differ(row.line.process, wanted.line.process) ||
    (row.line.kind === "any" && wanted.line.kind !== "any") ||
    wanted.leadMm === undefined ||
    (namesModel(wanted) && !namesModel(row))
  );
}

export function fitOf(item: ListedItem, row: Sized, wanted: Sized): Fit {
  const hasFigure = (figure: string): boolean =>
    row.stems.some((stem) => stem.startsWith(tokensOf(figure).join("")));
  const missing = [
    ...wanted.nouns.filter((noun) => !row.nouns.includes(noun)),
    ...wanted.unknown.filter((word) => !says(row, word)).map((word) => `“${word}”`),
    ...wanted.figures.filter((figure) => !hasFigure(figure)).map((figure) => `“${figure}”`),
  ];
  const detailsOf = ({ nouns, nutKinds, shape, materials, line }: Sized): string[] => [
    ...nouns,
    ...nutKinds,
    ...materials,
    ...[shape, line.process].filter((detail) => detail !== undefined),
  ];
  const shared = [
    ...detailsOf(wanted).filter((detail) => detailsOf(row).includes(detail)),
    ...wanted.unknown.filter((word) => says(row, word)),
  ];
  const isSpecial = row.variants.some((noun) => !wanted.nouns.includes(noun));
  const isSameSeries =
    !THREADS.includes(row.line.kind ?? "") &&
    !!row.line.hasSeries &&
    row.parts?.family === wanted.parts?.family;
  return {
    item,
    row,
    missing,
    isSameSeries,
    shared: shared.length,
    isSpecial,
    mayDiffer: mayDiffer(row, wanted),
  };
}

/** The very bar comes first, then the metre, then the shortest bar that is long enough. For metres all bars are alike. */
function lengthRank({ item: { row } }: Fit, lengthMm: number | undefined): number {
  const { barMm } = row;
  if (barMm === undefined) return 1;
  if (lengthMm === undefined) return 2;
  return barMm === lengthMm ? 0 : barMm > lengthMm ? barMm : Number.MAX_SAFE_INTEGER - barMm;
}

/** The rows of the line's size and hand that are screws, nuts or sets. */
export function rowsOfSize(wanted: Sized, subject: Sized["subject"], list: PriceList): Fit[] {
  const { byKey } = itemIndexOf(list);
  const rows = list.described.mayHave({ nominalMm: wanted.line.nominalMm!, leadMm: wanted.leadMm });
  return [...new Set(rows.map(({ key }) => byKey.get(key)!))].flatMap((item) => {
    const row = sizedRow(item);
    return row && isOfSize(row, wanted) && (partKindOf(item) ?? row.subject) === subject
      ? fitOf(item, row, wanted)
      : [];
  });
}

/** Those that fit best. Of rows that are alike, the catalog's own part and the rolled screw are the usual ones. */
export function bestFits(fits: readonly Fit[], lengthMm: number | undefined): Fit[] {
  const ranks = [
    ({ missing }: Fit): number => missing.length,
    (fit: Fit): number => Number(fit.mayDiffer),
    ({ isSpecial }: Fit): number => Number(isSpecial),
    ({ isSameSeries }: Fit): number => Number(!isSameSeries),
    ({ shared }: Fit): number => -shared,
    ({ item }: Fit): number => Number(!partKindOf(item)),
    ({ row }: Fit): number => Number(row.line.process !== "rolled"),
    (fit: Fit): number => lengthRank(fit, lengthMm),
  ];
  return ranks.reduce<Fit[]>(
    (best, rank) => {
      const least = best.reduce((sofar, fit) => Math.min(sofar, rank(fit)), Infinity);
      return best.filter((fit) => rank(fit) === least);
    },
    [...fits],
  );
}
