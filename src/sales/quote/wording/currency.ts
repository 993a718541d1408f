import { wordsOf } from "../../../input/table";
import { CURRENCY_NAMES } from "../../../text/currencies";

const CODES =
  "chf eur usd gbp jpy cny sek nok dkk pln czk huf cad aud nzd inr twd krw sgd hkd thb mxn brl zar try ron ils aed sar rub uah bgn isk myr idr php vnd";
const CODE_OF = new Map(
  CURRENCY_NAMES.meanings.flatMap((code) =>
    CURRENCY_NAMES.entries(code).map((name) => [wordsOf(name), code]),
  ),
);
/** Several currencies share these signs, so a code beside one decides. */
const SHARED_SIGNS: Readonly<Record<string, RegExp>> = { $: /D$|MXN|BRL/, "¥": /CNY/, kr: /K$/ };
const WORDS = [...CODES.split(" "), ...CODE_OF.keys()].filter((word) => /^\p{L}+$/u.test(word));

/** In the words of a text. The currency is the second group. */
export const CURRENCY = new RegExp(
  `(^|\\P{L}|(?=\\p{Sc}))((?:${WORDS.join("|")})(?!\\p{L})|(?:us|r)?\\p{Sc})`,
  "gu",
);

/** `CHF` for `Fr.`, `EUR` for `€`. */
export function currencyCode(word: string): string {
  const key = wordsOf(word).replace(/[. ]/g, "");
  return CODE_OF.get(key) ?? key.toUpperCase();
}

/** The different currencies among these words and signs. */
export function currenciesOf(words: Iterable<string>): string[] {
  const all = [...new Set(words)];
  const isSettled = (word: string): boolean =>
    all.some((other) => SHARED_SIGNS[word]?.test(other.toUpperCase()) && other !== word);
  return [...new Set(all.filter((word) => !(word.length < 3 && isSettled(word))).map(currencyCode))];
}
