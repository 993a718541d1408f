import de from "./de/option-values";
import en from "./en/option-values";
import fr from "./fr/option-values";
import it from "./it/option-values";
import { Vocabulary } from "./vocabulary";

export const OPTION_WORDS = new Vocabulary({ en, de, fr, it }, "space");

/** The other words for an option's value, as `choiceOf` takes them. */
export function optionSynonyms(meaning: keyof typeof en): string {
  return OPTION_WORDS.entries(meaning).join(" ");
}
