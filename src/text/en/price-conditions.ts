export default {
  customerClass: "oem, dealer*, reseller*, wholesale*, distributor*, customer*, key account",
  everyone: "all, all customers, any, everyone, standard, std, default, general, list, none, n a",
  company: "ltd, llc, inc, plc, corp, bv",
  onlyFor: "only, exclusive*",
  specialPrice: "special price*, contract price*, promo*",
  retired: "inactive, obsolete, expired, blocked, old",
  quantityBreak: "break, tier, bulk",
  stainless: "stainless",
  left: "lh, left, lefthand*",
  right: "rh, right, righthand*",
  /** Only in a column of hands. */
  leftLetter: "l",
  rightLetter: "r",
  besideHand: "hand, handed, thread, only",
  /** With one of these a hand is not the row's, as in `auch links lieferbar` and `bearing seat left`. */
  otherHand: "also, available, request, option*, not, end, side, seat",
  eitherHand: "both, any, either, n a, none",
  tax: "vat, tax, taxes, gst",
  included: "inc, incl*, contain*",
  withTax: "with vat, with tax",
  excluded: "ex, exc, excl*, plus, without, net",
  negation: "not, no, nothing",
  gross: "gross",
  grossPrice: "gross, gross price*",
  net: "net",
  /** Tax that is in one of these is not in the prices. */
  otherSum: "total*, freight, shipping, delivery",
};
