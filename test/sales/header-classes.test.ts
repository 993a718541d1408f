import { bearsOnPrice, hasClass } from "../../src/sales/quote/headers/classes";
import { normalize } from "../../src/text/normalize";

test.each([
  ["Materialzuschlag", "surcharge", "otherSubject", true],
  ["Materialfaktor", "factor", "otherSubject", true],
  ["Kundengruppenrabatt", "groupDiscount", "aboutPrices", true],
  ["Rabattgruppe", "aboutPrices", "discount", false],
  ["VAT rate", "tax", "rate", false],
  ["Weight per piece", "otherSubject", "quantity", false],
])("%s is of the class %s before %s", (text, first, second, changesPrice) => {
  const header = normalize(text);
  expect([hasClass(header, first as any), hasClass(header, second as any)]).toEqual([true, true]);
  expect(bearsOnPrice(header)).toBe(changesPrice);
});
