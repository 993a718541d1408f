import de from "./de/work";
import en from "./en/work";
import fr from "./fr/work";
import it from "./it/work";
import { Vocabulary } from "./vocabulary";

/** Work and goods that cost money, which a quote must not promise without a price. */
export const WORK_WORDS = new Vocabulary({ en, de, fr, it });
