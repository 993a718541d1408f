import { attempt, ScrewSheetError } from "../../errors";
import { nameKey } from "../../input/text";
import { COUNT_WORDS } from "../../text/counts";
import { LETTER_WORDS } from "../../text/letters";
import { normalize } from "../../text/normalize";
import { SCREW_WORDS } from "../../text/screws";
import { whole } from "../../text/vocabulary";
import { isListed } from "../quote/pricing/price";
import type { PriceList } from "../quote/list/price-list";
import { whyNotOffered } from "../order/orders";
import { configure } from "../order/configure";
import { type Proposal, proposal } from "./proposal";
import { type InquiryLine, splitInquiry } from "./splitting";
import { NUT, workIn } from "./work";

export const KINDS = {
  part: "Screw or nut",
  free: "Free line",
  remark: "Heading or remark",
  skipped: "Left out",
};
export type Kind = keyof typeof KINDS;

/** A line of an inquiry as the user may still change it. */
export interface Entry extends Pick<
  InquiryLine,
  "written" | "position" | "pack" | "assumptions" | "unread" | "doubt"
> {
  readonly kind: Kind;
  readonly text: string;
  readonly quantity: string;
  readonly price: string;
  readonly proposal?: Proposal;
  /** Why a line that speaks of a screw is no part of the catalog. */
  readonly refusal?: string;
  /** The price list's item that prices a free line. */
  readonly item?: string;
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

/** The charges that a text names. An inquiry gives no quantity for them. */
function chargesIn(text: string): string[] {
  return LETTER_WORDS.meaningsIn(normalize(text), ["freight", "packing"]);
}

function wordsIn(text: string): string[] {
  return text
    .split(/[\s,;:()]+/)
    .map(nameKey)
    .filter(Boolean);
}

/** The listed item that the text names: by its whole name or number, or else the only one whose words it all has. */
function listedItem(text: string, list: PriceList | undefined): string | undefined {
  if (!list || text === "") return undefined;
  if (isListed(text, list)) return text;
  const words = wordsIn(text);
  const names = list.namedItems();
  const within = names.filter((name) => wordsIn(name).every((word) => words.includes(word)));
  const [charge] = chargesIn(text);
  const fitting =
    within.length === 0 && charge ? names.filter((name) => chargesIn(name).includes(charge)) : within;
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** What a text names: a part, a listed item, or neither. */
export function meaningOf(
  text: string,
  list: PriceList | undefined,
): Pick<Entry, "proposal" | "refusal" | "item"> {
  const none = { proposal: undefined, refusal: undefined, item: undefined };
  if (list && isListed(text, list)) return { ...none, item: text };
  const read = attempt(() => proposal(text, list));
  if (read === undefined || read instanceof ScrewSheetError) {
    const isOther = read === undefined || read.reason === "accessory";
    return {
      ...none,
      item: listedItem(text, list),
      refusal: isOther ? undefined : (whyNotOffered(text) ?? read.message),
    };
  }
  return { ...none, proposal: read, refusal: whyNotOffered(configure(read.part, read.settings).code) };
}

function entryOf({ isFrame, quantity, ...line }: InquiryLine, list: PriceList | undefined): Entry {
  const entry = { ...line, quantity: String(quantity ?? ""), price: "" };
  if (isFrame) return { ...entry, kind: "skipped" };
  // A pack's word may begin an item's own name, as in `2 kit guarnizioni`.
  const withPack = `${line.pack} ${line.text}`;
  if (line.pack && list && isListed(withPack, list))
    return { ...entry, kind: "free", text: withPack, item: withPack, pack: undefined };
  const meaning = meaningOf(line.text, list);
  const isCounted = (quantity ?? line.position ?? line.doubt) !== undefined;
  if (meaning.proposal && !meaning.refusal) return { ...entry, ...meaning, kind: "part" };
  const isCharge = chargesIn(line.text).length > 0 && wordsIn(line.text).length <= 6;
  if (isCharge && quantity === undefined) {
    return {
      ...entry,
      ...meaning,
      kind: "free",
      quantity: "1",
      assumptions: [...line.assumptions, "quantity 1"],
    };
  }
  if (isCounted || meaning.refusal || meaning.item === line.text)
    return { ...entry, ...meaning, kind: "free" };
  return {
    ...entry,
    ...meaning,
    kind: "remark",
    isForOthers: maySpeakOfOthers(line.text) || asksForWork(line.text),
  };
}

/** Leaves out what follows the farewell, where "12 Main Street" would pass for an item. A farewell above a part ends only a forwarding note. */
function withoutSignature(entries: readonly Entry[]): Entry[] {
  const kinds = entries.map(({ kind }) => kind);
  const lastSure = kinds.includes("part") ? kinds.lastIndexOf("part") : kinds.indexOf("free");
  const start = entries.findIndex(
    ({ written }, index) => index > lastSure && FAREWELL.test(normalize(written)),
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

/** The words around the items are left out, but for a heading right above the first, and for what may speak of them. */
export function readInquiry(inquiry: string, list: PriceList | undefined): Entry[] {
  const entries = withoutSignature(splitInquiry(inquiry).map((line) => entryOf(line, list)));
  const isItem = entries.map(({ kind }) => kind === "part" || kind === "free");
  const [first, last] = [isItem.indexOf(true), isItem.lastIndexOf(true)];
  const hasHeadings = entries.slice(first, last).some(({ kind }) => kind === "remark");
  const isFirstHeading = (index: number): boolean =>
    hasHeadings &&
    index === first - 1 &&
    wordsIn(entries[index]!.text).length <= 3 &&
    !/[,.]$/.test(entries[index]!.written);
  return entries.map((entry, index) =>
    entry.kind === "remark" && !entry.isForOthers && (index < first || index > last) && !isFirstHeading(index)
      ? { ...entry, kind: "skipped" }
      : entry,
  );
}
