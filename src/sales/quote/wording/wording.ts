import { BoundedCache } from "../../../cache";
import { wordsOf } from "../../../input/table";
import { everywhere } from "../../../text/patterns";
import { PRICE_WORDS } from "../../../text/price-wording";
import { type Basis, basisOf, COUNT, UNIT } from "./basis";
import { type QuantityRange, takeBreak } from "./breaks";
import { CURRENCY } from "./currency";

/** `other` does not matter to a quote: last year's price, a competitor's, or a line's total. */
type PriceRole = "selling" | "list" | "purchase" | "gross" | "other";

/** What a header, a title or the words around an amount say of a price. */
export interface PriceWording {
  readonly namesPrice: boolean;
  readonly role?: PriceRole;
  readonly isNet: boolean;
  /** As written, in lower case. */
  readonly currencies: readonly string[];
  readonly inCents: boolean;
  readonly bases: readonly Basis[];
  readonly quantityRange?: QuantityRange;
  /** The words that were not understood. */
  readonly rest: string;
}

type Meaning = (typeof PRICE_WORDS.meanings)[number];

const anyOf = (...meanings: Meaning[]): string => PRICE_WORDS.pattern(...meanings);
const every = (meaning: Meaning): RegExp => everywhere(PRICE_WORDS.within(meaning));
const scanning = (...alternatives: string[]): RegExp => new RegExp(alternatives.join("|"), "g");

/** German compounds are split at these, so that `Nettopreis` is two words. */
const COMPOUND_PARTS = /preise(?!inheit)|preis|kosten|netto|brutto/g;
const DATE = scanning(
  String.raw`(?:\b${anyOf("beforeDate")} )?\b(?:\d\d?[./]\d\d?[./]\d{2,4}|(?:\d\d?[./])?20[1-3]\d(?:[-/]\d\d){0,2})\b`,
  String.raw`\([1-4]\)`,
);
const TAX = String.raw`(?:\d[\d.,]* ?% ?)?\b${anyOf("tax")}\b`;
const WITHOUT_TAX = scanning(
  String.raw`\b${anyOf("withoutBeforeTax")}\W+${TAX}`,
  String.raw`\+ ?${TAX}`,
  String.raw`${TAX}\W+${anyOf("withoutAfterTax")}`,
  String.raw`\b${anyOf("net")}\b`,
);
const WITH_TAX = scanning(
  String.raw`\b${anyOf("withBeforeTax")}\W+${TAX}`,
  String.raw`${TAX}\W+${anyOf("withAfterTax")}`,
);
const PER = String.raw`\b${anyOf("per", "forEach", "article", "priceUnit")}\b(?: ?[:=])?`;
const BASIS = scanning(
  String.raw`(?:${PER}|(^|\D)/) ?(?:(${COUNT}) ?(${UNIT})?|(${UNIT}))`,
  String.raw`\b(stuck|meter)(?= preis)`,
);
const CENTS = scanning("¢", String.raw`\b(?:${anyOf("cents")}|(${anyOf("swissCents")}))\b`);
const PRICE = every("price");
/** Where a text has words of several roles, the first wins. */
const ROLES: readonly (readonly [PriceRole, RegExp])[] = [
  ["other", every("otherPrice")],
  ["purchase", every("purchase")],
  ["gross", every("gross")],
  ["list", every("list")],
  ["selling", every("selling")],
];
/** These tell the role only beside a word for price. */
const PARTIES: readonly (readonly [PriceRole, RegExp])[] = [
  ["purchase", every("supplier")],
  ["selling", every("customer")],
];
const FILLER = scanning(
  String.raw`\b(?:${anyOf("incoterm")}(?: [a-z]+)?|${anyOf("per")} ${anyOf("anyUnit")}|${anyOf("filler", "month")})\b`,
);

function read(text: string): PriceWording {
  let words = wordsOf(text).replace(COMPOUND_PARTS, " $& ").replace(/ +/g, " ").replace(DATE, " ");
  const take = (pattern: RegExp, kept: string = ""): RegExpMatchArray[] => {
    // Most patterns find nothing, and `matchAll` would first copy each of them.
    if (words.search(pattern) < 0) return [];
    const found = [...words.matchAll(pattern)];
    words = words.replace(pattern, `${kept} `);
    return found;
  };
  const has = (pattern: RegExp): boolean => take(pattern).length > 0;

  const isNet = has(WITHOUT_TAX);
  const hasTax = has(WITH_TAX);
  // "Preis pro Einheit" leaves the basis to the row.
  const bases = take(BASIS, "$1").map(([, , count, unit, bare, compound]) =>
    basisOf(count, unit ?? bare ?? compound),
  );
  const { quantityRange, rest } = takeBreak(words);
  words = rest;
  const cents = take(CENTS);
  const currencies = take(CURRENCY, "$1").map((match) => match[2]!);
  if (cents.some(([, rappen]) => rappen)) currencies.push("chf");
  const namesPrice = has(PRICE);
  const roles = [...ROLES, ...(namesPrice ? PARTIES : [])]
    .filter(([, pattern]) => has(pattern))
    .map(([role]) => role);
  const role = ROLES.map(([each]) => each).find(
    (each) => roles.includes(each) || (each === "gross" && hasTax),
  );
  take(FILLER);
  return {
    namesPrice,
    role,
    isNet,
    currencies,
    inCents: cents.length > 0,
    bases,
    quantityRange,
    rest: words.replace(/[^\p{L}\p{N}%‰]+/gu, " ").trim(),
  };
}

const wordings = new BoundedCache<string, PriceWording>(2000);

export function readWording(text: string): PriceWording {
  return wordings.get(text, read);
}

/** Whether a header stands over prices: it has the word, or says nothing but such things as `VK netto` or `ab 10`. */
export function isPriceHeader(text: string): boolean {
  const { namesPrice, role, isNet, currencies, inCents, bases, quantityRange, rest } = readWording(text);
  const says =
    (role !== undefined && role !== "other") ||
    isNet ||
    inCents ||
    !!quantityRange ||
    currencies.length + bases.length > 0;
  return namesPrice || /^vk ?[[(]/i.test(text) || (says && rest === "");
}

/** Whether the amount is the net price of one piece, in whole currency units. */
export function isPerPiece({ bases, inCents, quantityRange, role = "selling" }: PriceWording): boolean {
  return (
    bases.every(({ count = 1, unit }) => count === 1 && unit === "piece") &&
    !inCents &&
    !quantityRange &&
    role === "selling"
  );
}
