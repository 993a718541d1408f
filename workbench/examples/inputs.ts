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
    ["Article no.", "Item", "Unit", "Purchase price EUR", "Price EUR", "Price from 10", "Stock", "Lead time"],
    ["X101", "SFU1605", "m", 20, 40, 36, 120, "from stock"],
    ["X102", "SFU2005", "m", 25, 50, 45, 80, "from stock"],
    ["X103", "Tr20x4", "m", 10, 20, 18, 200, "from stock"],
    ["X201", "SFU1605 nut", "piece", 15, 30, 27, 60, "from stock"],
    ["X202", "SFU2005 nut", "piece", 20, 40, 36, 0, "3 weeks"],
    ["X301", "Fixed bearing BK12", "piece", 25, 50, 45, 40, "from stock"],
    ["X302", "Floating bearing BF12", "piece", 10, 20, 18, 40, "from stock"],
    ["X401", "cut", "piece", 2, 5, 4, "", ""],
  ],
};

export const INQUIRY = [
  "12 pcs SFU1605 with nut, 600 mm long",
  "4 pcs nut SFU2005",
  "2 pcs Tr20x4, 1500 mm, without nut",
  "12 pcs Fixed bearing BK12",
].join("\n");

export const CUSTOMER = "Example customer";
export const SELLER = "Example seller (made-up prices)";
