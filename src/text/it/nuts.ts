import type en from "../en/nuts";
import type { WordList } from "../vocabulary";

export default {
  nut: "chiocciola, chiocciole",
  nutCompound: "madrevite, madreviti",
  double: "doppia",
  preloaded: "precaric*",
  cylindrical: "*cilind*",

  // Materials
  plastic: "polimer*, poliammid*",
  bronze: "bronzo",
  brass: "ottone, rame",
  otherMetal: "acciaio, ghisa, alluminio",
} satisfies WordList<keyof typeof en>;
