import de from "./de/list-items";
import en from "./en/list-items";
import fr from "./fr/list-items";
import it from "./it/list-items";
import { Vocabulary } from "./vocabulary";

/** The items of a price list that are no parts: cutting, machining and other charges. */
export const ITEM_WORDS = new Vocabulary({ en, de, fr, it }, "space");
