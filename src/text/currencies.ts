import de from "./de/currencies";
import en from "./en/currencies";
import fr from "./fr/currencies";
import it from "./it/currencies";
import { Vocabulary } from "./vocabulary";

/** The names and signs of currencies, by their ISO code. */
export const CURRENCY_NAMES = new Vocabulary({ en, de, fr, it }, "space");
