import de from "./de/case-columns";
import en from "./en/case-columns";
import fr from "./fr/case-columns";
import it from "./it/case-columns";
import { Vocabulary } from "./vocabulary";

/** Headers that a table of load cases has beside those of load and speed. Only the pane reads them. */
export const CASE_HEADERS = new Vocabulary({ en, de, fr, it }, "space");
