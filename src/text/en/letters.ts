export default {
  /** Words that only this language has, and so show the inquiry's language. */
  typical: "please, quote, regards, pieces, with, without, screw(s), nut(s), length, dear",
  farewell: `(with )kind regards, (with )best regards, (with )warm regards, (with )kind wishes,
    (with )best wishes, (with )warm wishes, regards, (yours )sincerely, (yours )faithfully`,
  freight: "freight*, shipping*, carriage*, transport*",
  packing: "packing*, packaging*",
  /** Courtesy, haste and grammar, and the names of what any screw has. */
  insignificant: `please, thank(s), urgent*, asap, its, all, the, see, our, your, both, each, one, according,
    attached, rev, included, customer, pcs, piece(s), end(s), nut(s), thread(s), lead, pitch, length,
    standard`,

  // Wishes
  screwOnly: "*screw(s) only, *shaft(s) only, *spindle(s) only",
  complete: "complet*",
  ends: "end(s)",
  drawing: "drawing(s)",
  machined: "*machined*, *machining*",
  assembled: "*assembl*",
  reducedBacklash: "reduced backlash, low backlash",
  backlash: "backlash, play",
  zero: "zero, anti",
  backlashFree: "backlash free",
  /** Other words that a wish is made of. */
  partOfWish: "class*, end*, only, reduced, backlash*, zero",

  // The headers of a table
  positionColumn: "line, item no",
  quantityColumn: "pcs, pieces",
  unitColumn: "unit, uom",
  lengthColumn: "l, length",
  handColumn: "(thread )hand, (thread )direction, rh lh, lh rh, rl, lr",
  priceColumn: "*price*, *amount*",
  /** It heads the articles in some tables, and their running numbers in others. */
  itemColumn: "item",
  /** As in "Qty per box". */
  perPack: "per",
  leftLetter: "l",
  rightLetter: "r",
  total: "(sub)(grand )total, sum",
};
