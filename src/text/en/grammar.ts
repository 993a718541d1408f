export default {
  with: "with",
  including: "w/, incl*, plus",
  and: "and",
  /** A lone letter may be a code's, so it counts only in some places. */
  andLetter: "",
  or: "or, vs",
  orLetter: "",
  optionally: "optional(ly), alternativ*",
  /** As in "2 to 8 mm". */
  upTo: "to",
  /** Beside a number, it gives a bound and not a value. */
  bound: "min(.), max(.), minimum, maximum, at least, at most, more than, less than, up to, or more, or less",
  for: "for",
  fits: "fit(s)",
  madeFor: "to fit, to suit",
  of: "of",
  /** Between a label and its number, as in "lead of 5 mm". */
  amountsTo: "of, is",
  madeOf: "of",
  per: "per",
  article: "a, an",

  // Denials
  not: "not",
  ratherNot: "isn(')t, aren(')t, never, neither, nor, except, instead of, rather than",
  without: "without, w/o",
  excluding: "excl, excluding, exclusive( of)",
  no: "no",
  noAsAnswer: "none, false",
  /** "Pas" is the lead too, so it denies only before certain words. */
  notOrLead: "",
  required: "requi*, needed, wanted",
};
