import de from "./de/grammar";
import en from "./en/grammar";
import fr from "./fr/grammar";
import it from "./it/grammar";
import { Vocabulary } from "./vocabulary";

/** Small words that join, deny or point to others. */
export const GRAMMAR_WORDS = new Vocabulary({ en, de, fr, it });
