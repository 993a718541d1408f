import type en from "../en/exports";
import type { WordList } from "../vocabulary";

export default {
  maker: "produttore, marca",
  pieceCode: "unità, barra",
  floatingEnd: "lato libero, lato mobile",
  fixedEnd: "lato fisso",
  timeUnit: "giorni, settimane",
  perEnd: "per estremità, per lato, per codolo",
} satisfies WordList<keyof typeof en>;
