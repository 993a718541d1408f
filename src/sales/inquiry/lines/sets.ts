import { findPack, keyOfName, type PriceList } from "../../../core";
import { COUNT_WORDS } from "../../../text/counts";
import { GRAMMAR_WORDS } from "../../../text/grammar";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { SCREW_WORDS } from "../../../text/screws";
import { countedLine } from "./counting";
import type { Confirmed, Meaning } from "../meaning";
import { meaningOf } from "../read-meaning";
import { type Phrase, phrasesOf, textOf } from "./phrases";
import { namesNut, screwIn, sizeNameOf } from "../words/screw-words";
import type { InquiryLine } from "./splitting";
import { namesSupportUnit } from "../words/wishes";
import { isGoods, workIn } from "../words/work";

// A line that asks for several things, such as `2 sets BK12/BF12`, becomes a line for each.

const SET = new RegExp(
  String.raw`(?:^| )${LETTER_WORDS.pattern("setOfItems")}(?: ${GRAMMAR_WORDS.pattern("of")})?(?= |$)`,
  "iu",
);
const COMPLETE = new RegExp(`(?:^| )${LETTER_WORDS.pattern("complete")}\\.?$`, "iu");
const COUNTED_LENGTH = new RegExp(
  String.raw`^([1-9]\d{0,3}) ?(?:[x×] ?|${COUNT_WORDS.pattern("pieces")}\.? )(?:(?:${COUNT_WORDS.pattern("each", "holding")}|[aà@]) )?(?:L ?= ?)?(\d[\d.,]*(?: ?[cm]?m)?)(?: ${SCREW_WORDS.pattern("length")})?$`,
  "iu",
);
/** What follows such a word is not asked for. */
const NOT_ASKED = GRAMMAR_WORDS.anywhere("for", "fits", "madeFor", "without", "excluding", "not", "or");
/** What a further line does not take over from the first. */
const OWN_LINE = {
  ownWords: undefined,
  isScrewAlone: undefined,
  pack: undefined,
  inMetres: undefined,
  articleNumber: undefined,
  unread: [],
  assumptions: [],
};

function nameIn({ words }: Phrase): string {
  return words.replace(SET, "").trim();
}

/** Whether the words name an article by its size or code. "BK12 ends" are work on the screw. */
function isArticle(phrase: Phrase, list: PriceList | undefined): boolean {
  const name = nameIn(phrase);
  const { nouns } = workIn(name);
  if (!/\d/.test(name) || !nouns.every(isGoods)) return false;
  if (nouns.length > 0) return true;
  const { item, isSoldByLength } = meaningOf(name, list);
  return /\p{L}{2}/u.test(name) && item !== undefined && !isSoldByLength && !screwIn(name);
}

/** Parts `2 SFU1605 L=500 and 3 BK12` before each further count. */
function countedApart(line: InquiryLine, list: PriceList | undefined): InquiryLine[] {
  const phrases = phrasesOf(line.text);
  const namesItem = (phrase: Phrase): boolean => !!screwIn(phrase.words) || isArticle(phrase, list);
  const at = phrases.findIndex(
    (phrase, index) =>
      phrase.count !== undefined &&
      !phrase.isForEach &&
      phrase.link !== "with" &&
      // After "with", the count of an article may be for each screw.
      (phrases.slice(0, index).every(({ link }) => link !== "with") || !isArticle(phrase, list)) &&
      phrases.slice(0, index).some(namesItem) &&
      namesItem(phrase),
  );
  if (at < 0) return [line];
  const [head, tail] = [phrases.slice(0, at), phrases.slice(at)].map(textOf) as [string, string];
  const recounted = (text: string): Partial<InquiryLine> => {
    const { bareNumber, quantity = bareNumber, otherQuantities, doubt, text: words } = countedLine(text);
    return { quantity, otherQuantities, doubt, text: words };
  };
  return [
    { ...line, ...(line.quantity === undefined ? recounted(head) : { text: head }) },
    ...countedApart({ ...line, ...OWN_LINE, ...recounted(tail) }, list),
  ];
}

/** Parts `SFU1605: 2x 500 mm, 3x 800 mm` into a line for each length. */
function lengthsApart(line: InquiryLine): InquiryLine[] {
  const phrases = phrasesOf(line.text);
  const counted = phrases.slice(1).filter(({ text }) => COUNTED_LENGTH.test(text));
  if (line.quantity !== undefined || counted.length === 0) return [line];
  const screw = textOf(phrases.filter((phrase) => !counted.includes(phrase)));
  const { leadMm, lengthMm } = screwIn(screw) ?? {};
  if (leadMm === undefined || lengthMm !== undefined) return [line];
  return counted.map(({ text }) => {
    const [, count, length] = COUNTED_LENGTH.exec(text)!;
    return { ...line, doubt: undefined, quantity: Number(count), text: `${screw}, L=${length}` };
  });
}

/** The articles that come with a screw. After a bare comma, `BK12/BF12` may as well say how its ends are machined. */
function besideScrew(phrases: readonly Phrase[], articles: readonly Phrase[]): Phrase[] {
  const taken: Phrase[] = [];
  phrases.forEach((phrase, at) => {
    const before = phrases[at - 1];
    if (!before || !articles.includes(phrase)) return;
    const goesOn = taken.includes(before) || (before.link === "with" && namesNut(before.text));
    const isOpen = NOT_ASKED.test(normalize(before.text)) || namesSupportUnit(before.text);
    const next = phrases.slice(at).find((each) => !articles.includes(each));
    // As in "with BK12/BF12 end machining".
    if (next && next.link !== "comma" && namesSupportUnit(next.text)) return;
    if (phrase.link === "with" || goesOn || (phrase.link !== "comma" && !isOpen)) taken.push(phrase);
  });
  return taken;
}

/** The articles after the first. A comma may only part a table's cells, which name one article twice. */
function afterFirst(
  phrases: readonly Phrase[],
  [first, ...others]: readonly Phrase[],
  list?: PriceList,
): Phrase[] {
  const itemOf = (phrase: Phrase): string | undefined => meaningOf(nameIn(phrase), list).itemText;
  return others.filter(
    (phrase) =>
      !NOT_ASKED.test(normalize(textOf(phrases.slice(0, phrases.indexOf(phrase))))) &&
      (phrase.link !== "comma" || new Set([itemOf(first!), itemOf(phrase), undefined]).size === 3),
  );
}

/** A count after "with" may be for each piece or for all of them, unless the line says which. */
function quantitiesOf(line: InquiryLine, { count, isForEach, text }: Phrase): Partial<InquiryLine> {
  const { quantity, otherQuantities = [], inMetres } = line;
  const isOnePiece = quantity === 1 && otherQuantities.length === 0;
  if (inMetres) return { quantity: count, otherQuantities: [] };
  if ((count ?? 1) > 1 && !isForEach && !isOnePiece) {
    const doubt = `the quantity, since “${text}” may be for each piece or for all`;
    return { quantity: undefined, otherQuantities: [], doubt };
  }
  const times = (pieces: number): number => pieces * (count ?? 1);
  return {
    quantity: quantity && times(quantity),
    otherQuantities: otherQuantities.map(times),
    assumptions: [`${count ?? "one"} for each piece of the line`],
  };
}

/** Whether the list has the set as one article. */
function isListedSet({ item, itemText, guesses = [] }: Meaning, list: PriceList | undefined): boolean {
  return [itemText ?? item ?? "", ...guesses.map(({ text }) => text)].some(
    (text) => phrasesOf(text).filter((phrase) => isArticle(phrase, list)).length > 1,
  );
}

function articlesApart(line: InquiryLine, list: PriceList | undefined): InquiryLine[] {
  const phrases = phrasesOf(line.text);
  if (phrases.length < 2) return [line];
  const meaning = meaningOf(line.text, list, line);
  if (isListedSet(meaning, list)) return [line];
  const articles = phrases.filter((phrase) => isArticle(phrase, list));
  const hasScrew = phrases.some((phrase) => !articles.includes(phrase) && screwIn(phrase.words));
  const taken = hasScrew ? besideScrew(phrases, articles) : afterFirst(phrases, articles, list);
  if (taken.length === 0) return [line];

  const keptText = (phrase: Phrase): string => (hasScrew || phrase.count ? phrase.text : nameIn(phrase));
  const kept = phrases.filter((phrase) => !taken.includes(phrase));
  // What follows the last article, such as a coating, may be meant for all of them.
  const tail = hasScrew ? [] : phrases.slice(phrases.indexOf(taken.at(-1)!) + 1);
  return [
    { ...line, pack: undefined, text: textOf(kept.map((phrase) => ({ ...phrase, text: keptText(phrase) }))) },
    ...taken.map((phrase) => {
      const text = textOf([{ joint: "", text: nameIn(phrase) }, ...tail]);
      return { ...line, ...OWN_LINE, ...quantitiesOf(line, phrase), text };
    }),
  ];
}

/** A nut that the list has only as an item of its own gets a line of its own. */
function nutApart(line: InquiryLine, list: PriceList | undefined, confirmed: Confirmed): InquiryLine[] {
  if (!meaningOf(line.text, list, { ...line, confirmed }).lacksNut) return [line];
  const phrases = phrasesOf(line.text);
  const named = phrases.slice(1).find(({ text }) => namesNut(text));
  const nut = named ?? phrasesOf("nut")[0]!;
  const kept = phrases.filter((phrase) => phrase !== named);
  const screw = textOf(kept.map((phrase) => ({ ...phrase, text: phrase.text.replace(COMPLETE, "") })));
  const text = screwIn(nut.words) ? nut.words : `${nut.words} ${sizeNameOf(line.text)}`;
  const isCountedApart = nut.link === "and" && nut.count !== undefined && !nut.isForEach;
  const quantities = isCountedApart ? { quantity: nut.count, otherQuantities: [] } : quantitiesOf(line, nut);
  return [
    { ...line, text: screw, isScrewAlone: true },
    { ...line, ...OWN_LINE, ...quantities, text, ownWords: nut.words },
  ];
}

/** The line itself, or a line for each thing that it asks for. Those after position 7 are numbered 7.1, 7.2 and so on. */
export function linesWithin(
  line: InquiryLine,
  list: PriceList | undefined,
  confirmed: Confirmed,
): InquiryLine[] {
  const isPacked = line.pack !== undefined && findPack(line.pack) !== "set";
  if (line.isFrame || line.refusal || isPacked) return [line];
  const apart = confirmed[keyOfName(line.text)]
    ? [line]
    : lengthsApart(line)
        .flatMap((each) => countedApart(each, list))
        .flatMap((each) => articlesApart(each, list));
  return apart
    .flatMap((each) => nutApart(each, list, confirmed))
    .map((each, at) => (at > 0 && line.position ? { ...each, position: `${line.position}.${at}` } : each));
}
