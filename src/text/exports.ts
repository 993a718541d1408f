import de from "./de/exports";
import en from "./en/exports";
import fr from "./fr/exports";
import it from "./it/exports";
import { Vocabulary } from "./vocabulary";

/** What `QUOTE.LIST` reads in an ERP export. A new word moves no answer of a list that is given directly. */
export const EXPORT_WORDS = new Vocabulary({ en, de, fr, it }, "anyMarks");
