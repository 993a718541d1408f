import { CUSTOMER, INQUIRY, PRICE_EXPORT, SELLER, TAX_PERCENT } from "../../../workbench/examples/inputs";
import { beforeYouStart, type WalkThrough } from "./walk-through";

export const QUOTE_AN_INQUIRY: WalkThrough = {
  name: "quote-an-inquiry",
  title: "Quote an inquiry",
  summary: "From an exported price list and a customer's mail to the file that you send.",
  introduction: [
    "A customer asks for four items by mail. You will price them from a list as an ERP system exports it, and make the file that you send back. The first two steps set up the price list, and you do them only once.",
    "All the prices here are made up. Practise in a new workbook, so that they cannot get into a real quote.",
    beforeYouStart("quote"),
  ],
  steps: [
    {
      title: "Open the price list",
      actions: [{ openFile: PRICE_EXPORT }],
      result: [
        "The export has a row for each article. Screws are priced by the metre, and the rest by the piece. **Price from 10** holds the lower price for 10 pieces or more. You do not have to rename or delete any column.",
      ],
      picture: { name: "quote-export", shows: "The exported price list", view: { cells: "A1:H9" } },
    },
    {
      title: "Say what its columns hold",
      actions: [
        { tab: "Quote" },
        { select: "A1:H9" },
        { press: "Use selection as price list" },
        { tick: "Leave out Discount group" },
      ],
      result: [
        "The pane shows each column with its guess, such as **Selling price** for **Sales price EUR**. If a guess is wrong, pick another. A column that is not used but might change a price is marked. You must give it a role, or confirm that it is left out.",
        "Read the lines under **As they will be priced**, such as **SFU1605, 40.00 EUR a metre, 36.00 from 10**. They show that the list is understood.",
      ],
      picture: {
        name: "quote-columns",
        shows: "The columns of the price list, each with its role, and some prices",
        view: { paneHeight: 1050 },
      },
    },
    {
      title: "Paste the inquiry",
      actions: [{ press: "Use this price list" }, { paste: INQUIRY, in: "The customer's inquiry" }],
      result: [
        "The workbook gets the sheet **Price list**, which remembers your choice of columns. A green box confirms that **Quotes take their prices from the sheet** with your export.",
      ],
      picture: {
        name: "quote-inquiry",
        shows: "The Quote tab with the pasted mail",
        view: { paneHeight: 800 },
      },
      notes: [
        "The mail may be in English, German, French or Italian. You can paste it whole, with its greeting and signature.",
      ],
    },
    {
      title: "Check the lines",
      actions: [{ press: "Read the inquiry" }],
      result: [
        "A line that is understood shows its price for one piece. The first costs **52.60**. That is the screw by its length, the nut and the cut, each at its price from 10 pieces.",
        "The list has no “flexible coupling”. ScrewSheet does not guess a price, and asks you: **Is it “Jaw coupling D25 L30”?**",
      ],
      picture: {
        name: "quote-lines",
        shows: "Three lines with their prices, and one with a question",
        view: { paneHeight: 700 },
      },
      notes: [
        "Click a line to see the customer's words and what was assumed, or to change it. The **3 lines left out** are the subject and the greetings.",
      ],
    },
    {
      title: "Answer the question",
      actions: [{ press: "Yes, this one" }],
      result: ["The line becomes **6 × Jaw coupling D25 L30**, at **10.00** each."],
      picture: {
        name: "quote-confirmed",
        shows: "All four lines with their prices",
        view: { paneHeight: 700 },
      },
      notes: ["The workbook remembers your answer, so the same words need no question next time."],
    },
    {
      title: "Name the customer",
      actions: [
        { press: "Next: customer" },
        { fill: { Customer: CUSTOMER, Tax: TAX_PERCENT, "Your name and address": SELLER } },
      ],
      result: [
        "**Their reference** is already filled in: `4711`, from the subject of the mail. So are the **Quote no.**, the **Language** and the **Currency**.",
      ],
      picture: { name: "quote-customer", shows: "The page Customer and terms", view: { paneHeight: 850 } },
      notes: ["Your own name and the tax are remembered for the next quote."],
    },
    {
      title: "Make the quote",
      actions: [{ press: "Make the quote" }],
      result: [
        "The quote is a new sheet. The first line comes to **631.20**, and the **Subtotal** is **1,391.20**. With 20 % tax, the **Total** is **1,669.44**.",
      ],
      picture: {
        name: "quote-sheet",
        shows: "The quote's sheet, with its lines and totals",
        view: { cells: "A1:J22" },
      },
      notes: [
        "You can still type over a quantity or a price, or give a **Discount**. Your cost and **Margin** stand to the right of the page, and the customer's copy does not have them.",
      ],
    },
    {
      title: "Send it",
      actions: [{ press: "Copy for customer" }, { download: "This sheet" }],
      result: [
        "The copy is another sheet, with the same total of **1,669.44**. It **holds values only**, so the customer needs no add-in to open it.",
      ],
      picture: { name: "quote-copy", shows: "The customer's copy of the quote", view: { cells: "A1:I21" } },
      notes: [
        "Send only this sheet. The whole workbook has your price list and your purchase prices.",
        "When your prices change, clear the cells of the old export and paste the new one there. New quotes then use it, and a quote that you have sent keeps its prices.",
      ],
    },
  ],
  byHand: [
    [
      "Line 1: 0.6 m of screw, a nut and a cut, at the prices from 10 pieces",
      "0.6 × 36 + 27 + 4",
      "52.60 EUR",
    ],
    ["Line 1 for 12 pieces", "12 × 52.60", "631.20 EUR"],
    [
      "Subtotal: line 1, the nuts, the bearings at the price from 10, and the couplings",
      "631.20 + 4 × 40 + 12 × 45 + 6 × 10",
      "1,391.20 EUR",
    ],
    ["Total, with 20 % tax", "1,391.20 × 1.2", "1,669.44 EUR"],
  ],
  readOn:
    "[Quoting](quoting.md) covers other kinds of line, other languages and revisions. [Price lists](price-lists.md) says how an export is read.",
};
