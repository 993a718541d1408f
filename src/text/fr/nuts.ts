import type en from "../en/nuts";
import type { WordList } from "../vocabulary";

export default {
  nut: "écrou(s)",
  preloaded: "précharg*, précontraint*",
  flange: "*bride*",

  // Materials
  plastic: "plastique*",
  brass: "laiton, cuivre",
  otherMetal: "acier, fonte, inox",
} satisfies WordList<keyof typeof en>;
