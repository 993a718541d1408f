import type en from "../en/grammar";
import type { WordList } from "../vocabulary";

export default {
  with: "avec",
  and: "et",
  or: "ou",
  bound: "au moins, au plus",
  for: "pour",
  of: "de",
  amountsTo: "de",
  madeOf: "en",
  per: "par",

  // Denials
  not: "non( pas)",
  ratherNot: "n'est pas, sauf, au lieu de",
  without: "sans",
  excluding: "exclus",
  notOrLead: "pas",
  required: "nécessa*",
} satisfies WordList<keyof typeof en>;
