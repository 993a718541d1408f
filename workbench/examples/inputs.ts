import type { Value } from "../../src/cells";

// What the examples start from. The manual's walk-throughs start from the same, so all of it is made up.

/** A header and its rows. The name is that of its sheet, and of its file in the manual. */
export interface ExampleTable {
  readonly name: string;
  readonly rows: readonly (readonly Value[])[];
}

export const PROJECT = "Example router, X axis";

export const LOAD_CASES: ExampleTable = {
  name: "made-up-axes",
  rows: [
    ["Axis", "Load [N]", "Speed [mm/s]", "Span [mm]", "Mounting"],
    ["Small router X", 400, 150, 700, "fixed-supported"],
    ["Small router Y", 400, 150, 500, "fixed-supported"],
    ["Small router Z", 300, 60, 250, "fixed-free"],
    ["Medium router X", 900, 250, 1150, "fixed-supported"],
    ["Medium router Y", 900, 250, 800, "fixed-supported"],
    ["Medium router Z", 700, 100, 350, "fixed-free"],
    ["Large router X", 2000, 400, 1800, "fixed-fixed"],
    ["Large router Y", 2000, 400, 1300, "fixed-supported"],
    ["Large router Z", 1500, 150, 450, "fixed-supported"],
  ],
};

/** The screw whose limits the what-if grid shows, with the grid's spans and speeds. */
export const GRID = {
  part: "KGT 25x10 FGR",
  span: { from: "1000", to: "1600", count: "7" },
  speed: { from: "200", to: "500", count: "4" },
} as const;

// prettier-ignore
export const PRICE_EXPORT: ExampleTable = {
  name: "made-up-prices",
  rows: [
    ["Article no.", "Description", "Unit", "Purchase price", "Sales price EUR", "Price from 10", "Discount group", "Lead time"],
    ["X101", "Ball screw SFU1605", "m", 20, 40, 36, "A", "from stock"],
    ["X102", "Ball screw SFU2005", "m", 25, 50, 45, "A", "from stock"],
    ["X201", "Ball nut SFU1605", "pcs", 15, 30, 27, "A", "from stock"],
    ["X202", "Ball nut SFU2005", "pcs", 20, 40, 36, "A", "3 weeks"],
    ["X301", "Fixed bearing BK12", "pcs", 25, 50, 45, "B", "from stock"],
    ["X302", "Floating bearing BF12", "pcs", 10, 20, 18, "B", "from stock"],
    ["X401", "Jaw coupling D25 L30", "pcs", 5, 10, 9, "B", "from stock"],
    ["X901", "Cut to length", "pcs", 2, 5, 4, "C", ""],
  ],
};

export const INQUIRY = [
  "Subject: RFQ 4711",
  "Hello, please quote:",
  "1. 12 pcs SFU1605 with nut, 600 mm long",
  "2. 4 pcs spare nut SFU2005",
  "3. 12 pcs BK12",
  "4. 6 pcs flexible coupling D25",
  "Best regards",
].join("\n");

export const CUSTOMER = "Example customer";
export const SELLER = "Example seller (made-up prices)";
export const TAX_PERCENT = "20";
