import de from "./de/csv-headings";
import en from "./en/csv-headings";
import fr from "./fr/csv-headings";
import it from "./it/csv-headings";
import { Vocabulary } from "./vocabulary";

/** Headings that tell whether `1.10` in a CSV file is a quantity or a name. */
export const CSV_HEADINGS = new Vocabulary({ en, de, fr, it }, "space");
