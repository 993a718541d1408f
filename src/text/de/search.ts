import type en from "../en/search";
import type { WordList } from "../vocabulary";

export default {
  ball: "kugelgewindetrieb",
  polymer: "steilgewinde",
  trap: "trapezgewinde",
  flange: "flanschmutter",
  cylindrical: "zylindrisch",
  threaded: "einschraubmutter",
  block: "blockmutter",
} satisfies WordList<keyof typeof en>;
