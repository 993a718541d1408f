import { askTerms, findName, keyOfName, listedOffers, type PriceList } from "../../core";
import { attempt, ScrewSheetError } from "../../errors";
import { LETTER_WORDS } from "../../text/letters";
import { normalize } from "../../text/normalize";
import { WORK_WORDS } from "../../text/work";
import { configure } from "../order/configure";
import { ordersIn, whyNotOffered } from "../order/orders";
import { neededItems } from "../quote/list/needed-items";
import { articleNumbersIn, tidied } from "./words/asides";
import { lengthAskedOf } from "./listed/figures";
import { bestMatches, type ItemMatch, matchWith } from "./listed/item-match";
import { codeOf, partKindOf, itemIndexOf, type ListedItem, numberKey, tokensOf } from "./listed/listed-items";
import type { Meaning, Reading } from "./meaning";
import { type Proposal, proposal } from "./parts/proposal";
import { asRowOfSize, byRowsOfSize } from "./listed/row-meaning";
import { namesBareScrew, screwIn } from "./words/screw-words";
import { namesTradeSeries, sizedLine, sizedRow } from "./listed/size-rows";

const NO_MEANING: Meaning = {
  proposal: undefined,
  refusal: undefined,
  item: undefined,
  itemText: undefined,
  extras: undefined,
  differences: undefined,
  isSoldByLength: undefined,
  length: undefined,
  isMachined: undefined,
  bars: undefined,
  lacksNut: undefined,
  guesses: undefined,
};

/** Without its label, a shorter number may be a length or a size. */
const SHORTEST_BARE_NUMBER = 5;

/** As in `100 590`. */
const GROUPED_NUMBER = /\b\d{2,3}(?: \d{3})+\b(?! ?mm\b)/g;

/** The charges that a text names. An inquiry gives no quantity for them. */
export function chargesIn(text: string): string[] {
  return LETTER_WORDS.meaningsIn(normalize(text), ["freight", "packing"]);
}

function ofMatch({ item, extras, differences, text }: ItemMatch, list: PriceList): Meaning {
  return {
    item: codeOf(item, list),
    itemText: /\p{L}{4}/u.test(item.text) ? item.text : undefined,
    extras,
    differences,
    ...(item.row.unit === "m" && { isSoldByLength: true, length: lengthAskedOf(item, text)?.toString() }),
  };
}

function ofPart(text: string, list: PriceList | undefined, scope?: string): Meaning {
  const read = attempt(() => proposal(text, list, scope));
  if (read instanceof ScrewSheetError)
    return read.reason === "accessory" ? {} : { refusal: whyNotOffered(text) ?? read.message };
  return read ? { proposal: read, refusal: whyNotOffered(configure(read.part, read.settings).code) } : {};
}

/** A row for a screw or a nut gives the part, and the line gives the length and the wishes. */
function asPartOfRow(item: ListedItem, text: string, list: PriceList): Meaning {
  const [{ name }, kind] = [item.row, partKindOf(item)];
  const joined = ofPart(tidied(`${name}, ${text}`), list, kind);
  const alone = ofPart(name, list, kind);
  const [size, ownSize] = [name, text].map((each) => {
    const found = attempt(() => findName(each));
    return found instanceof Error ? "?" : found && [found.nominalMm, found.leadMm, found.hand].join();
  });
  if (joined.proposal && (ownSize ?? size) === size) return joined;
  const own = ofPart(text, list).proposal;
  if (!alone.proposal || !own) return alone;
  const { length, ends, assembly } = own.settings;
  const hasBoth = kind === "nut" ? !!length : own.asked.scope?.[0] === "complete";
  const scope = hasBoth ? "complete" : kind;
  const settings = { ...alone.proposal.settings, scope, ends, assembly, ...(length && { length }) };
  const asked = Object.fromEntries(
    Object.entries(own.asked).filter(([key]) => key !== "hand" && key !== "scope"),
  );
  return { proposal: { ...alone.proposal, settings, asked, unread: own.unread } };
}

/** A list may have two rows for one order code, such as two materials. Then the row itself is the item. */
function ofPartRow(item: ListedItem, text: string, list: PriceList): Meaning {
  const meaning = asPartOfRow(item, text, list);
  const code = meaning.proposal && configure(meaning.proposal.part, meaning.proposal.settings).code;
  const usesRow =
    typeof code === "string" &&
    attempt(() =>
      askTerms(code, 1, list, (terms) => terms.some(({ tier }) => tier.row.key === item.row.key)),
    );
  const isWithScrew =
    item.row.unit === "m" || (partKindOf(item) === "nut" && !!meaning.proposal?.settings.length);
  if (usesRow === true || code instanceof Error || (usesRow instanceof Error && isWithScrew)) return meaning;
  if (!isWithScrew) return ofMatch(matchWith(item, text, list), list);
  return { refusal: `“${item.text}” cannot be told from other rows by an order code, so give its price.` };
}

function withoutNumbers(text: string, list: PriceList | undefined): { items: ListedItem[]; rest: string } {
  const itemsOf = (number: string): ListedItem[] =>
    (list && itemIndexOf(list).byNumber.get(numberKey(number))) ?? [];
  const isName = (identifier: string): boolean =>
    /\p{L}/u.test(identifier) &&
    (attempt(() => findName(identifier)) !== undefined ||
      (!!list && itemIndexOf(list).byStem.has(tokensOf(identifier)[0]!)));
  const ungrouped = text.replace(GROUPED_NUMBER, (number) =>
    itemsOf(number).length > 0 ? numberKey(number) : number,
  );
  const labelled = articleNumbersIn(ungrouped, isName);
  const items = labelled.numbers.flatMap(itemsOf);
  const rest = labelled.rest.replace(/(^|[\s(])([^\s,;()]+)(?![^\s,;()]| ?mm\b)/g, (all, before, word) => {
    const found = numberKey(word).length >= SHORTEST_BARE_NUMBER && !isName(word) ? itemsOf(word) : [];
    items.push(...found);
    return found.length > 0 ? before : all;
  });
  return { items: [...new Set(items)], rest: rest === text ? text : tidied(rest) };
}

/** The line as this item of the list, whatever else its words might name. */
export function meaningAs(item: ListedItem, text: string, list: PriceList, reading: Reading = {}): Meaning {
  const { rest } = withoutNumbers(text, list);
  const meaning = partKindOf(item)
    ? ofPartRow(item, rest, list)
    : (asRowOfSize(item, rest, list, reading) ?? ofMatch(matchWith(item, rest, list), list));
  return { ...NO_MEANING, ...meaning };
}

/** An article number settles the item, unless the words beside it name another. */
function ofNumber(item: ListedItem, rest: string, list: PriceList, reading: Reading): Meaning {
  const named = ofPart(rest, list);
  const match = matchWith(item, rest, list);
  const [other] = bestMatches(rest, list).filter(({ isSure }) => isSure);
  const [screw, listedScrew] = [screwIn(rest), partKindOf(item) ? undefined : sizedRow(item)];
  if (listedScrew) {
    const { nominalMm, hand = "RH" } = listedScrew.line;
    const isSame =
      !screw ||
      [screw.nominalMm, screw.leadMm, screw.hand === "LH" ? "LH" : hand].join() ===
        [nominalMm, listedScrew.leadMm, hand].join();
    return isSame ? meaningAs(item, rest, list, reading) : { guesses: [item] };
  }
  if (other && other.item !== item) return { guesses: [item, other.item] };
  if (!partKindOf(item)) return match.hasOtherCodes ? { guesses: [item] } : ofMatch(match, list);
  const meaning = ofPartRow(item, rest, list);
  const sizeOf = ({ proposal }: Meaning): string => {
    const name = proposal && findName(proposal.part);
    return [name?.nominalMm, name?.leadMm].join();
  };
  const [hand, ownHand] = [meaning, named].map(({ proposal }) => proposal?.settings.hand);
  const differs = named.proposal && (sizeOf(named) !== sizeOf(meaning) || (ownHand ?? hand) !== hand);
  return differs || named.refusal ? { guesses: [item] } : meaning;
}

/** `Fracht` prices a line that says `shipping`, and `Werkszeugnis 2.2` one that asks for a certificate. */
export function chargeItems(text: string, list: PriceList): ListedItem[] {
  const [charge] = chargesIn(text);
  const { items } = itemIndexOf(list);
  if (charge) return items.filter((item) => chargesIn(item.text).includes(charge));
  const namesCertificate = (words: string): boolean =>
    WORK_WORDS.anywhere("certificate").test(normalize(words));
  return namesCertificate(text) ? items.filter((item) => namesCertificate(item.text)) : [];
}

/** A line that repeats the list's words for a bare screw asks for that row, and not for a nut with it. */
function repeatsScrewRow(text: string, list: PriceList): boolean {
  const tokens = tokensOf(text);
  const rows = tokens
    .filter((token) => /\d/.test(token))
    .flatMap((token) => itemIndexOf(list).byStem.get(token) ?? []);
  return rows.some(
    (item) =>
      item.tokens.some((token) => tokens.includes(token) && LETTER_WORDS.alone("bareScrew").test(token)) &&
      tokensOf(item.text).every((token) => tokens.includes(token)) &&
      partKindOf(item) === "screw",
  );
}

/** Two makers may use one name. Where the list lacks the nut that we read, it may have the other maker's. */
function otherMakersRow({ part, settings }: Proposal, text: string, list: PriceList): ListedItem | undefined {
  const needed = neededItems(ordersIn(String(configure(part, settings).code)), list);
  if (!needed.some(({ kind }) => kind === "nut")) return undefined;
  const names = tokensOf(text).filter((token) => /\d[a-z]{3,}$/.test(token));
  const rows = names.flatMap((name) => itemIndexOf(list).byStem.get(name) ?? []);
  return rows.length === 1 && partKindOf(rows[0]!) === "nut" ? rows[0] : undefined;
}

/** A shaft or a rod is asked for without its nut, unless a model's name includes one. */
function usualScopeOf(
  text: string,
  list: PriceList | undefined,
  { isScrewAlone }: Reading,
): string | undefined {
  const sized = sizedLine(text);
  const isModel =
    sized && ((sized.parts?.nut ?? sized.parts?.turns) !== undefined || namesTradeSeries(sized));
  const isBare = (namesBareScrew(text) && !isModel) || (!!list && repeatsScrewRow(text, list));
  return isScrewAlone || isBare ? "screw" : undefined;
}

function ofWords(text: string, list: PriceList, reading: Reading): Meaning {
  const label = reading.confirmed?.[keyOfName(text)];
  const known = label && itemIndexOf(list).items.find((item) => (item.number || item.text) === label);
  if (known) return meaningAs(known, text, list, reading);
  const { items, rest } = withoutNumbers(text, list);
  if (items.length > 1) return { guesses: items };
  if (items[0]) return ofNumber(items[0], rest, list, reading);
  const matches = bestMatches(rest, list, reading.inMetres);
  const [sure] = matches.filter(({ isSure }) => isSure);
  if (sure && !sizedRow(sure.item)) return ofMatch(sure, list);
  const part = ofPart(rest, list, usualScopeOf(rest, list, reading));
  const namesake = part.proposal && otherMakersRow(part.proposal, rest, list);
  if (namesake) return { guesses: [namesake] };
  const byRows = byRowsOfSize(rest, part, list, reading);
  if (byRows) return byRows;
  if (sure && !part.proposal) return ofMatch(sure, list);
  if (part.proposal || part.refusal) return part;
  if (matches.length > 0) return { guesses: matches.map(({ item }) => item) };
  const charges = chargeItems(rest, list);
  if (charges.length === 1 && chargesIn(rest).length > 0)
    return ofMatch(matchWith(charges[0]!, rest, list), list);
  return charges.length > 0 ? { guesses: charges } : {};
}

export function meaningOf(text: string, list: PriceList | undefined, reading: Reading = {}): Meaning {
  if (!list) {
    const { rest } = withoutNumbers(text, list);
    return { ...NO_MEANING, ...ofPart(rest, list, usualScopeOf(rest, list, reading)) };
  }
  const row = itemIndexOf(list).byNumber.get(numberKey(text))?.[0];
  if (row && (partKindOf(row) || sizedRow(row))) return meaningAs(row, "", list);
  // A screw by the metre needs its length, although the list has it under these very words.
  const rows = listedOffers(text, list).flatMap((offer) => offer.rows);
  const isWhole = rows.length > 0 && (rows[0]!.unit !== "m" || !ofPart(text, list).proposal);
  const itemText = rows[0]?.words.at(-1);
  return {
    ...NO_MEANING,
    ...(isWhole ? { item: text, itemText } : ofWords(text, list, reading)),
  };
}
