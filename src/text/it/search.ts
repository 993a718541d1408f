import type en from "../en/search";
import type { WordList } from "../vocabulary";

export default {} satisfies WordList<keyof typeof en>;
