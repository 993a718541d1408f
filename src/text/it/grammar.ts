import type en from "../en/grammar";
import type { WordList } from "../vocabulary";

export default {
  with: "con",
  andLetter: "e",
  or: "oppure",
  orLetter: "o",
  upTo: "a",
  bound: "almeno, minimo, massimo",
  for: "per",
  of: "di",
  amountsTo: "di, da",
  madeOf: "in",
  per: "a, al",

  // Denials
  not: "non",
  ratherNot: "invece di, anziché, tranne",
  without: "senza",
  required: "richiest*",
} satisfies WordList<keyof typeof en>;
