import de from "./de/price-wording";
import en from "./en/price-wording";
import fr from "./fr/price-wording";
import it from "./it/price-wording";
import { Vocabulary } from "./vocabulary";

/** The words around a price, in a header, a title, a remark or its own cell. */
export const PRICE_WORDS = new Vocabulary({ en, de, fr, it }, "space");
