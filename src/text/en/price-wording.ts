export default {
  price: "price(s)",
  /** A header may begin with it, or have it in a compound. */
  priceStem: "price",
  otherPrice: "old, previous, former, last year, competito*, competiti*, total",
  purchase: "purchase, purchasing, buy, buying, cost(s)",
  gross: "gross",
  list: "list, catalog, retail, msrp, rrp",
  selling: "selling, sell",
  supplier: "supplier, vendor",
  customer: "sale(s), customer",
  net: "net",
  tax: "vat, tax(es)",
  withoutBeforeTax: "ex*, plus, without, before, not include",
  withoutAfterTax: "excl*, not included, extra",
  withBeforeTax: "inc*, with",
  withAfterTax: "incl*",
  per: "per",
  forEach: "for",
  /** As in `le mètre` and `al metro`. */
  article: "",
  priceUnit: "price unit, price basis, price einheit",
  anyUnit: "unit(s), uom",
  beforeDate: "from, until, to",
  from: "from, min(.)",
  over: "over, above",
  upTo: "up to, max(.)",
  under: "under, below",
  to: "to",
  and: "and, or",
  more: "more, up, above",
  cents: "(euro)cent(s), (euro)ct(s), pence",
  swissCents: "",
  free: "free( of charge), no charge, incl(.), included, inclusive",
  freeLine: "free of charge",
  incoterm: "exw, fca, fob, cif, dap, ddp, ex works",
  /** These say nothing that changes a price. */
  filler: `
    in, of, the, our, all, are, or, and, unit, each, m, meter, piece, pcs, base, basis, standard, regular,
    current, new, valid, as, average, avg, landed, approx, see note, q1, q2, q3, q4`,
  month: `
    jan(uary), feb(ruary), mar(ch), apr(il), may, jun(e), jul(y), aug(ust), sep(tember), oct(ober),
    nov(ember), dec(ember)`,
  /** In a price's header, one of these is more than a label: a count, a pack, a unit, or what the price includes. */
  altersPrice: `
    c, h, k, m, p, t, x, (k)g, lb(s), yd, with, plus, min, max, bar, lot, case, set, ten, doz, keur, kchf,
    kusd, incl*, mill*, pay*, paid*, length*, obsol*, addition*, pair*, box*, cart*, pac*, pal*, roll*,
    kilo*, ton*, bag*, yard*, diff*, marg*, targe*`,
  /** A remark without one of these cannot change a price, and is not read further. */
  worthReading: `
    from, min, ct, plus, rate, *pric*, *cent*, *discount*, *surcharge*, *purchase*, *gross*, *incl*,
    *fact*, *multi*`,
  purchaseBeforePrice: "purchase*, purchasi*, buying, cost",
  purchaseRemark: "",
  purchaseAlone: "purchase, cost",
  grossPriceList: "",
  period: "*day*, *week*, *mon*",
  scale: "*hundred*, *thousand*, keur*, kchf*",
  /** As in `5 % on everything`. */
  on: "on",
  plusOrMinus: "less, minus, plus",
  surchargeCode: "",
  payment: "*deposit*, *advance*",
  cashDiscount: "",
  paymentTerm: "",
  /** A cell that begins so marks a price as gross, or as a purchase price. */
  grossMark: "incl, gross",
  grossLetters: "b",
  quantity: "quantit*, qty*",
  inStock: "*stock*, *immedi*",
  /** How a delivery time's unit begins. */
  weeks: "w",
  months: "m",
};
