import de from "./de/search";
import en from "./en/search";
import fr from "./fr/search";
import it from "./it/search";
import { Vocabulary } from "./vocabulary";

/** The words by which a search finds a kind of screw or a style of nut. They are indexed as they stand, so they have no marks. */
export const SEARCH_WORDS = new Vocabulary({ en, de, fr, it });
