import de from "./de/exports";
import en from "./en/exports";
import fr from "./fr/exports";
import it from "./it/exports";
import { Vocabulary } from "./vocabulary";

/**
 * The headers and codes of ERP exports. Only `QUOTE.LIST` and the pane's proposal of roles use them, so a new word
 * moves no answer of a list that is given directly. Within a meaning, the likeliest comes first.
 */
export const EXPORT_WORDS = new Vocabulary({ en, de, fr, it }, "anyMarks");
