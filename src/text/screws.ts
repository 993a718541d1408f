import de from "./de/screws";
import en from "./en/screws";
import fr from "./fr/screws";
import it from "./it/screws";
import { Vocabulary } from "./vocabulary";

/** What a line of a parts list says of a screw, and of the things around it. */
export const SCREW_WORDS = new Vocabulary({ en, de, fr, it });
