import de from "./de/header-classes";
import en from "./en/header-classes";
import fr from "./fr/header-classes";
import it from "./it/header-classes";
import { Vocabulary } from "./vocabulary";

/** What a header says of a column that is not read: whether it may change a price, and how. */
export const HEADER_WORDS = new Vocabulary({ en, de, fr, it }, "anyMarks");
