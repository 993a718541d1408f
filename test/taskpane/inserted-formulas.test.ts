import ExcelJS from "exceljs";
import { findPart } from "../../src/index";
import { readEntry } from "../../taskpane/functions/entry";
import { copyForCustomer } from "../../taskpane/quote/actions/sending";
import { startQuote } from "../../taskpane/quote/actions/writing";
import { cuttingPlanSheet } from "../../taskpane/sheets/cutting-plan";
import { identifiedParts } from "../../taskpane/sheets/identified-parts";
import { inquirySheet } from "../../taskpane/sheets/inquiry";
import { partRows } from "../../taskpane/sheets/part-rows";
import { priceListSheet } from "../../taskpane/sheets/price-list";
import { sizedRows } from "../../taskpane/sheets/sizing/rows";
import { whatIfSheet } from "../../taskpane/sheets/sizing/what-if";
import { INCH } from "../../taskpane/ui/units";
import type { Block } from "../../taskpane/workbook/content";
import { AXIS, fieldIn, problemOf, sheetOf } from "../calculation/axis";
import { seededSheets } from "../calculation/cases";
import { HEAD, openPrices, PRICES, TODAY } from "../sales/quote-book";
import { openSheet } from "../support/headless";
import { HAS_LIBREOFFICE, recalculated } from "../support/libreoffice";

const PART = "KGT 16x5 FGR RH 1 S";
const AT = { sheet: "Sheet1", row: 0, column: 5 };
const TABLE = { sheet: "Sheet1", row: 1, column: 0, rowCount: 2, columnCount: 3 };
const FINDINGS = {
  bearings: [{ label: "Fixed end", text: "BK12" }],
  motor: [{ label: "Motor", text: "M1" }],
};

/** Every figure has 16 or 17 digits, as a conversion from inches leaves it. */
const ODD = {
  ...AXIS,
  load: 2000 / 3,
  speed: 500 / 3,
  span: 24 * 25.4,
  options: { stroke: 12 * 25.4, life: "5000 km", temperature: -160 / 9, max_sag: 1 / 3 },
};
const ODD_AXES = [
  ODD,
  { ...ODD, move: [100 / 3, 12 * 25.4, 500 / 3, 1 / 3], motion: { incline: -100 / 3, gear_ratio: 7 / 3 } },
  { ...ODD, steps: [[2000 / 3, 500 / 3, 1 / 3]] },
];

function whatIf(result) {
  const [down, across] = (["load", "speed"] as const).map((input) => ({ input, values: [100, 200] }));
  return whatIfSheet(problemOf(ODD), { down, across, result, part: PART, units: INCH });
}

function cuttingPlan() {
  const line = { code: "Tr20x4", lengthMm: 24 * 25.4, quantity: 2, codeAt: AT, quantityAt: AT };
  const job = { screw: "Tr20x4", stock: [{ lengthMm: 3000 }], lines: [line] };
  return cuttingPlanSheet("Quote", [job], { kerfMm: 10 / 3, trimMm: 0 });
}

function rows(columns) {
  const table = { body: TABLE, hasHeader: true, isCase: [true, true], columns, roomMm: 200 / 3 };
  return sizedRows(problemOf(ODD), table, AT);
}

function formulasIn({ rows, highlights = [] }: Block) {
  return [...rows.flat(), ...highlights].flatMap((cell) => ("formula" in cell ? cell.formula : []));
}

function longNumbersIn(formulas: readonly string[]) {
  const numbers = formulas.flatMap((formula) => formula.match(/[\d.]+/g) ?? []);
  return numbers.filter((number) => number.replace(".", "").replace(/^0+|0+$/g, "").length > 15);
}

describe("no formula has a number of more than 15 digits", () => {
  const calculations = (kind) => [
    ...ODD_AXES.map((axis) => sheetOf(axis, [PART, "Tr30x6", "SGS 20/45"], { kind })),
    ...seededSheets(1).map(({ inserted, shortlist }) => sheetOf(inserted, shortlist, { kind })),
  ];
  const parts = {
    parts: [findPart(PART)],
    columns: ["part", "lead_mm"],
    live: true,
    withHeader: true,
  } as const;
  const inInches = { index: 0, unit: "in" };

  test.each<[string, () => Block[]]>([
    ["a plain calculation", () => calculations("plain")],
    ["a calculation with our functions", () => calculations("functions")],
    ["a what-if grid", () => ["best", "utilization", "life"].map(whatIf)],
    [
      "sized rows",
      () => [{ load: { index: 0, unit: "lbf" } }, { stroke: inInches }, { span: inInches }].map(rows),
    ],
    [
      "the other sheets",
      () => [
        cuttingPlan(),
        partRows(parts, AT),
        identifiedParts({ lines: TABLE, withHeader: true }, AT),
        priceListSheet([]),
        inquirySheet(undefined, {}, TODAY),
      ],
    ],
  ])("in %s", (_, blocks) => {
    const formulas = blocks().flatMap(formulasIn);
    expect(formulas.length).toBeGreaterThan(2);
    expect(longNumbersIn(formulas)).toEqual([]);
    // Nor does it ask whether a cell equals a fraction, which may have been rounded on its way into the formula.
    const withoutTexts = formulas.map((formula) => formula.slice(1).replace(/"[^"]*"/g, ""));
    expect(withoutTexts.filter((formula) => /(?:[^<>]=|<>)-?\d*\.\d/.test(formula))).toEqual([]);
  });

  test("in a call from the Functions tab", () => {
    expect(readEntry("{609.5999999999999;2}").formula).toBe("{609.6;2}");
  });

  test("in a quote that was sent", async () => {
    const { workbook } = await openPrices([PRICES[0], [10 / 3, "Freight", "Stk", 1, 1 / 3]]);
    await startQuote(workbook, HEAD, [{ code: "Freight", quantity: 3 }]);
    await copyForCustomer(workbook, "Quote", TODAY);
    const { formulas } = await workbook.read((await workbook.usedArea("Quote"))!);
    expect(longNumbersIn(formulas.flat().map(String))).toEqual([]);
  });
});

describe("without the add-in", () => {
  const calculation = () => sheetOf(ODD_AXES[1], [PART], { kind: "functions", ...FINDINGS });
  const missingIn = (values) => values.flat().filter((cell) => /ScrewSheet is missing/.test(cell));

  /** With our functions as formulas, as Excel saves a sheet. A download would hold their values. */
  function savedByExcel({ rows }: Block) {
    const book = new ExcelJS.Workbook();
    const sheet = book.addWorksheet("Sheet1");
    const stored = (cell) => (cell.formula ? { formula: cell.formula.slice(1) } : (cell.value ?? null));
    sheet.addRows(rows.map((cells) => cells.map(stored)));
    return book.xlsx.writeBuffer();
  }

  (HAS_LIBREOFFICE ? test : test.skip)("each sheet says so, and blames no input", async () => {
    const files = await Promise.all([calculation(), whatIf("best"), cuttingPlan()].map(savedByExcel));
    const [values, ...others] = await recalculated(files);
    expect(fieldIn(values, "Part")!.note).toBe("ScrewSheet is missing");
    expect(fieldIn(values, "Verdict")).toMatchObject({
      value: "not checked",
      note: expect.stringContaining("ScrewSheet is missing"),
    });
    expect(values.flat().join()).not.toMatch(/No such part|has changed|other inputs/);
    expect(others.map((sheet) => missingIn(sheet).length)).toEqual([1, 1]);
  });

  test("is not what a wrong name gets", async () => {
    const book = await openSheet(calculation());
    await book.set(fieldIn(await book.sheetValues(), "Part")!.address, "=no_such_name");
    expect(missingIn(await book.sheetValues())).toEqual([]);
  });
});
