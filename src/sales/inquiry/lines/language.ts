import { type Language, LANGUAGES } from "../../../core";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";

const TYPICAL = LANGUAGES.map(
  (language) => new RegExp(`^${LETTER_WORDS.inLanguage(language).pattern("typical")}$`),
);

/** The word is tried with its accents first, since only they tell "pièces" from "pieces". */
function languageOf(word: string): Language | undefined {
  const [typed, normalized] = [word, normalize(word)].map(
    (spelling) => LANGUAGES[TYPICAL.findIndex((typical) => typical.test(spelling))],
  );
  return typed ?? normalized;
}

/** The inquiry's language, where its words leave little doubt. */
export function guessLanguage(inquiry: string): Language | undefined {
  const found = (inquiry.toLowerCase().match(/\p{L}+/gu) ?? []).map(languageOf);
  const counts = LANGUAGES.map((language) => found.filter((each) => each === language).length);
  const [most = 0, second = 0] = [...counts].sort((a, b) => b - a);
  return most >= 3 && most >= 2 * second ? LANGUAGES[counts.indexOf(most)] : undefined;
}
