import de from "./de/price-conditions";
import en from "./en/price-conditions";
import fr from "./fr/price-conditions";
import it from "./it/price-conditions";
import { Vocabulary } from "./vocabulary";

/** What a cell or a note says of whom and what a price is for: a customer, a hand, a steel, tax. */
export const CONDITION_WORDS = new Vocabulary({ en, de, fr, it }, "anyMarks");
