import type en from "../en/exports";
import type { WordList } from "../vocabulary";

export default {
  maker: "produttore, marca",
  pieceCode: "unità",
  perEnd: "per estremità, per lato, per codolo",
} satisfies WordList<keyof typeof en>;
