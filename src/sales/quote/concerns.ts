import { wordsOf } from "../../input/table";
import { isPlain } from "./basis";
import { CURRENCY } from "./currency";
import { readWording } from "./wording";

// What marks a header or a remark as one that could change a price. The patterns are for `wordsOf`.

export const DISCOUNT =
  /discount|rebate|\bdisc\b|rabat|\brab\b|nachlass|remise|rabais|reduction|\bsconto|\bsc\b|abschlag|abzug|\boff\b/;
export const SURCHARGE =
  /surcharge|zuschlag|aufschlag|aufpreis|teuerung|supplement|major|maggior|sovrapp|\bfees?\b|gebuhr|\bfrais|costs?\b|kosten|\bextras?\b|increase|erhohung|adjust|set ?up|\bpromo|\baktion/;
export const MARGIN =
  /mark ?up|margin|marge|ricarico|fa[ck]tor|facteur|fattore|multipl|coeff|\brate\b|kurs\b|\btaux/;
export const CURRENCY_HEADER =
  /^(?:curr|ccy|wa?e?hr|whg|devise|monnaie|valuta|divisa|waers)|currency|wahrung/;
const QUANTITY =
  /\bq(?:ty|te|ta|uant)|menge|anzahl|staffel|\bbreak|\btier|\bmoq|\bunit[eas]?\b|einheit|\bbas(?:e|is)\b|\b(?:per|pro|je|par|sets)\b|divis|^\W*\d[\d.,' ]*(?: ?[a-z.]{1,6})?$|^%$/;

/** A header with one of these words speaks of something else, or only about prices: their group, their date. */
const ABOUT =
  /gr(?:oup|upp)|categor|kategor|\bclass|klasse|date|datum|\bdata\b|stand$|^(?:price ?list|preisliste)$|^(?:valid|gultig)|(?:valid|gultig)\D*$|cent(?:re|er)|stelle$|request|anfrage|douan|\bmax\w*\W+(?:disc|rabat)/;
const OTHER_MATTER =
  /weight|gewicht|poids|peso|mass|\bkg\b|stock|lager|bestand|giacenz|availab|verfug|pack|\bvpe?\b|\bve\b|emball|confez|length|lange|longueur|lunghezza|\bvat\b|\btax|mwst|\bust\b|\btva\b|\biva\b|skonto|origin|country|land$|page|seite|^pos|(?:\bno|nr|number|nummer|\bid|ean)\W*$|konto|account/;

export function isAboutPrices(words: string): boolean {
  return ABOUT.test(words);
}

/** A weight, a stock level or a tax rate, even where it is given "per piece". */
export function isOtherMatter(words: string): boolean {
  return ABOUT.test(words) || OTHER_MATTER.test(words);
}

export function isAdjustment(words: string): boolean {
  return (DISCOUNT.test(words) || SURCHARGE.test(words)) && !ABOUT.test(words);
}

/** Whether a header that names no known column speaks of price, discount, quantity or unit. */
export function isOfConcern(words: string): boolean {
  return isAdjustment(words) || (!isOtherMatter(words) && (MARGIN.test(words) || QUANTITY.test(words)));
}

const WORTH_READING =
  /[%/¢]|\d ?\+|\b(?:per|pro|je|par|pour|for|fur|ogni|pe|ab|from|des|da|min|ek|ttc|rp|ct)\b|partir|pr[ei]+[csxz]|cent|rappen|rabat|discount|remise|sconto|nachlass|surcharge|schlag|kauf|purchase|brutto|gross|in[ck]l|compr/;
const PURCHASE =
  /(?:purchas\w+|buying|cost|einkaufs|einstands)\W?(?:price|preis)|\bek\b|d'achat|acquisto|^(?:purchase|einkauf|cost)$/;
const RATE_OR_SUM = /\d ?%|\b0[.,]\d|\W\d+$/;

/** Whether a title or remark says something that could change a price, its currency aside. */
export function speaksOfTerms(text: string): boolean {
  const words = wordsOf(text);
  if (!WORTH_READING.test(words)) return false;
  const { namesPrice, role, currencies, inCents, bases, reach, rest } = readWording(text);
  const isOfPrice = namesPrice || currencies.length > 0 || rest === "";
  const changesBasis = bases.some(
    (basis) =>
      !isPlain(basis) &&
      (isOfPrice || (typeof basis.unit !== "number" && basis.count! % 50 === 0 && !/\bk?g\b/.test(rest))),
  );
  const isBreak =
    reach &&
    reach.min > 1 &&
    reach.max === Infinity &&
    (namesPrice || rest === "" || /\d ?(?:st|p[icz])|\d\W+\d+[.,]\d\d/.test(words));
  const isAdjusted =
    (DISCOUNT.test(words) || /surcharge|[zf]u?schlag|supplement|maggior/.test(words)) &&
    (RATE_OR_SUM.test(words) || rest.length < 10);
  return (
    changesBasis ||
    !!isBreak ||
    isAdjusted ||
    (inCents && isOfPrice) ||
    PURCHASE.test(words) ||
    (role === "gross" && isOfPrice && !/bruttopreisliste/.test(words)) ||
    /^[-+]? ?[\d.,]+ ?%$/.test(words) ||
    (namesPrice &&
      /\b(?:per|pro|je|par) |thousand|tausend|\b[tk](?:eur|chf)|(?:^| )x ?10|\bin 10/.test(rest)) ||
    (namesPrice && /%/.test(rest) && !/vat|tax|mwst|\bust|tva|iva|skonto/.test(words))
  );
}

/** The currencies that a title or remark says the prices are in. One beside a figure, as in `free from 500 EUR`, is not. */
export function currenciesSaid(text: string): readonly string[] {
  if (wordsOf(text).search(CURRENCY) < 0) return [];
  const { namesPrice, currencies, rest } = readWording(text);
  if (rest === "" || CURRENCY_HEADER.test(rest)) return currencies;
  const words = wordsOf(text).replace(/20[1-3]\d/g, "");
  return currencies.filter((word) => {
    const [before = "", after = ""] = words.split(word);
    const isPlainly =
      /^(?:chf|euro?|usd|gbp|\p{Sc})$/u.test(word) || (namesPrice && /(?:n |\()$/.test(before));
    return isPlainly && !/\d\W{0,3}$/.test(before) && !/^\.? ?\d/.test(after);
  });
}
