import type en from "../en/exports";
import type { WordList } from "../vocabulary";

export default {
  maker: "Hersteller, Herstellername, Herstellercode, Marke, Fabrikat",
  pieceCode: "Einheit(en), Stange, Stg",
  floatingEnd: "loslager*, losseite",
  fixedEnd: "festlager*, festseite",
  timeUnit: "tage, wochen",
  perEnd: "je ende, pro ende, je seite, pro seite, ein ende, einseitig, je spindelende, pro spindelende",
} satisfies WordList<keyof typeof en>;
