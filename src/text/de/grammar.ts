import type en from "../en/grammar";
import type { WordList } from "../vocabulary";

export default {
  with: "mit",
  including: "inkl*, samt",
  and: "und",
  or: "oder, bzw",
  optionally: "wahlweise",
  upTo: "bis",
  bound: "mind(.), mindestens, höchstens, maximal, minimal, bis zu",
  for: "für",
  madeFor: "passend zu",
  amountsTo: "von",
  madeOf: "aus",
  per: "pro",

  // Denials
  not: "nicht, kein(e), keinem, keinen, keiner, keines",
  ratherNot: "weder, (an)statt, anstelle( von), außer",
  without: "ohne",
  excluding: "exkl, exklusive",
  noAsAnswer: "nein",
  required: "erforderlich*, benötigt*, nötig*, gewünscht*",
} satisfies WordList<keyof typeof en>;
