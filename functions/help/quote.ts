import { STEP_COLUMNS } from "../../src/core";
import { OPTIONS } from "./arguments";
import type { HelpByName } from "./help";

const MADE_UP_PRICES = [
  ["item", "unit", "price"],
  ["SGS 10/50", "m", 42],
  ["SGS 10/50 SFM", "piece", 18.5],
  ["cut", "piece", 2.5],
];
const SAMPLE_CODE = "SGS 10/50 SFM RH 350 G9 O G";
const source = "Your own price list. The catalogs hold no prices, and the example's are made up.";

const CODE = "An order code, or the name or article number of an item in the list.";
const QUANTITY = "The line's pieces, which decide the quantity break.";
const PRICE_LIST = "Your price list, with a header: item, unit (m or piece), price and optionally min_qty.";

export const QUOTE_HELP: HelpByName = {
  "QUOTE.PRICE": {
    summary: "The unit price of an order code from your price list, with quantity breaks and extras.",
    args: { code: CODE, quantity: QUANTITY, price_list: PRICE_LIST },
    returns: "the price of one piece, in the list's currency",
    formula:
      "Screw per metre × length + nut + extras, rounded half up to 0.01 in decimal; one item by the piece keeps its decimals. The most specific item wins, then the highest min_qty that the quantity reaches.",
    limits:
      "cut, assembly, backlash and class G9 are free where not listed. Any other missing price is #N/A, never 0.",
    source,
    keywords: "cost offer sales price list",
    example: { args: [SAMPLE_CODE, 10, MADE_UP_PRICES], result: 35.7 },
  },
  "QUOTE.TABLE": {
    summary:
      "A whole quote from its lines and your price list: descriptions, prices, discounts, tax and total.",
    args: {
      lines:
        "The quote's lines, with a header: code, quantity and optionally discount, description and own_price.",
      price_list: PRICE_LIST,
      options: OPTIONS,
    },
    returns: "a header, a row per line, then subtotal, discount and tax where set, and total",
    formula:
      "unit_price = own_price, or else QUOTE.PRICE × exchange_rate. amount = quantity × unit_price × (1 − discount). The option discount comes off the subtotal, and tax goes on the rest. Each amount is rounded half up to rounding (0.01) before it is added.",
    limits:
      'A line with a quantity and no price shows its error, and then there is no total. A heading or remark does not count. A code that is "Not offered" is marked in its description.',
    source,
    keywords: "offer quotation invoice vat total",
    example: {
      args: [
        [
          ["code", "quantity"],
          [SAMPLE_CODE, 10],
        ],
        MADE_UP_PRICES,
        "tax=8.1%; rounding=0.05",
      ],
      result: [
        ["code", "description", "quantity", "unit_price", "discount", "amount"],
        [
          SAMPLE_CODE,
          "Speedy high-helix lead screw 10/50, right-hand, 350 mm long, POM-C flange nut SFM, class G9",
          10,
          35.7,
          0,
          357,
        ],
        ["subtotal", "", "", "", "", 357],
        ["tax", "8.1%", "", "", "", 28.9],
        ["total", "", "", "", "", 385.9],
      ],
    },
  },
  "QUOTE.GET": {
    summary: "What your price list says of a line: its price, cost, article number or delivery time.",
    args: { code: CODE, quantity: QUANTITY, price_list: PRICE_LIST, field: "What to look up." },
    returns: 'the value for one piece, or "" where the list does not give it',
    formula:
      "price is QUOTE.PRICE, and cost the same sum of purchase prices. number joins the article numbers of screw and nut, and delivery is the longest time of the rows used.",
    limits:
      'cost is "" unless every row that is charged has a purchase price. description is "" for an order code.',
    source,
    keywords: "purchase margin article lead time currency",
    example: {
      args: [
        "Freight",
        1,
        [
          ["item", "unit", "price", "cost"],
          ["Freight", "piece", 45, 38],
        ],
        "cost",
      ],
      result: 38,
    },
  },
  "QUOTE.EXPLAIN": {
    summary: "How a unit price adds up, from which rows of your price list.",
    args: { code: CODE, quantity: QUANTITY, price_list: PRICE_LIST },
    returns: "a header and a row per item that is charged, for one piece of the line",
    formula:
      "amount = quantity × price, with the price for 1 m or 1 piece. A last row holds the rounding, so that the amounts add up to QUOTE.PRICE.",
    limits: "An extra that is free because the list lacks it has no row.",
    source,
    keywords: "breakdown why cost",
    example: {
      args: [SAMPLE_CODE, 10, MADE_UP_PRICES],
      result: [
        [...STEP_COLUMNS],
        ["SGS 10/50", 2, 0.35, "m", 42, 14.7],
        ["SGS 10/50 SFM", 3, 1, "piece", 18.5, 18.5],
        ["cut", 4, 1, "piece", 2.5, 2.5],
      ],
    },
  },
  "QUOTE.AUDIT": {
    summary:
      "Checks your price list: how each column is read, and each row that is unread, doubled or misspelled.",
    args: { price_list: PRICE_LIST },
    returns: "a header and a row per finding, with its row in the range",
    formula: "Every row is read as a line would read it.",
    limits: "It cannot tell whether a price is right, and stops after 500 problems.",
    source,
    keywords: "validate duplicates typo price list",
    example: {
      args: [[...MADE_UP_PRICES, ["Cutting charge", "piece", 3]]],
      result: [
        ["row", "finding"],
        [1, 'Column "item" names the item.'],
        [1, 'Column "unit" is the unit or price basis.'],
        [1, 'Column "price" is the selling price.'],
        [1, "The list names no currency."],
        [5, "price_list has two prices for Cutting charge, in rows 4 and 5. Keep one."],
      ],
    },
  },
  "QUOTE.LIST": {
    summary: "A clean price list from your ERP system's export, by the roles that you give its columns.",
    args: {
      table: "Your price list as the ERP system exports it, with its header.",
      columns: 'Text such as "item=Description; unit=UoM; price=Amount", or a range of roles and headers.',
      names: "Two columns: a row's article number or text, and the item that it stands for.",
    },
    returns:
      "a header and a row per price, for one metre or one piece. Every QUOTE function takes it as price_list",
    formula:
      "The roles are item (once or more) and price, and optionally unit, per, min_qty, max_qty, length, cost, article, delivery, currency, pack, price from 10, price from HEADER, only HEADER and breaks=metres.",
    limits:
      "A column without a role is not used, even a discount or a customer. A header that the table lacks is an error. A row that cannot be read has no price, and says why under problem.",
    source,
    keywords: "erp export import columns map sap price list",
    example: {
      args: [
        [
          ["No.", "Description", "UoM", "Per", "Amount", "Stock"],
          [100270, "Ball screw SFU1605", "M", 1, 36, 42],
          [100590, "Grease nipple M6", "PC", 100, 45, 800],
        ],
        "item=Description; unit=UoM; price=Amount; per=Per; article=No.",
      ],
      result: [
        ["item", "unit", "price", "article", "source_row"],
        ["Ball screw SFU1605", "m", 36, 100270, 2],
        ["Grease nipple M6", "piece", 0.45, 100590, 3],
      ],
    },
  },
};
