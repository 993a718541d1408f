import de from "./de/export-headers";
import en from "./en/export-headers";
import fr from "./fr/export-headers";
import it from "./it/export-headers";
import { Vocabulary } from "./vocabulary";

/** What the pane knows an ERP export's columns by, to propose their roles. Within a meaning, the likeliest comes first. */
export const EXPORT_HEADERS = new Vocabulary({ en, de, fr, it }, "anyMarks");
