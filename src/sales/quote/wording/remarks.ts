import type { Value } from "../../../cells";
import { asTyped, wordsOf } from "../../../input/table";
import { HEADER_WORDS } from "../../../text/header-classes";
import { either } from "../../../text/patterns";
import { CONDITION_WORDS } from "../../../text/price-conditions";
import { PRICE_WORDS } from "../../../text/price-wording";
import { CELL_WORDS } from "../../../text/table-cells";
import { hasClass, isAdjustment, isOtherMatter } from "../headers/classes";
import { type Basis, findBasis, isPlain } from "./basis";
import { CURRENCY } from "./currency";
import { includesTax } from "./included-tax";
import { type PriceWording, readWording } from "./wording";

// Whether a title, a remark or a cell that is not read says something that could change a price.

const PER = PRICE_WORDS.pattern("per");
const WORTH_READING = either(
  /[%¢]|(?:^|[^\d])\/|\d ?\+/,
  PRICE_WORDS.within("per", "forEach", "worthReading"),
);
const PURCHASE = either(
  `${PRICE_WORDS.pattern("purchaseBeforePrice")}\\W?(?:price|preis|list)`,
  PRICE_WORDS.within("purchaseRemark"),
  PRICE_WORDS.exactly("purchaseAlone"),
);
const PAYMENT = either(
  PRICE_WORDS.within("payment"),
  `${PRICE_WORDS.pattern("cashDiscount")}.*${PRICE_WORDS.pattern("paymentTerm")}`,
);
const PER_HUNDRED = new RegExp(String.raw`\b${PER} [15]00+\b(?! ?[cm]m)`);
const SCALE = either(String.raw`\b${PER} |\b100+\b`, PRICE_WORDS.within("scale"));
const ADJUSTMENT = either(HEADER_WORDS.within("discount", "surcharge"), PRICE_WORDS.within("surchargeCode"));
const OTHER_PRICE = new RegExp(String.raw`${PRICE_WORDS.pattern("priceStem")}\W+(?:\w{3} )?\d`);
const SIGNED_AMOUNT = new RegExp(
  String.raw`(?:^[-+]|\b${PRICE_WORDS.pattern("plusOrMinus")}\.? )[\d.,]+ ?(?:%|chf|eur|\p{Sc})`,
  "u",
);

export function isYes(cell: Value): boolean {
  return CELL_WORDS.exactly("yes", "optional").test(wordsOf(String(cell)));
}

/** Whether a cell under such a header says anything. A factor of 1 does not, nor does a word that is no unit. */
export function hasEffect(header: string, given: Value): boolean {
  const cell = asTyped(given);
  if (cell === 0) return false;
  if (typeof cell === "number")
    return cell !== 1 || isAdjustment(header) || /%|\d/.test(header) || readWording(header).namesPrice;
  const text = String(cell);
  return (
    /[1-9]/.test(text) ||
    isYes(cell) ||
    mayChangePrice(text) ||
    (/unit|einheit|per|bas/.test(header) && !isPlain(findBasis(text) ?? {}))
  );
}

function givesBasis(words: string, { namesPrice, currencies, inCents, bases, rest }: PriceWording): boolean {
  const isOfPrice = namesPrice || currencies.length > 0 || rest === "";
  // "Valid for 30 days" gives no basis.
  const isUnusual = (basis: Basis): boolean =>
    !isPlain(basis) && (!!basis.unit || !PRICE_WORDS.within("period").test(rest));
  // Elsewhere "per 300 mm" is an accuracy, and "per 100" beside kg a weight.
  const isPerHundred = PER_HUNDRED.test(words) && !/\bk?g\b/.test(rest);
  return (
    (bases.some(isUnusual) && (isOfPrice || isPerHundred)) ||
    (inCents && (isOfPrice || /\b(?:[ie]n|le|au) (?:cent|ct|r)/.test(words))) ||
    (namesPrice && SCALE.test(rest))
  );
}

function givesBreak(words: string, { namesPrice, quantityRange, rest }: PriceWording): boolean {
  if (!quantityRange || quantityRange.min <= 1 || quantityRange.max < Infinity) return false;
  return (
    namesPrice || rest === "" || /\d ?(?:st|p[icz])|\d[.,]\d\d\b/.test(words.replace(/\d+\.\d+\.\d+/, ""))
  );
}

/** A rate after at most one word, as in `Abbuono 5 % su tutto`. `100 %` is no rate, but means "all". */
const RATE = new RegExp(
  String.raw`^(?:[a-z-]+[.:]? )?[-+]? ?\d\d?(?:[.,]\d+)? ?%(?:$| ${PRICE_WORDS.pattern("on")} )`,
);

function givesAdjustment(words: string, { namesPrice, rest }: PriceWording): boolean {
  const hasFigure = /\d/.test(rest);
  if (ADJUSTMENT.test(words)) return hasFigure ? /\d ?%|\b0[.,]\d|\W\d+$/.test(words) : rest.length < 10;
  if (!hasFigure || HEADER_WORDS.within("tax").test(words) || PAYMENT.test(words)) return false;
  const isShare = /%/.test(rest) && (namesPrice || (RATE.test(words) && !isOtherMatter(words)));
  const isOtherPrice = OTHER_PRICE.test(words);
  return isShare || isOtherPrice || HEADER_WORDS.within("rate").test(words) || SIGNED_AMOUNT.test(words);
}

/** Whether a title or remark says something that could change a price, its currency aside. */
export function mayChangePrice(text: string): boolean {
  const words = wordsOf(text);
  if (includesTax(words) && !CONDITION_WORDS.anywhere("otherSum").test(words)) return true;
  if (!WORTH_READING.test(words)) return false;
  const wording = readWording(text);
  const { role, namesPrice, rest } = wording;
  // A "Bruttopreisliste" is a list before the customer's discount.
  const isGross =
    role === "gross" && (namesPrice || rest === "") && !PRICE_WORDS.within("grossPriceList").test(words);
  return (
    isGross ||
    PURCHASE.test(words) ||
    [givesBasis, givesBreak, givesAdjustment].some((gives) => gives(words, wording))
  );
}

/** The currencies that a title or remark says the prices are in. One beside a figure, as in `free from 500 EUR`, is not. */
export function currenciesSaid(text: string): readonly string[] {
  if (wordsOf(text).search(CURRENCY) < 0) return [];
  const { namesPrice, currencies, rest } = readWording(text);
  if (rest === "" || hasClass(rest, "currency")) return currencies;
  const words = wordsOf(text).replace(/20[1-3]\d/g, "");
  return currencies.filter((word) => {
    const [before = "", after = ""] = words.split(word);
    const isPlainly =
      /^(?:chf|euro?|usd|gbp|\p{Sc})$/u.test(word) || (namesPrice && /(?:n |\()$/.test(before));
    return isPlainly && !/\d\W{0,3}$/.test(before) && !/^\.? ?\d/.test(after);
  });
}
