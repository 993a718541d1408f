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
  asPer: "selon, suivant",

  // Denials
  not: "non( pas)",
  ratherNot: "n'est pas, sauf, au lieu de",
  without: "sans",
  excluding: "exclus",
  notOrLead: "pas",
  required: "nécessa*",
  afterDenial: "de",
  notIncluded: "non compris*, non inclus*",
} satisfies WordList<keyof typeof en>;
