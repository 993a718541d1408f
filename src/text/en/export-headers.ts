import exportWords from "./exports";

export default {
  ...exportWords,
  item: `
    material description, item description, product description, product service name, product service,
    item name, product name, description, display name, name, product, item, part, code, sales description`,
  secondItem: "description 2, name 2, additional description, variant, variant values",
  article: `
    item no, item number, item code, part number, part no, article no, article number, product code,
    stock code, internal reference, default code, sku, material, material number, no, code, id`,
  price: `
    net price, sales price, sales price rate, selling price, unit price, sale price, price, sales rate,
    list price, public price, condition amount, amount, rate`,
  cost: "unit cost, purchase cost, cost price, purchase price, cost, standard cost, last direct cost, standard price",
  unit: `
    sales unit of measure, sales unit, base unit of measure, unit of measure, unit of measure code, uom, u m,
    unit of sale, base unit, condition unit, unit`,
  per: "per, pricing unit, price unit, price per, price quantity",
  min_qty: "scale quantity, minimum quantity, min quantity, min qty, from quantity, quantity break",
  max_qty: "maximum quantity, max quantity, max qty, to quantity",
  length: "bar length, stock length, length",
  delivery: "delivery time, lead time, customer lead time, lead time calculation, planned deliv time",
  currency: "currency, currency code, crcy",
  /** With a number, these head the quantity and the price of one break, as in `Break qty 1` and `Break price 1`. */
  breakQuantity: "break qty, break quantity, tier qty, tier quantity, qty, quantity, min qty, scale quantity",
  breakPrice: "break price, tier price, scale price, price",
  /** A row that has one of these filled may not be for sale. */
  status: "status, item status, discontinued, obsolete, archived, active",
  /** A row that has one of these filled is not for sale. */
  blocked: "blocked, sales blocked, inactive",
  /** The status of a row that is for sale. */
  active: "active",
  /** A remark on a row that is not for sale. */
  discontinued: "discontinued, obsolete, no longer available",
};
