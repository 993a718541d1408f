import { BoundedCache } from "../../../cache";
import { wordsOf } from "../../../input/table";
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

function anyOf(words: string): RegExp {
  return new RegExp(`\\b(?:${words.replace(/ /g, "|").replace(/_/g, " ")})\\b`, "g");
}

const DATE =
  /(?:\b(?:ab|from|per|dal|des|bis|until|to) )?\b(?:\d\d?[./]\d\d?[./]\d{2,4}|(?:\d\d?[./])?20[1-3]\d(?:[-/]\d\d){0,2})\b|\([1-4]\)/g;
const TAX = String.raw`(?:\d[\d.,]* ?% ?)?\b(?:vat|tax(?:es)?|mwst|ust|mehrwertsteuer|tva|iva)\b`;
const WITHOUT_TAX = new RegExp(
  String.raw`\b(?:ex[ck]?l?\w*|ohne|zzgl|zuzuglich|plus|without|before|hors|senza|not include)\W+${TAX}|\+ ?${TAX}|${TAX}\W+(?:e[xs][ck]l\w*|not included|non compris\w*|extra)|\b(?:net|nett[oi]|nets|ht)\b`,
  "g",
);
const WITH_TAX = new RegExp(
  String.raw`\b(?:in[ck]l?\w*|mit|with|con)\W+${TAX}|${TAX}\W+(?:in[ck]l\w*|compr[ie]s\w*)`,
  "g",
);
const BASIS = new RegExp(
  String.raw`(?:\b(?:per|pro|je|par|pour|for|fur|ogni|al|aux?|le|les|pe|(?:price|preis) (?:unit|einheit|basis))\b(?: ?[:=])?|(^|\D)/) ?(?:(${COUNT}) ?(${UNIT})?|(${UNIT}))|\b(stuck|meter)(?= preis)`,
  "g",
);
const CENTS = /¢|\b(?:euro)?(?:cents?|cts?|centimes?|centesimi|pence|(rp|rappen))\b/g;
const PRICE = anyOf("prices? preise? prix prezz[oi] tarifs? p\\.?u");
const ROLES: readonly (readonly [PriceRole, RegExp])[] = [
  [
    "other",
    anyOf(
      String.raw`old previous former last_year alt alter? vj vorjahr\w* bisher\w* ancien precedente? vecchio competit\w+ wettbewerbs? concurren\w+ totale? gesamt`,
    ),
  ],
  [
    "purchase",
    anyOf(
      "ekp? einkaufs? einstands? bezugs selbst purchase purchasing buy buying achat revient acquisto costs? kosten couts? cost[oi]",
    ),
  ],
  ["gross", anyOf("gross brutto brut lordo ttc")],
  ["list", anyOf("list listen listino catalog catalogue katalog retail msrp rrp uvp")],
  ["selling", anyOf("vkp? verkaufs? selling sell vente vendita")],
];
/** These tell the role only beside a word for price. */
const PARTIES: readonly (readonly [PriceRole, RegExp])[] = [
  ["purchase", anyOf("supplier vendor lieferant(?:en)? fournisseur fornitore")],
  ["selling", anyOf("sales? customer kunden?")],
];
const FILLER = anyOf(
  String.raw`(?:exw|fca|fob|cif|dap|ddp|ex_works|ab_werk|franco)(?:_[a-z]+)? (?:per|pro|je|par)_(?:units?|einheit|unite|unita|pe|me|uom) ` +
    "in en of d de di the our all alle tous les tutti i are sind sont or oder and und unit einzel unitaire unitario einheit pe me each " +
    "m meter piece stk stuck pcs liste base basis grund standard regular current aktuell new neu valid gultig stand as average avg landed approx ca see_note " +
    "q[1-4] (?:jan|feb|mar|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])(?:uary?|ruary?|ch|z|il|[eiy]|ust|tember|ober|ember)?",
);

function read(text: string): PriceWording {
  let words = wordsOf(text)
    .replace(/preise(?!inheit)|preis|kosten|netto|brutto/g, " $& ")
    .replace(/ +/g, " ")
    .replace(DATE, " ");
  const take = (pattern: RegExp, kept: string = ""): RegExpMatchArray[] => {
    const found = [...words.matchAll(pattern)];
    if (found.length > 0) words = words.replace(pattern, `${kept} `);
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
