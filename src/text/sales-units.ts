import de from "./de/sales-units";
import en from "./en/sales-units";
import fr from "./fr/sales-units";
import it from "./it/sales-units";
import { Vocabulary } from "./vocabulary";

/**
 * What goods are priced and packed in. Pieces, numbers and packs are looked up whole, so write each form
 * out.
 */
export const SALES_UNITS = new Vocabulary({ en, de, fr, it }, "space");
