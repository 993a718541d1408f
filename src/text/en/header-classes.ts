export default {
  groupDiscount: "group discount, group surcharge, category discount, class surcharge",
  factor: "*factor*, *multipli*, coef*, material index, alloy index, metal index",
  /** With one of these, a factor is not one on the price. */
  technicalFactor: "weight, friction, safety, load, speed, dn, temp*, therm*, expansion, co2, factory, stock",
  dateOrNote: "date, note, info",
  /** These only describe prices: their group, their date, a note on them. */
  aboutPrices: "*group*, *categor*, class*, *date*, *center*, *request*",
  aboutPricesAtEnd: "note, info, reason, source, checked, change",
  priceList: "price( )list",
  valid: "valid",
  afterMaximum: "disc",
  discount: "*discount*, *rebate*, disc, red., *reduction*, *allowance*, off",
  /** These count in a remark too. */
  surcharge: "*surcharge*, *uplift*, *supplement*",
  surchargeInHeader: `
    surch, upcharge, adder, levy, add on, alloy charge, material charge, energy charge, cutting charge,
    metal charge`,
  /** With a % sign it is a surcharge. */
  metal: "material, alloy, metal",
  fee: `
    fee(s), extra(s), bonus, promo*, offer, special, handling, freight, *cost(s), *min*( )charge*,
    *increase*, *adjust*, *set( )up*`,
  tax: "vat, tax",
  otherSubject: `
    *weight*, *mass, kg, *stock*, *on hand*, *availab*, *on order*, *annual*, *pack*, *length*, *efficien*,
    *backlash*, *play, *toler*, *accura*, *precis*, *friction*, *pitch*, *tempe*, *temp.*, *recycl*,
    *material*, *margin*, *origin*, *country*`,
  otherSubjectAlone: "",
  otherSubjectAtStart: "pos",
  otherSubjectAtEnd: "",
  numberAtEnd: "*number, no",
  identifierAtEnd: "id, *ean",
  rate: "*mark( )up*, *factor*, *multi, *multipl*, *coeff*, rate, index",
  quantity: "qty*, quant*",
  breakOrBasis: "break*, tier*, moq*, unit(s), basis, base, per, sets, *divis*",
  pieces: "pcs, pieces, count, content, contents, for",
  markup: "mark up, margin",
  currency: "*currency*",
  currencyAtStart: "curr, ccy",
  purchase: "*purchase*, *cost*, *supplier*",
  unitPrice: "unit*, each",
  remark: "*note*, *info*",
  customer: "customer*, cust, sold to, sales code, applies to, valid for, only for",
  /** With one of these it is the customer's own number for the item, or a text for customers to read. */
  customersDetail: `
    item, part, sku, product, drawing, description, note*, comment*, remark*, rating, review*, service,
    stock, count, days, time, last`,
  /** It may group the items or the customers. Only its cells tell. */
  priceGroup: `
    price group, price list, price class, price category, price level, company, discount group, channel,
    sales type, account`,
  supplier: "supplier*, vendor*, source, maker, manufacturer, brand",
  validity: "valid*, effective, expir*, start date, starting date, end date, ending date, period*",
  /** A second description, which may make the row another item. */
  variant: "variant*, version*, name 2, description 2, additional description",
  property: "finish, coating, accuracy, precision*, length, maker, manufacturer, brand",
  market: "region*, country, market, zone",
  year: "year",
  /** With one of these, a property or a market makes no separate offer. */
  noOffer: "origin*, max*, stock",
  hand: `
    hand, handed*, thread hand, hand of thread, direction, thread direction, rh lh, lh rh, r l, l r,
    right left, left right`,
  thread: "thread",
  amount: "amount",
  sum: "",
  value: "valu",
  beforeAmount: "net( ), position*",
  /** Their numbers may look like a rate or a basis, and are neither. */
  statistic: "*total*, *turnover*, *invent*, *page*, *thick*, *duty*, *customs*, *co2*",
  statisticAtStart: "bin, box, line, sort, wt, vol",
  /** Their numbers may be near 1, and are no factor. */
  measure: `
    *version*, rev*, index, dia*, *radius, width, height, depth, size, lead, ball*, density, torque,
    inertia, rating, time, hours, roughness, straightness, chapter, steel, grade, iso, ra, rz, cbm, lb,
    lbs, oz, nm, kn, mm, cm`,
  /** Beside a word for price, these make it a line's own. */
  own: "own, special, agreed, manual, override",
  lineCondition: "free, option, alternativ, override",
  besideDiscount: "line, pos, position, item, extra, special, additional, amount, rate, customer",
  perCent: "pct, percent",
  eachPiece: "*unit*, *each*",
};
