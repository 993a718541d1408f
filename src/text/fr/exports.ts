import type en from "../en/exports";
import type { WordList } from "../vocabulary";

export default {
  maker: "fabricant, marque",
  pieceCode: "unité(s), barre",
  floatingEnd: "côté libre",
  fixedEnd: "côté fixe",
  timeUnit: "jours, semaines",
  perEnd: "par bout, par extrémité, par côté",
} satisfies WordList<keyof typeof en>;
