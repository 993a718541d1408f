import de from "./de/nuts";
import en from "./en/nuts";
import fr from "./fr/nuts";
import it from "./it/nuts";
import { Vocabulary } from "./vocabulary";

/** Nuts, their forms and their materials. */
export const NUT_WORDS = new Vocabulary({ en, de, fr, it });
