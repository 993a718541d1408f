import de from "./de/list-columns";
import en from "./en/list-columns";
import fr from "./fr/list-columns";
import it from "./it/list-columns";
import { Vocabulary } from "./vocabulary";

/**
 * Headers of a price list, a quote's lines and a stock of bars. Within a meaning, the likeliest comes
 * first.
 */
export const LIST_HEADERS = new Vocabulary({ en, de, fr, it }, "space");
