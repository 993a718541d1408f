import items from "./list-items";

export default {
  /** Words that only this language has, and so show the inquiry's language. */
  typical: "please, quote, regards, pieces, with, without, screw(s), nut(s), length, dear",
  farewell: `(with )kind regards, (with )best regards, (with )warm regards, (with )kind wishes,
    (with )best wishes, (with )warm wishes, regards, (yours )sincerely, (yours )faithfully`,
  /** A farewell only where it is the whole line. */
  farewellAlone: "cheers, (many )thanks, thank you, best, br, rgds",
  freight: "freight*, shipping*, carriage*, transport*",
  packing: "packing*, packaging*",
  /** Courtesy, haste and grammar, and the names of what any screw has. */
  insignificant: `please, thank(s), urgent*, asap, its, all, the, see, our, your, both, each, one, according,
    attached, rev, included, customer, pcs, piece(s), end(s), nut(s), thread(s), lead, pitch, length,
    long, standard, off, spares`,

  // Wishes
  screwOnly: "*screw(s) only, *shaft(s) only, *spindle(s) only",
  complete: "complet*",
  ends: "end(s)",
  oneEnd: "one end, single end, one side, 1 end, drive end only, fixed end only",
  drawing: "drawing(s), dwg, drg",
  machined: items.machined,
  assembled: "*assembl*",
  reducedBacklash: "reduced backlash, low backlash",
  backlash: "backlash, play",
  zero: "zero, anti",
  backlashFree: "backlash free",
  /** Other words that a wish is made of. */
  partOfWish: "class*, end*, only, reduced, backlash*, zero",
  /** Unlike other compounds, these ask for nothing but the usual nut. */
  plainNutCompound: "ballnut(s)",
  asPer: "to, as, per, acc*",
  /** The beginning of "unmachined" and "ungehärtet". */
  un: "un",
  /** May stand between a denial and what it denies. */
  afterDenial: "a, an, any, the, end(s), be",
  notIncluded: "not included, by (the )customer*",

  // Around an item
  /** Stands before a quantity, and says nothing of the item. */
  leadIn: "and, plus, also, matching, to match, we need, we require, please quote( for)",
  priceFor: "(your )(best )price(s) for, (your )(best )price(s) on, pricing for, quotation for",
  asAlternative: "alternative(ly), option(al)(ly), or",
  cutOnly: "(only )cut to length( only), cut only, only cut, plain ends",
  /** A sentence with one of these asks for the item that follows. */
  wanting: "also, please, quote, like, want, add",
  /** May end such a sentence. */
  toQuote: "too, as well",
  /** The shapes of a nut without a flange. */
  roundNut: "round, cylind*, cyl",
  hexNut: "hex*",
  squareNut: "square",
  /** As in a row's "max. 4000 mm". */
  longest: "max(imum), up to",
  /** After "a", it gives no number. */
  roughCount: "few, couple",
  spare: "spare(s), replacement",
  bar: "bar(s), rod(s), lengths( of)",
  /** The list's word for a screw without its nut. */
  bareScrew: "shaft(s), spindle(s)",
  filler: "overall, each",
  /** Says which kind of a listed item is meant, which its code says too. */
  kindOfGoods: "fixed, floating, simple, side, unit(s), block(s), jaw, type, size, cost(s), charge(s)",
  /** In the text of a listed screw or nut, these do not make it a special article. */
  usualOfScrew: "steel, carbon, cut, din, iso, assy, rolled, round, hex(agon), brass, pom, plastic",
  /** As in "4 nuts to suit". */
  matching: "to suit, to match, matching, suitable, for (the )above, for them, for it",
  betweenBores: "to, and",
  measureLabel: "bore(s), size, type, dia(meter)",
  articleLabel: "art(icle), part no, part number, item no, p/n, sku, material no",
  numberLabel: "no, number",
  yours: "your",
  ours: "our, my",
  revision: "rev(ision), issue",
  /** As in "2 sets BK12/BF12". */
  setOfItems: "set(s), kit(s)",
  pair: "pair(s)",
  /** As in "same as above, but 600 mm". */
  sameAs: "same( as), as, like, ditto, dito",
  above: "above, before",
  first: "(the )first",
  but: "but, only, except",

  // The order as a whole
  reference: "rfq, inquiry, enquiry, ref(erence), request for quot*, project",
  deliveryWish: "deliver*, lead time, dispatch*, ship by",
  please: "please",
  needed: "need*, requir*",
  when: "asap, urgent*, week(s), cw, before, until, latest, by the end, end of, immediate*",
  beforeDate: "by, in, on, within",
  /** A quote prints such a word before its terms by itself. */
  termsLabel: "delivery( terms), payment( terms), terms of delivery, terms of payment",
  deliveryTerms:
    "exw, fca, dap, ddp, cpt, cip, cif, fob, ex works, carriage paid, free delivery, free shipping, incoterm*",
  paymentTerms: "payment*, net 14, net 30, net 45, net 60, net 90, days net",
  discount: "discount*, rebate*",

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
