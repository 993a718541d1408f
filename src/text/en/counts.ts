export default {
  pieces: "pc(s), piece(s), pce(s), unit(s), off, ea",
  /** In a name these count nothing, as in "1605 unit" and "500 St 52". */
  notPieces: "unit, st(.) steel",
  sets: "set(s), pack",
  dozen: "dozen",
  /** As in "2 boxes of 100". */
  holding: "of, with",
  quantity: "qty, quantity",
  position: "pos, position",
  item: "item, line",
  numberSign: "no",
  /** In a name it counts only with its point. */
  numberSignInName: "no.",
  /** The number before it is a count, even right after a size, as in "Tr8x2,4 start". */
  counted: "start, pcs",
  each: "each",

  // Numbers
  one: "one",
  two: "two",
  three: "three",
  four: "four",
  five: "five",
  six: "six",
  seven: "seven",
  eight: "eight",
  nine: "nine",
  ten: "ten",
  eleven: "eleven",
  twelve: "twelve",
  single: "single",
  double: "double, dual, twin",
  triple: "triple",
  quadruple: "quad(ruple)",
  several: "multi(ple), quad",

  // Units
  metre: "m, meter(s), metre(s)",
  runningMetre: "",
  /** Stands before its number. */
  metresBefore: "",
  inch: "in, inch(es)",
  foot: "ft, foot, feet",
  turn: "rev*, turn*, rot*",
  turns: "turns, rev*",
  otherUnit: "euro(s), step(s), deg*",
  about: "approx., max.",
  inYear: "since, from, in, year",
};
