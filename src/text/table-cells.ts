import de from "./de/table-cells";
import en from "./en/table-cells";
import fr from "./fr/table-cells";
import it from "./it/table-cells";
import { Vocabulary } from "./vocabulary";

/** The words in the cells of any table or argument: totals, units, yes and no, and mountings. */
export const CELL_WORDS = new Vocabulary({ en, de, fr, it }, "space");
