export default {
  cut: "cut(ting), sawing",
  machining: "machining, ends",
  assembly: "assembly, assembling",
  backlash: "backlash",
  /** An item that we cannot read may be meant for the charge if it has one of these. */
  likeCut: "saw*",
  likeMachining: "",
  likeAssembly: "asemb*, assemb*, *mounting",
  likeBacklash: "*backl*",
  charge: "charge(s), fee(s), cost(s), price, surcharge, service, flat rate",
  per: "per",
  perWhat: "cut, piece",
  for: "for",
  accuracy: "accuracy, class",
  /** These make a row an article of its own, as in `Cutting oil` or `Wiper for KGT 16x5`. */
  goods: `
    oil(s), fluid(s), disc(s), disk(s), blade(s), wheel(s), tool(s), kit(s), set(s), paste(s), plate(s),
    sleeve(s), aid(s), grease(s), wiper(s), bearing(s), housing(s), bracket(s), cover(s), holder(s),
    cutter(s), instruction(s), manual(s), on( )site(s), on-site(s)`,
  accessoryFor: "for",
  screwOrNut: "*nut*, *screw*",
  screw: "screw",
  nut: "nut",
  left: "lh*, left*",
  /** Said of a screw, in a row or in an inquiry. */
  machined: "*machined*, *machining*",
  /** Beside a screw's or a nut's name, these do not make it another item. */
  besideItem:
    "bar(s), shaft, rod, stock, spare, replacement, single, standard, per, by, metre, meter, m, tbi, motion, conti, eichenberger, wmh, herion",
  /** With a length, these name a screw together with its nut. */
  screwWithNut: "assembly, complete, set, kit",
  ditto: "dito, ditto, same",
};
