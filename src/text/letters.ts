import de from "./de/letters";
import en from "./en/letters";
import fr from "./fr/letters";
import it from "./it/letters";
import { Vocabulary } from "./vocabulary";

/** What an inquiry says around the names of its parts. */
export const LETTER_WORDS = new Vocabulary({ en, de, fr, it });
