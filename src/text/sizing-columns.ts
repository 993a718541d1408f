import de from "./de/sizing-columns";
import en from "./en/sizing-columns";
import fr from "./fr/sizing-columns";
import it from "./it/sizing-columns";
import { Vocabulary } from "./vocabulary";

/** Headers of duty cycles, load cases, own parts and motors. Within a meaning, the likeliest comes first. */
export const SIZING_HEADERS = new Vocabulary({ en, de, fr, it }, "space");
