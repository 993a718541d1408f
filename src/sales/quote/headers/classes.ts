import type { Value } from "../../../cells";
import { asTyped, wordsOf } from "../../../input/table";
import { type Basis, findBasis, isPlain } from "../wording/basis";
import { CURRENCY } from "../wording/currency";
import { includesTax } from "../wording/included-tax";
import { anyWord, onlyWord } from "../wording/word-lists";
import { readWording, type PriceWording } from "../wording/wording";

// What marks a header or a remark as one that could change a price. The patterns are for `wordsOf`.

export const DISCOUNT =
  /discount|rebate|\bdisc\b|rabat|\brab\b|\bnachl\b|nachlass|remise|rabais|ristourne|abbuon|redu[ck]tion|riduz|ribass|ermassig|\bred\.|\bsconto|\bsc\b|abschlag|abzug|allowance|\boff\b/;
const SURCHARGE =
  /surcharge|zuschlag|aufschlag|aufpreis|teuerung|uplift|supplement|majorat|maggioraz|sovrapp/;
const OTHER_CHARGE =
  /\b(?:fees?|frais|extras?|bonus|promo\w*|aktion\w*|offer|special|handling|freight|fracht|[lt]z)\b|gebuhr|costs?\b|kosten|min\w* ?(?:charge|wert)|increase|erhohung|adjust|set ?up|skonto|escompte/;
const MORE_SURCHARGES = anyWord(
  "mtz, mz, lez, lgz, ltz, etz, ez, rtz, gtz, cuz, *zuschl, *aufschl, *zulage, *umlage, umweltabgabe, *pauschale, mehrpreis, agio, maut, pfand, cu zahl, kupferzahl",
  "surch, upcharge, adder, levy, add on, alloy charge, material charge, energy charge, cutting charge, metal charge",
  "plus value, hausse, eco participation, eco contribution, magg, maggior, aumento, addizionale, rincaro, contributo",
);
const METAL = onlyWord("material, legierung, alloy, metal, matiere, alliage, materiale, lega");
/** Any factor may be one on the price, but for those of weight, strength and tax. */
const ANY_FACTOR = anyWord(
  "*faktor*, fakt, *factor*, facteur*, fattor*, *multipli*, moltiplic*, coef*, *koeff*, *preisindex, materialindex, rohstoffindex, stahlindex",
  "material index, alloy index, metal index, indice matiere",
);
export const OTHER_FACTOR = anyWord(
  "gewicht*, weight, poids, peso, reib*, friction, frottement, attrito, sicherheit*, safety, securite, sicurezza",
  "last*, load, drehzahl*, speed, dn, temp*, therm*, *ausdehnung*, expansion, co2, factory, lager*, stock",
);
/** A group's own discount, as against a discount group. */
const FOR_A_GROUP = anyWord(
  "*gruppenrabatt, *gruppenzuschlag, *klassenzuschlag, group discount, group surcharge, category discount, class surcharge",
  "remise groupe, remise categorie, sconto gruppo, sconto categoria",
);
export const FACTOR =
  /mark ?up|ricarico|fa[ck]tor|facteur|fattore|multi(?:pl|\b)|coeff|\b(?:rate|index|taux)\b|kurs\b/;
export const CURRENCY_HEADER =
  /^(?:curr|ccy|wa?e?hr|whg|devise|monnaie|valuta|divisa|waers)|currency|wahrung/;
const QUANTITY =
  /\bq(?:ty|te|ta|uant)|menge|anzahl|staffel|\bbreak|\btier|palier|scaglion|\bmoq|\bunit[eas]?\b|einheit|\bbas(?:e|is)\b|\b(?:per|pro|je|par|sets)\b|divis|^[\Wx]*\d[\d.,' ]*(?: ?[a-z.]{1,6})?$|%/;

export const TAX = /\b(?:vat|tax|ust|tva|iva)\b|mwst|steuer/;
const PAYMENT = /skonto|escompte.*(?:jour|paie|comptant)|anzahlung|acompte|acconto|deposit|advance/;
/** Only about prices: their group, their date, a note on them. */
const ABOUT =
  /gr(?:oup|upp)|categor|kategor|\bclass|klasse|date|datum|\bdata\b|stand$|^(?:price ?list|preisliste)$|^(?:valid|gultig)|(?:valid|gultig)\D*$|cent(?:re|er)|stelle$|request|anfrage|douan|\bmax\w*\W+(?:disc|rabat)|(?:note|info|reason|source|checked|change|gepruft)$/;
const OTHER_MATTER =
  /weight|gewicht|poids|peso|masse?\b|gew\b|\bkg\b|stock|lager|labst|^(?:werks|vkorg|bukrs|mandt|lgort)$|magazz|dispon|on hand|bestand|giacenz|availab|verfug|on order|annual|jahres|pack|\bvpe?\b|emball|confez|length|lange|longueur|lunghezza|efficien|wirkungs|rend[ei]m|backlash|play\b|spiel|\bjeu\b|gioco|toler|accura|genauig|pre[cz]is|friction|reib|pitch|steigung|temp[e.]|recycl|material|werkstoff|marg(?:in|e)|origin|country|land$|^pos|(?:\bno|nr|number|nummer|\bid|ean)\W*$/;

export function isAboutPrices(header: string): boolean {
  return ABOUT.test(header);
}

/** A weight, a stock level or a tax rate, even where it is given "per piece". */
export function isOtherMatter(header: string): boolean {
  return ABOUT.test(header) || OTHER_MATTER.test(header) || TAX.test(header);
}

export function isAdjustment(header: string): boolean {
  const isCharge = OTHER_CHARGE.test(header) && !/(?:\bno|nr|number)\W*$/.test(header);
  const isSurcharge =
    SURCHARGE.test(header) || MORE_SURCHARGES.test(header) || (header.includes("%") && METAL.test(header));
  return (
    FOR_A_GROUP.test(header) || ((DISCOUNT.test(header) || isSurcharge || isCharge) && !ABOUT.test(header))
  );
}

export function isFactor(header: string): boolean {
  if (!ANY_FACTOR.test(header) || OTHER_FACTOR.test(header))
    return !isOtherMatter(header) && FACTOR.test(header);
  return !TAX.test(header) && !/(?:date|datum|note|info)$/.test(header);
}

/** Whether a header that names no known column speaks of price, discount, quantity or unit. */
export function bearsOnPrice(header: string): boolean {
  return isAdjustment(header) || isFactor(header) || (!isOtherMatter(header) && QUANTITY.test(header));
}

export function isYes(cell: Value): boolean {
  return /^(?:x|y|yes|ja|oui|si|true|option\w*)$/.test(wordsOf(String(cell)));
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

const WORTH_READING =
  /[%¢]|(?:^|[^\d])\/|\d ?\+|\b(?:per|pro|je|par|pour|for|fur|ogni|pe|ab|from|des|da|min|ek|ttc|rp|ct|plus|zzgl|abzgl|rate)\b|partir|pr[ei]+[csxz]|cent|rappen|rabat|discount|remise|sconto|nachlass|surcharge|schlag|kauf|purchase|brutto|gross|in[ck]l|compr|fa[ck]t|multi|kurs|mtz/;
const PURCHASE =
  /(?:purchas\w+|buying|cost|einkaufs|einstands)\W?(?:price|preis|list)|\bek\b|d'achat|acquisto|^(?:purchase|einkauf|cost)$/;

function givesBasis(words: string, { namesPrice, currencies, inCents, bases, rest }: PriceWording): boolean {
  const isOfPrice = namesPrice || currencies.length > 0 || rest === "";
  // Not so "valid for 30 days".
  const isTelling = (basis: Basis): boolean =>
    !isPlain(basis) && (!!basis.unit || !/day|tag|jour|giorn|week|woch|mon/.test(rest));
  // Elsewhere "per 300 mm" is an accuracy, and "per 100" beside kg a weight.
  const isPerHundred = /\b(?:per|pro|je|par) [15]00+\b(?! ?[cm]m)/.test(words) && !/\bk?g\b/.test(rest);
  return (
    (bases.some(isTelling) && (isOfPrice || isPerHundred)) ||
    (inCents && (isOfPrice || /\b(?:[ie]n|le|au) (?:cent|ct|r)/.test(words))) ||
    (namesPrice &&
      /\b(?:per|pro|je|par) |\b100+\b|hundred|hundert|thousand|tausend|\b[tk](?:eur|chf)/.test(rest))
  );
}

function givesBreak(words: string, { namesPrice, quantityRange, rest }: PriceWording): boolean {
  if (!quantityRange || quantityRange.min <= 1 || quantityRange.max < Infinity) return false;
  return (
    namesPrice || rest === "" || /\d ?(?:st|p[icz])|\d[.,]\d\d\b/.test(words.replace(/\d+\.\d+\.\d+/, ""))
  );
}

/** A rate with one word at most before it, whatever that is, as in `Abbuono 5 % su tutto`. `100 %` says "all". */
const RATE = /^(?:[a-z-]+[.:]? )?[-+]? ?\d\d?(?:[.,]\d+)? ?%(?:$| (?:on|auf|sur?) )/;

function givesAdjustment(words: string, { namesPrice, rest }: PriceWording): boolean {
  const hasFigure = /\d/.test(rest);
  if (DISCOUNT.test(words) || SURCHARGE.test(words) || /\bmtz\b/.test(words))
    return hasFigure ? /\d ?%|\b0[.,]\d|\W\d+$/.test(words) : rest.length < 10;
  if (!hasFigure || TAX.test(words) || PAYMENT.test(words)) return false;
  const isShare = /%/.test(rest) && (namesPrice || (RATE.test(words) && !isOtherMatter(words)));
  const isOtherPrice = /(?:price|preis|prix|prezzo)\W+(?:\w{3} )?\d/.test(words);
  return (
    isShare ||
    isOtherPrice ||
    FACTOR.test(words) ||
    /(?:^[-+]|\b(?:less|minus|plus|abzgl|abzuglich|zzgl|moins|meno)\.? )[\d.,]+ ?(?:%|chf|eur|\p{Sc})/u.test(
      words,
    )
  );
}

const OF_OTHER_SUM = anyWord(
  "total*, *summe, gesamt*, freight, shipping, delivery, versand*, fracht*, porto, port, spedizione",
);

/** Whether a title or remark says something that could change a price, its currency aside. */
export function mayChangePrice(text: string): boolean {
  const words = wordsOf(text);
  if (includesTax(words) && !OF_OTHER_SUM.test(words)) return true;
  if (!WORTH_READING.test(words)) return false;
  const wording = readWording(text);
  const { role, namesPrice, rest } = wording;
  // A "Bruttopreisliste" is a list before the customer's discount.
  const isGross = role === "gross" && (namesPrice || rest === "") && !/bruttopreisliste/.test(words);
  return (
    isGross ||
    PURCHASE.test(words) ||
    [givesBasis, givesBreak, givesAdjustment].some((speaks) => speaks(words, wording))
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
