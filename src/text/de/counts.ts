import type en from "../en/counts";
import type { WordList } from "../vocabulary";

export default {
  pieces: "stück, stck, stk, st",
  notPieces: "st 37, st 50, st 52, st 60",
  sets: "sätze",
  dozen: "dutzend",
  holding: "zu, mit, je",
  quantity: "menge, anzahl, stückzahl",
  numberSign: "nr",
  numberSignInName: "nr.",
  each: "je, jeweils",

  // Numbers
  one: "ein, eine, einen",
  two: "zwei",
  three: "drei",
  four: "vier",
  five: "fünf",
  six: "sechs",
  seven: "sieben",
  eight: "acht",
  nine: "neun",
  ten: "zehn",
  eleven: "elf",
  twelve: "zwölf",
  double: "doppel",
  several: "mehr",

  // Units
  runningMetre: "lfm",
  inch: "zoll",
  turn: "umdr*, u",
  about: "ca.",
  inYear: "baujahr, seit",
} satisfies WordList<keyof typeof en>;
