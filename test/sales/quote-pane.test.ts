import { valueCell } from "../../taskpane/workbook/cells";
import { controlsOf } from "../browser/controls";
import { useBrowser } from "../browser/harness";
import { eventually } from "../browser/workbench-page";
import { EXPORT_FILE, EXPORT_INQUIRY, EXPORT_LINES } from "./erp-export";
import { INQUIRY, PRICE_LIST } from "./sample-inquiry";

const { openWorkbench } = useBrowser();

test("from a pasted inquiry to the customer's file and a revision", async () => {
  const workbench = await openWorkbench();
  const { panel, field, press, shows, unfold, openTab, clipped } = controlsOf(workbench);
  const isSound = async () =>
    expect([...(await workbench.axeViolations()), ...(await clipped())]).toEqual([]);
  await workbench.setPaneWidth(320);
  await workbench.workbook.addSheet({
    name: "Liste",
    rows: PRICE_LIST.map((row) => row.map((value) => valueCell(value))),
  });
  await openTab("Quote");
  await press("Use selection as price list");
  await shows("Prices are in CHF");
  await shows(/EK CHF.* is the purchase price/);

  await field("The customer's inquiry").fill(INQUIRY);
  await press("Read the inquiry");
  await shows("Check 12 lines");
  await shows("1 to settle");
  await panel
    .getByRole("listitem", { name: /Kupplung/ })
    .getByRole("button", { name: /Kupplung/ })
    .click();
  await field("Own unit price").fill("24,50");
  await isSound();
  await press("Next: customer");
  await field("Customer").fill("Beispiel Maschinenbau AG\n5000 Aarau");
  await field("Quote no.").fill("A-17");
  await field("Tax").fill("8,1");
  await field("Payment terms").fill("90 Tage");
  await isSound();
  await panel.getByRole("button", { name: "Make the quote" }).dblclick();
  // 357 + 740.40 + 60 + 321 + 336 + 104.20 + 202.50 + 216 + 76 + 49 + 44 + 25 = 2531.10, and 205 of tax
  await shows("total 2 736.10 CHF");
  await shows(/Margin .* not counting 1 line/);

  // 1 % of 357 leaves 353.45, and 204.75 of tax on 2527.55.
  await workbench.type("I14", "1");
  await shows("total 2 732.30 CHF");
  await unfold("How the prices add up");
  await unfold("1. SGS 10/50");
  await shows("0.35 m × 42.00");
  await unfold("Cutting plan");
  await field("Offcuts in stock").first().fill("720");
  await panel.getByRole("img", { name: /720 mm cut into 2 × 350/ }).waitFor();
  await isSound();

  await press("Copy for customer");
  await shows("holds values only");
  const file = await workbench.download("This sheet");
  expect(file.name).toBe("Angebot A-17.xlsx");
  const { worksheets } = await workbench.downloadXlsx("This sheet");
  const cells = worksheets.flatMap((sheet) => sheet.getSheetValues().flat());
  expect(cells).toEqual(
    expect.arrayContaining([
      "10050 + 10051",
      "4 Wochen",
      "Gesamtbetrag CHF",
      "2'732.30",
      2732.3,
      expect.stringContaining("auf 750 mm gesägt"),
    ]),
  );
  // The first line costs 0.35 × 25 + 11 + 1.
  expect(cells.filter((cell) => cell === 20.75 || /margin|cost|EK/i.test(String(cell)))).toEqual([]);

  await workbench.set("Liste!D2", 46);
  await workbench.reload();
  await openTab("Quote");
  await shows("total 2 732.30 CHF");
  await press("Make a revision");
  await shows("1 price moved");
  await shows("35.70 → 37.10");
  await unfold("All quotes");
  await press("Show Quote A-17");
  await shows("keeps its prices");
  await press("New quote");
  await workbench.workbook.addSheet({
    name: "Mail",
    rows: [
      ["Qty", "Item"],
      [3, "Speedy 10/50 x 500"],
    ].map((row) => row.map((value) => valueCell(value))),
  });
  await press("Read selection");
  await shows("3 × SGS 10/50, 500 mm, with nut SFM");
  await press("Next: customer");
  expect([await field("Quote no.").inputValue(), await field("Tax").inputValue()]).toEqual(["A-18", "8.1"]);
  await shows("As on the last quote: German, 8.1 % tax");
  expect(await field("Payment terms").inputValue()).toBe("");
  await press("Use these terms");
  expect(await field("Payment terms").inputValue()).toBe("90 Tage");
}, 300_000);

test("an ERP export and a German mail become the customer's file without typing", async () => {
  const workbench = await openWorkbench();
  const { panel, field, press, shows, openTab, clipped } = controlsOf(workbench);
  await workbench.setPaneWidth(320);
  await workbench.page.locator("input[type=file]").setInputFiles(EXPORT_FILE);
  await workbench.page.getByRole("button", { name: "Add to this workbook" }).click();
  await eventually(async () => expect(await workbench.activeSheet()).toMatch(/erp/));
  const listSheet = await workbench.activeSheet();
  await openTab("Quote");
  await press("Use selection as price list");
  await field("Currency of the prices").selectOption("EUR");
  for (const box of await panel.getByRole("checkbox", { name: /^Leave out/ }).all()) await box.check();
  await press("Use this price list");
  await field("The customer's inquiry").fill(EXPORT_INQUIRY);
  await press("Read the inquiry");
  await shows("Check 12 lines");
  await shows("258.70");
  expect(await panel.getByText("to settle").count()).toBe(0);

  // The list loses its word for machining, and is told once which row that is.
  await workbench.set(`${listSheet}!B57`, "Drehen nach Skizze");
  await panel.hover();
  await press("Pick its row");
  await field("The row for machining").fill("dreh");
  expect([...(await workbench.axeViolations()), ...(await clipped())]).toEqual([]);
  await press("Drehen nach Skizze 100660");
  await shows("258.70");

  await press("Next: customer");
  await press("Agree to their delivery terms");
  await press("Make the quote");
  await shows("total 4 357.98 EUR");
  await press("Copy for customer");
  await shows("holds values only");
  const [sheet] = (await workbench.downloadXlsx("This sheet")).worksheets;
  const rows = sheet.getSheetValues().map((row: any) => [...row].filter((cell) => cell != null));
  const lines = rows
    .filter((row) => row.includes("Stk."))
    .map((row) => row.filter((cell) => typeof cell === "number").slice(-3, -1));
  expect(lines).toEqual(EXPORT_LINES);
  for (const words of ["2026-4471", "KW 6/2027", "frei Haus", "4471-02 Index B"])
    expect(rows.flat().join()).toContain(words);
}, 300_000);

test("a part is configured by keyboard at 320 px in the dark, and the next line starts afresh", async () => {
  const workbench = await openWorkbench({ colorScheme: "dark" });
  const { panel, named, field, press, shows, unfold, openTab, clipped } = controlsOf(workbench);
  const { keyboard } = workbench.page;
  async function tabTo(target) {
    await target.waitFor();
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press("Tab");
    }
    throw new Error("The Tab key does not reach it");
  }
  await workbench.setPaneWidth(320);
  await openTab("Quote");
  await tabTo(named("button", "Configure a part"));
  await keyboard.press("Enter");
  await tabTo(field("Part or order code"));
  await keyboard.insertText("SGS 8/12 SFM LH 500 G9 O G");
  await shows("not made with a left-hand thread");
  expect(await named("button", "Add to quote").isDisabled()).toBe(true);
  await keyboard.press("ControlOrMeta+A");
  await keyboard.insertText("KGT 20x10 FBR RH 2 S 1350 G7 A E M (2x3.5)");
  await shows("the one with 2x3.5 circuits");
  await tabTo(field("Discount"));
  await keyboard.insertText("10");
  await tabTo(named("button", "Add to quote"));
  await keyboard.press("Enter");
  await field("Goes into").waitFor();
  const quote = await workbench.activeSheet();
  await unfold("Inquiry to a maker");
  expect([...(await workbench.axeViolations()), ...(await clipped())]).toEqual([]);
  await press("Insert inquiry sheet");
  await eventually(async () => expect((await workbench.sheetValues("Inquiry")).flat()).toContain(1350));

  await field("Part or order code").fill("R25-5T4-FSI");
  await press("Add to quote");
  await shows("Added 1 line");
  expect((await workbench.values(`${quote}!C13:I14`)).map((row) => [row[0], row[6]])).toEqual([
    [expect.stringContaining("KGT"), 0.1],
    ["R25-5T4-FSI", null],
  ]);
  await press("Go to the quote");
  await press("Add 1 missing item");
  await panel.getByText("Added 1 item").waitFor();
});

test("the Size tab hands over its part, and its load case for the inquiry", async () => {
  const workbench = await openWorkbench();
  const { field, named, press, shows, unfold, openTab } = controlsOf(workbench);
  await openTab("Size");
  await named("radio", "Known load").check();
  await named("textbox", "Load").fill("1.5 kN");
  await press("Next: screw");
  await press("Quote");
  const length = Number(await field("Length").inputValue());
  const code = await field("Order code").textContent();
  await unfold("Inquiry to a maker");
  await press("Insert inquiry sheet");
  await shows("Complete the marked cells");
  expect(Object.fromEntries(await workbench.sheetValues("Inquiry"))).toMatchObject({
    "Axial load": 1.5,
    "Span between bearings": length,
    "Part or order code": code,
  });
});
