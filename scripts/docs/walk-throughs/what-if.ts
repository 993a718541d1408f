import { GRID, LOAD_CASES } from "../../../workbench/examples/inputs";
import { beforeYouStart, type WalkThrough } from "./walk-through";

function range({ from, to, count }: (typeof GRID)["span" | "speed"]): Record<string, string> {
  return { Values: count, From: from, To: to };
}

export const WHAT_IF: WalkThrough = {
  name: "what-if",
  title: "What-if across many rows",
  summary: "Size a whole table of axes, change one, and see how far one screw will go.",
  introduction: [
    "You build routers in three sizes, which makes nine axes. You will find a screw for each of them at once, and see what a longer axis changes. Then you will ask how long and how fast an axis may be for a screw that you keep in stock.",
    beforeYouStart("whatIf"),
  ],
  steps: [
    {
      title: "Open your table",
      actions: [{ openFile: LOAD_CASES }],
      result: [
        "The table has a row for each axis, with its load, speed, span and mounting. The span is the length between the bearings. The units stand in the headers, as in **Speed [mm/s]**.",
      ],
      picture: { name: "what-if-table", shows: "A table of nine axes", view: { cells: "A1:E10" } },
    },
    {
      title: "Confirm the columns",
      actions: [
        { tab: "Size" },
        { press: "Job" },
        { choose: "Positioning" },
        { press: "Size my rows…" },
        { select: "A1:E10" },
        { press: "Read selected cells" },
      ],
      result: [
        "The pane shows which column it takes for each input, and in which unit. For example, the **Load column** is **B: Load [N]**. If a guess is wrong, pick another column.",
        "An input without a column comes from the form of the step **Job**, so here every row is sized for **positioning**. The last line names the columns that are **Not used**.",
      ],
      picture: {
        name: "what-if-columns",
        shows: "The page Size my rows, with a column for each input",
        view: { paneHeight: 850 },
      },
    },
    {
      title: "Size every row",
      actions: [{ press: "Size 9 rows" }],
      result: [
        "Two columns appear beside your table: **Best part** and **Utilization**. The utilization says how much of a limit the axis uses, in the check that is closest to failing. **Medium router X** gets **KGT 20x10 FBR RH 2x2.5 S**, at **95.8%**.",
      ],
      picture: {
        name: "what-if-rows",
        shows: "The table with the best part and its utilization beside each row",
        view: { cells: "A1:G10" },
      },
      notes: [
        "Up to 100 % passes. Where no part passes, the cell is red and shows `#N/A`. Select it, and the **Functions** tab tells you why.",
      ],
    },
    {
      title: "Change one axis",
      actions: [{ enter: 1400, cell: "D5", what: "the span of the medium router's X axis" }],
      result: [
        "The new columns are formulas, so the row follows at once. The longer axis needs a thicker screw: **KGT 25x10 FBR RH 2 S**, at **93.3%**.",
      ],
      picture: {
        name: "what-if-changed",
        shows: "Row 5 with the longer span and the thicker screw",
        view: { cells: "A1:G6" },
      },
      notes: ["The steps are the same for a table with thousands of rows."],
    },
    {
      title: "Set up a grid for one screw",
      actions: [
        { press: "Job" },
        { press: "What-if grid…" },
        { pick: "Utilization of one part", in: "Result" },
        { fill: { Part: GRID.part } },
        { pick: "Span", in: "Down the rows" },
        { fill: range(GRID.span), under: "Down the rows" },
        { fill: range(GRID.speed), under: "Across the columns" },
      ],
      result: [
        "The grid will try 7 spans against 4 speeds. Its load does not come from your table. It comes from the form of the step **Job**, which starts with a router's X axis.",
      ],
      picture: {
        name: "what-if-setup",
        shows: "The page What-if grid, filled in",
        view: { paneHeight: 700 },
      },
    },
    {
      title: "Read the grid",
      actions: [{ press: "Insert what-if grid" }],
      result: [
        "The new sheet **What-if** has a cell for each span and speed. Green passes and red fails. At 300 mm/s, the screw passes over 1300 mm with **91.8%**, and fails over 1400 mm with **106.5%**. At 400 mm/s, it passes over 1100 mm with **87.6%**, and no further.",
      ],
      picture: {
        name: "what-if-grid",
        shows: "The grid of utilizations, green at short spans and low speeds",
        view: { cells: "A1:E21" },
      },
      notes: [
        "Type into any yellow cell, such as the part, the load or a speed, and the whole grid follows. Use this grid where you would use Excel's Data Table, which does not work with an add-in's functions.",
      ],
    },
  ],
  byHand: [
    ["Row 5: span over diameter, against the job's limit of 60", "1150 / 20 / 60", "95.8%"],
    ["Row 5 with the longer span and the thicker screw", "1400 / 25 / 60", "93.3%"],
    [
      "The grid at 300 mm/s and 1300 mm: the rpm over the whirling limit, which is 0.8 × a constant for these bearings × the root diameter / span²",
      "(300 / 10 × 60) / (0.8 × 190,000,000 × 21.8 / 1300²)",
      "91.8%",
    ],
    ["The same over 1400 mm", "(300 / 10 × 60) / (0.8 × 190,000,000 × 21.8 / 1400²)", "106.5%"],
  ],
  readOn:
    "[Sizing](sizing.md) says how parts are checked and ranked. [Input](input.md) shows how to give any function a whole range, and [performance](performance.md) how to keep a large workbook fast.",
};
