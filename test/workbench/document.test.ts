import { blankCell, formulaCell, textCell, valueCell } from "../../taskpane/workbook/cells";
import type { NewSheet } from "../../taskpane/workbook/content";
import { useBrowser } from "../browser/harness";
import { eventually } from "../browser/workbench-page";
import { pageCount } from "../support/libreoffice";

const browser = useBrowser();

const MARKUP = '<img src="x"> & "co"';
const LINES = 70;
const lineCells = (column: number) => ({ row: 4, column, rowCount: LINES, columnCount: 1 });

const DOCUMENT: NewSheet = {
  name: "Report",
  page: "portrait",
  columnWidths: [40, 14, 24, 14],
  titleCells: [{ row: 1, column: 0 }],
  print: {
    area: { row: 0, column: 0, rowCount: LINES + 5, columnCount: 3 },
    repeatedRows: { row: 3, rowCount: 1 },
    breaks: [LINES + 4],
    footer: `${MARKUP} } </style>`,
  },
  rows: [
    [textCell("A title that is wider than its column", { style: "title", span: 3 })],
    [
      textCell("Gantry X/Y"),
      blankCell({ style: "input", format: "0.0%" }),
      textCell("low", { style: "input", choices: ["low", "high"] }),
    ],
    [textCell(MARKUP), textCell("007"), formulaCell('=SPEEDY.FPER("10/50", 200)', { format: "#,##0.0" })],
    ["Line", "Load", "Share", "Cost"].map((title) => textCell(title, { style: "header" })),
    ...Array.from({ length: LINES }, (_, line) => [
      textCell(`Line ${line + 1}`, { style: "line" }),
      valueCell(line + 1, { style: "line" }),
      formulaCell(`=B${line + 5}/68`, { style: "line", format: "0%" }),
      textCell("private"),
    ]),
    [textCell("Terms, on a page of their own, and longer than the first column")],
  ],
  bars: [lineCells(2)],
  highlights: [{ cells: lineCells(0), formula: "=C5>1", tone: "fail" }],
};

test("a document takes per cent and a choice, prints clean, and downloads under its title", async () => {
  const workbench = await browser.loadWorkbench({ colorScheme: "dark" });
  const { page, workbook } = workbench;
  await workbook.addSheet(DOCUMENT);

  for (const [entry, share] of [
    ["1", 0.01],
    ["2", 0.02],
    [".5", 0.005],
    ["-3", -0.03],
    ["7%", 0.07],
    ["=0.2", 0.2],
    ["12.5", 0.125],
  ] as const) {
    await workbench.type("B2", entry);
    expect([entry, await workbench.value("B2")]).toEqual([entry, expect.closeTo(share, 9)]);
  }
  await workbench.click("C2");
  await page.getByText("high", { exact: true }).click();
  await eventually(async () => expect(await workbench.value("C2")).toBe("high"));
  await workbook.saveSetting("sender", "Acme");
  await workbench.reload();
  expect(await workbook.setting("sender")).toBe("Acme");

  await page.evaluate(
    "window.print = () => { dispatchEvent(new Event('beforeprint')); window.printed = true; }, 0",
  );
  await workbench.topBar.getByRole("button", { name: "Print" }).click();
  await page.waitForFunction("window.printed");
  const printed = page.locator("#print");
  const texts = await printed.locator("td").allTextContents();
  expect(texts.slice(0, 10)).toEqual([
    "A title that is wider than its column",
    "Gantry X/Y",
    "12.5%",
    "high",
    MARKUP,
    "007",
    "1,060.5",
    "Line",
    "Load",
    "Share",
  ]);
  expect(texts).not.toContain("private");
  expect(await printed.locator("thead td").allTextContents()).toEqual(["Line", "Load", "Share"]);
  const styleOf = (text: string) =>
    printed
      .locator("td")
      .filter({ has: page.getByText(text, { exact: true }) })
      .getAttribute("style");
  expect(await styleOf("Line 69")).toContain("rgb(255, 211, 214)");
  expect(await styleOf("Line 68")).not.toContain("background");
  expect(await styleOf("50%")).toMatch(/background-size: 50% /);
  expect(await page.title()).toBe("Gantry X-Y");

  await page.evaluate("dispatchEvent(new Event('afterprint'))");
  expect(await page.title()).toBe("ScrewSheet workbench");
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pageCount(pdf)).toBe(3);
  const file = await workbench.download("This sheet");
  expect(file.name).toBe("Gantry X-Y.xlsx");
});
