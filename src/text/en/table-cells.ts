export default {
  sureTotal: "∑, σ",
  /** As in `subtotal`. */
  beforeTotal: "grand, sub",
  total: "total(s)",
  /** Like `total`, these may also begin a name, as in `Total stroke press`. */
  maybeTotal: "sum",
  afterTotal: `
    of, all, net(t), gross, incl, excl, vat, chf, eur, usd, amount, price, qty, quantity, pcs, pieces,
    items, pos, time, cycle`,
  units: "unit(s)",
  unitsHeader: "unit, uom",
  thousands: "*thousand*",
  perCent: "pct, per( )cent",
  /** No table calculates with these, though they come in pounds or in per cent. */
  neverCalculated: "*weight*, *efficien*, *humid*, *discount*, *marg*",
  yes: "x, y, yes, true",
  yesInShort: "1",
  true: "",
  no: "n, no, false",
  noInShort: "0",
  false: "",
  optional: "option*",
  /** An argument or an option that is TRUE or FALSE takes these. */
  on: "yes, y, 1, x, on",
  off: "no, n, 0, off",
  none: "none",
  unlimited: "∞, unlimited, any",
  fixed: "fix(ed), rigid",
  supported: "supported, simple, pinned, pivot(ed), floating",
  free: "free",
  and: "and",
};
