import type en from "../en/counts";
import type { WordList } from "../vocabulary";

export default {
  pieces: "pièce(s), unité(s)",
  dozen: "douzaine(s)",
  holding: "à, de",
  quantity: "qté, quantité",
  position: "poste",
  numberSign: "n°",
  each: "chacun(e)",

  // Numbers
  one: "un, une",
  two: "deux",
  three: "trois",
  four: "quatre",
  five: "cinq",
  seven: "sept",
  eight: "huit",
  nine: "neuf",
  ten: "dix",
  eleven: "onze",
  twelve: "douze",
  single: "simple",

  // Units
  metre: "mètre(s)",
  runningMetre: "ml",
  inch: "pouce(s)",
  turn: "tour*, tr",
  about: "env.",
  inYear: "depuis, en",
} satisfies WordList<keyof typeof en>;
