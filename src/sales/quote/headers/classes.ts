import { BoundedCache } from "../../../cache";
import { HEADER_WORDS as WORDS } from "../../../text/header-classes";
import { either } from "../../../text/patterns";

type Meaning = (typeof WORDS.meanings)[number];

const atStart = (meaning: Meaning): string => `^${WORDS.pattern(meaning)}`;
const atEnd = (meaning: Meaning): string => `${WORDS.pattern(meaning)}$`;
const asLastWord = (...meanings: Meaning[]): string => `(?:${WORDS.within(...meanings).source})\\W*$`;

/** A number with at most a unit, as over a quantity break. */
const BARE_NUMBER = /^[\Wx]*\d[\d.,' ]*(?: ?[a-z.]{1,6})?$/;

interface HeaderClass {
  readonly name: string;
  readonly fits: readonly (RegExp | string)[];
  readonly unless?: readonly (RegExp | string)[];
  readonly changesPrice?: true;
}

/**
 * What a column is about, by its header. A header may be of several classes, and the first one decides whether the
 * column may change a price: `Materialzuschlag` is a surcharge before it is a material, and `Rabattgruppe` a group
 * before it is a discount.
 */
const HEADER_CLASSES = [
  { name: "groupDiscount", changesPrice: true, fits: [WORDS.anywhere("groupDiscount")] },
  {
    name: "factor",
    changesPrice: true,
    fits: [WORDS.anywhere("factor")],
    unless: [WORDS.anywhere("technicalFactor"), WORDS.within("tax"), atEnd("dateOrNote")],
  },
  {
    name: "aboutPrices",
    fits: [
      WORDS.within("aboutPrices"),
      atEnd("aboutPricesAtEnd"),
      WORDS.exactly("priceList"),
      atStart("valid"),
      `${WORDS.pattern("valid")}\\D*$`,
      `\\bmax\\w*\\W+${WORDS.pattern("afterMaximum")}`,
    ],
  },
  { name: "discount", changesPrice: true, fits: [WORDS.within("discount")] },
  {
    name: "surcharge",
    changesPrice: true,
    fits: [
      WORDS.within("surcharge"),
      WORDS.anywhere("surchargeInHeader"),
      `^(?=.*%)${WORDS.alone("metal").source}`,
    ],
  },
  { name: "fee", changesPrice: true, fits: [WORDS.within("fee")], unless: [asLastWord("numberAtEnd")] },
  { name: "tax", fits: [WORDS.within("tax")] },
  {
    name: "otherSubject",
    fits: [
      WORDS.within("otherSubject"),
      WORDS.exactly("otherSubjectAlone"),
      atStart("otherSubjectAtStart"),
      atEnd("otherSubjectAtEnd"),
      asLastWord("numberAtEnd", "identifierAtEnd"),
    ],
  },
  { name: "rate", changesPrice: true, fits: [WORDS.within("rate")] },
  {
    name: "quantity",
    changesPrice: true,
    fits: [WORDS.within("quantity", "breakOrBasis"), BARE_NUMBER, "%"],
  },

  // The header alone does not decide for these. The column's cells do.
  { name: "currency", fits: [WORDS.within("currency"), atStart("currencyAtStart")] },
  { name: "customer", fits: [WORDS.anywhere("customer")], unless: [WORDS.anywhere("customersDetail")] },
  { name: "priceGroup", fits: [WORDS.anywhere("priceGroup")] },
  { name: "year", fits: [WORDS.alone("year")] },
  {
    name: "offerDetail",
    fits: [WORDS.anywhere("validity", "variant", "property", "market")],
    unless: [WORDS.anywhere("noOffer")],
  },
  { name: "variant", fits: [WORDS.anywhere("variant")] },
  { name: "hand", fits: [WORDS.alone("hand")] },
  { name: "thread", fits: [WORDS.alone("thread")] },
  { name: "supplier", fits: [WORDS.anywhere("supplier")] },
  {
    name: "statistic",
    fits: [
      `${atStart("beforeAmount")}?${WORDS.pattern("amount", "sum", "value")}`,
      WORDS.within("statistic"),
      atStart("statisticAtStart"),
    ],
  },
  { name: "measure", fits: [WORDS.anywhere("measure", "technicalFactor")] },
  { name: "remark", fits: [WORDS.within("remark")] },
] as const satisfies readonly HeaderClass[];

type ClassName = (typeof HEADER_CLASSES)[number]["name"];

const COMPILED = HEADER_CLASSES.map((each: HeaderClass) => ({
  ...each,
  pattern: either(...each.fits),
  exception: each.unless && either(...each.unless),
}));
const known = new BoundedCache<string, HeaderClass[]>(2000);

function classify(header: string): HeaderClass[] {
  return COMPILED.filter(({ pattern, exception }) => pattern.test(header) && !exception?.test(header));
}

/** Whether a normalized header is of any of these classes. */
export function hasClass(header: string, ...names: ClassName[]): boolean {
  return known.get(header, classify).some(({ name }) => names.includes(name as ClassName));
}

/** Whether a header that names no known column is about a price, a discount, a quantity or a unit. */
export function bearsOnPrice(header: string): boolean {
  return known.get(header, classify)[0]?.changesPrice ?? false;
}

/** A weight, a stock level or a tax rate, even where it is given "per piece". */
export function isOtherMatter(header: string): boolean {
  return hasClass(header, "aboutPrices", "tax", "otherSubject");
}

/** Whether the column's cells are worth reading as remarks. */
export function mayHoldRemarks(header: string): boolean {
  return hasClass(header, "remark") || !isOtherMatter(header);
}

export function isAdjustment(header: string): boolean {
  return (
    hasClass(header, "groupDiscount") ||
    (hasClass(header, "discount", "surcharge", "fee") && !hasClass(header, "aboutPrices"))
  );
}

export function isFactor(header: string): boolean {
  return hasClass(header, "factor") || (hasClass(header, "rate") && !isOtherMatter(header));
}
