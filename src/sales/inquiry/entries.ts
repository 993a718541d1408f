import { isListed, type PriceList } from "../../core";
import { COUNT_WORDS } from "../../text/counts";
import { LETTER_WORDS } from "../../text/letters";
import { normalize } from "../../text/normalize";
import { SCREW_WORDS } from "../../text/screws";
import { whole } from "../../text/vocabulary";
import { itemIndexOf, type ListedItem, numberKey, tokensOf } from "./listed/listed-items";
import type { Confirmed, Meaning } from "./meaning";
import { chargesIn, meaningAs, meaningOf } from "./read-meaning";
import { isCounted } from "./lines/counting";
import { withRepeatsSpelledOut } from "./lines/repeats";
import { type Requests, requestsAfterItem, requestsIn } from "./lines/requests";
import { screwIn } from "./words/screw-words";
import { chargesApart, fromItsQuantity } from "./lines/sentences";
import { linesWithin } from "./lines/sets";
import { type InquiryLine, splitInquiry } from "./lines/splitting";
import { includedIn, NUT, workIn } from "./words/work";

export const KINDS = {
  part: "Screw or nut",
  free: "Free line",
  remark: "Heading or remark",
  skipped: "Left out",
};
export type Kind = keyof typeof KINDS;

/** A line of an inquiry as the user may still change it. */
export interface Entry
  extends
    Meaning,
    Pick<
      InquiryLine,
      | "isScrewAlone"
      | "ownWords"
      | "written"
      | "position"
      | "pack"
      | "inMetres"
      | "isAlternative"
      | "assumptions"
      | "unread"
      | "doubt"
    > {
  readonly kind: Kind;
  readonly text: string;
  /** Several, as in `10/25/50`, ask for a price each. */
  readonly quantity: string;
  readonly price: string;
  readonly requests?: Requests;
  /** The user has said that the words which we do not know ask for nothing. */
  readonly ignoresUnknown?: boolean;
  /** Whether a remark may speak of other lines. */
  readonly isForOthers?: boolean;
}

export const EMPTY_ENTRY: Entry = {
  kind: "free",
  written: "",
  text: "",
  quantity: "1",
  price: "",
  assumptions: [],
  unread: [],
};

const FAREWELL = new RegExp(`^${LETTER_WORDS.pattern("farewell")}`);
const FAREWELL_ALONE = LETTER_WORDS.alone("farewellAlone");
/** As in `BK12: 4` or `BF10 x4`. */
const NUMBER_AT_END = /^(.*\d.*?)(?: ?[:=]| -|, | [x×]) ?([1-9]\d{0,3})$/;
const BULLET = /^[-•*·] /;
const POSTSCRIPT = /^(?:P\.? ?S|N\.? ?B)\b/i;
const FOR_OTHER_LINES = new RegExp(
  [
    whole(SCREW_WORDS.pattern("left"), COUNT_WORDS.pattern("each")),
    String.raw`\d ?(?:mm|cm|m|ft|${COUNT_WORDS.pattern("pieces")})\b`,
  ].join("|"),
);

/** Whether a sentence or a heading gives a hand, a length or a quantity, which may be meant for other lines. */
function maySpeakOfOthers(text: string): boolean {
  return FOR_OTHER_LINES.test(normalize(text));
}

/** "Please quote these screws with nuts" asks for nothing that an order code leaves out. */
function asksForWork(text: string): boolean {
  return workIn(text).nouns.some((noun) => noun !== NUT);
}

function kindOf({ proposal, refusal }: Meaning): Kind {
  return proposal && !refusal ? "part" : "free";
}

/** A table's article number counts where the list has it, since it may be the customer's own. */
function meaningOfLine(
  {
    text,
    articleNumber = "",
    inMetres,
    isScrewAlone,
  }: Pick<InquiryLine, "text" | "articleNumber" | "inMetres" | "isScrewAlone">,
  list: PriceList | undefined,
  confirmed: Confirmed,
): Meaning {
  const isOurs = list && itemIndexOf(list).byNumber.has(numberKey(articleNumber));
  return meaningOf(isOurs ? `${text} (art. ${articleNumber})` : text, list, {
    confirmed,
    inMetres,
    isScrewAlone,
  });
}

function entryOf(read: InquiryLine, list: PriceList | undefined, confirmed: Confirmed): Entry {
  const { isFrame, isCharge, quantity, otherQuantities = [], ...line } = read;
  const base = { ...line, quantity: [quantity ?? "", ...otherQuantities].join("/"), price: "" };
  if (isFrame) return { ...base, kind: "skipped" };
  if (line.refusal) return { ...base, kind: "free" };
  // A pack's word may begin an item's own name, as in `2 kit guarnizioni`.
  const withPack = `${line.pack} ${line.text}`;
  if (line.pack && list && isListed(withPack, list))
    return { ...base, kind: "free", text: withPack, item: withPack, pack: undefined };
  // After a screw such a number is its length.
  const [, name = "", count] = (quantity === undefined && NUMBER_AT_END.exec(line.text)) || [];
  const named =
    count && !meaningOf(line.text, list, { confirmed }).item ? meaningOf(name, list, { confirmed }) : {};
  if ((named.item ?? named.guesses) && !screwIn(name) && !named.isSoldByLength)
    return {
      ...base,
      ...named,
      kind: "free",
      text: name,
      quantity: count!,
      assumptions: [`${count} as the quantity`],
    };
  const { requests, rest: text } = requestsAfterItem(line.text, line.position);
  const meaning = meaningOfLine({ ...line, text }, list, confirmed);
  const entry = { ...base, ...meaning, text, requests };
  if (kindOf(meaning) === "part") return { ...entry, kind: "part" };

  const letter = requestsIn(line.written);
  // The number that begins "30 days net" counts no pieces.
  const isTerm =
    !!(letter.requests.paymentTerms ?? letter.requests.discount) && Object.keys(requests).length === 0;
  const isRequest = Object.keys(letter.requests).length > 0 && (quantity === undefined || isTerm);
  if (isRequest && !meaning.item && !meaning.refusal && (line.position === undefined || letter.rest === "")) {
    const isForOthers =
      maySpeakOfOthers(letter.rest) ||
      asksForWork(letter.requests.reference ? includedIn(normalize(letter.rest)) : line.written);
    return {
      ...base,
      text: isForOthers ? letter.rest || line.written : line.written,
      requests: letter.requests,
      kind: isForOthers ? "remark" : "skipped",
      isForOthers,
    };
  }
  if ((isCharge || (chargesIn(text).length > 0 && tokensOf(text).length <= 6)) && quantity === undefined)
    return { ...entry, kind: "free", quantity: "1", assumptions: [...line.assumptions, "quantity 1"] };
  const looksLikeItem =
    /\p{L}\d|\d\p{L}/u.test(text) &&
    (BULLET.test(line.written) || (!!meaning.guesses?.length && !/[.!?:]$/.test(text)));
  if (isCounted(read) || meaning.refusal || meaning.item || looksLikeItem) return { ...entry, kind: "free" };
  return { ...entry, kind: "remark", isForOthers: maySpeakOfOthers(text) || asksForWork(text) };
}

/** Leaves out what follows the farewell, where "12 Main Street" would pass for an item. A farewell above a part ends only a forwarding note. */
function withoutSignature(entries: readonly Entry[]): Entry[] {
  const kinds = entries.map(({ kind }) => kind);
  const sure = entries.map(({ kind, item }) => kind === "part" || (kind === "free" && item !== undefined));
  const lastSure = sure.includes(true) ? sure.lastIndexOf(true) : kinds.indexOf("free");
  const start = entries.findIndex(
    ({ written }, index) =>
      index > lastSure && [FAREWELL, FAREWELL_ALONE].some((words) => words.test(normalize(written))),
  );
  const isSignature = ({ refusal, item, written }: Entry, index: number): boolean =>
    start >= 0 &&
    index >= start &&
    !refusal &&
    !item &&
    !maySpeakOfOthers(written) &&
    !POSTSCRIPT.test(written);
  return entries.map((entry, index) => (isSignature(entry, index) ? { ...entry, kind: "skipped" } : entry));
}

/** An item without a position, as in a postscript, goes on from the customer's last one. */
function numberedOn(entries: readonly Entry[]): Entry[] {
  let last = Math.max(0, ...entries.map(({ position }) => parseInt(position ?? "0")));
  const isUnnumbered = ({ kind, position }: Entry): boolean =>
    !position && (kind === "part" || kind === "free");
  return entries.map((entry) =>
    last > 0 && isUnnumbered(entry) ? { ...entry, position: String(++last) } : entry,
  );
}

/** The words around the items are left out, but for a heading right above the first, and for what may speak of them. */
export function readInquiry(
  inquiry: string,
  list: PriceList | undefined,
  confirmed: Confirmed = {},
): Entry[] {
  const lines = splitInquiry(inquiry)
    .flatMap((line) => chargesApart(line, list))
    .map((line) => fromItsQuantity(line, list));
  const items = withRepeatsSpelledOut(lines).flatMap((line) => linesWithin(line, list, confirmed));
  const entries = numberedOn(withoutSignature(items.map((line) => entryOf(line, list, confirmed))));
  const isItem = entries.map(({ kind }) => kind === "part" || kind === "free");
  const [first, last] = [isItem.indexOf(true), isItem.lastIndexOf(true)];
  const hasHeadings = entries
    .slice(first, last)
    .some(({ kind, isForOthers }) => kind === "remark" && !isForOthers);
  const isFirstHeading = (index: number): boolean =>
    hasHeadings &&
    index === first - 1 &&
    tokensOf(entries[index]!.text).length <= 3 &&
    !/[,.]$/.test(entries[index]!.written);
  return entries.map((entry, index) =>
    entry.kind === "remark" && !entry.isForOthers && (index < first || index > last) && !isFirstHeading(index)
      ? { ...entry, kind: "skipped" }
      : entry,
  );
}

/** What the user has changed in a line. `picked` is the item that they chose from the price list. */
export interface Changes extends Partial<
  Pick<
    Entry,
    | "kind"
    | "text"
    | "quantity"
    | "price"
    | "length"
    | "ignoresUnknown"
    | "isMachined"
    | "pack"
    | "inMetres"
    | "isAlternative"
    | "proposal"
  >
> {
  readonly picked?: ListedItem;
}

/** The changes are kept apart from the entry, so that all else follows the price list. */
export function withChanges(
  entry: Entry,
  { picked, proposal, ...changes }: Changes,
  list: PriceList | undefined,
): Entry {
  const text = changes.text ?? entry.text;
  const reading = { inMetres: changes.inMetres ?? entry.inMetres, isScrewAlone: entry.isScrewAlone };
  const meaning =
    picked && list
      ? meaningAs(picked, text, list, reading)
      : changes.text === undefined
        ? undefined
        : meaningOf(text, list, reading);
  const isItem = picked || entry.kind === "part" || entry.kind === "free";
  return {
    ...entry,
    ...meaning,
    ...(meaning && isItem && { kind: kindOf(meaning) }),
    ...(proposal && { proposal }),
    ...(changes.text !== undefined && { ownWords: undefined }),
    ...changes,
  };
}
