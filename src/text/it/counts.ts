import type en from "../en/counts";
import type { WordList } from "../vocabulary";

export default {
  pieces: "pz, pezzo, pezzi, unità",
  dozen: "dozzina, dozzine",
  holding: "da, di",
  quantity: "q(.)tà('), quantità, pz",
  position: "posizione",
  numberSign: "n",
  each: "ciascuno, ciascuna",

  // Numbers
  one: "uno, una",
  two: "due",
  three: "tre",
  four: "quattro",
  five: "cinque",
  six: "sei",
  seven: "sette",
  eight: "otto",
  nine: "nove",
  ten: "dieci",
  eleven: "undici",
  twelve: "dodici",
  double: "doppio",
  several: "più",

  // Units
  metre: "metro, metri",
  runningMetre: "mt",
  metresBefore: "mt",
  inch: "pollice, pollici",
  turn: "giro*",
  inYear: "dal, nel",
} satisfies WordList<keyof typeof en>;
