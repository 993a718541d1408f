import { choiceOf } from "../input/choice";

/** The languages of a quote, in the order of a `Phrase`. */
export const LANGUAGES = ["en", "de", "fr", "it"] as const;
export type Language = (typeof LANGUAGES)[number];

export type Phrase = readonly [en: string, de: string, fr: string, it: string];

export function inLanguage(phrase: Phrase, language: Language): string {
  return phrase[LANGUAGES.indexOf(language)]!;
}

export const readLanguage = choiceOf(LANGUAGES, {
  en: "english englisch anglais inglese",
  de: "german deutsch allemand tedesco",
  fr: "french französisch français francese",
  it: "italian italienisch italien italiano",
});
