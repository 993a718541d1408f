import { controlsOf } from "../browser/controls";
import { useBrowser } from "../browser/harness";
import { eventually } from "../browser/workbench-page";

const { openWorkbench } = useBrowser();

test("from a search to the customer's .xlsx", async () => {
  const workbench = await openWorkbench();
  const { panel, field, press, shows } = controlsOf(workbench);
  await field("Search parts").fill("10/50");
  await field("Select SGS 10/50").check();
  await press("Quote");

  await field("Length").fill("350");
  await field("Quantity").fill("10");
  await field("Customer").fill("=1+1");
  await field("Currency").fill("CHF");
  await field("Tax").fill("8,1");
  await shows("SGS 10/50 SFM RH 350 G9 O G");
  await shows("350 mm overall length");
  await panel.getByRole("button", { name: "Add to quote" }).dblclick();
  await shows("Started a quote");
  await press("Copy for customer");
  await shows(/No copy was made.*has no price/);

  for (const [row, price] of [42, 18.5, 2.5].entries()) await workbench.set(`Prices!C${6 + row}`, price);
  await workbench.type("Quote!A5", "+41 62 000 00 00");
  await shows("total 385.90 CHF");

  await field("Ends").selectOption("Machined");
  await field("Length").fill("1.2 m");
  await field("Quantity").fill("3");
  await field("Discount").fill("10");
  await press("Add to quote");
  await shows(/Row 12: .*no price for machining/);
  await press("Add 1 missing item");
  await shows("Added 1 item");
  await workbench.set("Prices!C9", 30);

  await workbench.reload();
  await workbench.pane.getByRole("tab", { name: "Quote" }).click();
  // 357 + 3 × 101.40 × 0.9 = 630.80 to 0.05, and 51.10 of tax
  await shows("total 681.90 CHF");
  await shows("3 bars of 3000 mm");
  await panel
    .getByRole("img", { name: /A bar cut into/ })
    .first()
    .waitFor();
  await press("Insert cutting plan");
  await shows("Inserted 1 plan");
  expect(await workbench.value("Cutting plan!C7")).toBe(3);

  await press("Copy for customer");
  await shows("holds values only");
  const { worksheets } = await workbench.downloadXlsx("This sheet");
  expect(worksheets.map(({ name }) => name)).toEqual(["Customer copy"]);
  const cell = (address) => worksheets[0].getCell(address);
  expect(["A4", "A5", "A12", "D12", "F16"].map((address) => cell(address).value)).toEqual([
    "=1+1",
    "+41 62 000 00 00",
    "SGS 10/50 SFM RH 1200 G9 E G",
    101.4,
    681.9,
  ]);
  expect(cell("F16").numFmt).toBe("#,##0.00");
}, 300_000);

test.each(["light", "dark"] as const)(
  "works by keyboard at 320 px in the %s theme, with no clipping and no axe violation",
  async (colorScheme) => {
    const workbench = await openWorkbench({ colorScheme });
    const { panel, field, shows, clipped } = controlsOf(workbench);
    const { keyboard } = workbench.page;
    async function tabTo(target) {
      for (let presses = 0; presses < 40; presses++) {
        if (await target.evaluate((element) => element === document.activeElement)) return;
        await keyboard.press("Tab");
      }
      throw new Error("The Tab key does not reach it");
    }
    await workbench.setPaneWidth(320);
    await workbench.pane.getByRole("tab", { name: "Quote" }).click();

    await tabTo(field("Part or order code"));
    await keyboard.insertText("SGS 8/12 SFM LH 500 G9 O G");
    await shows("not made with a left-hand thread");
    expect(await panel.getByRole("button", { name: "Add to quote" }).isDisabled()).toBe(true);
    await keyboard.press("ControlOrMeta+A");
    await keyboard.insertText("KGT 20x10 FBR RH 2 S 1350 G7 A E M (2x3.5)");
    await shows("the one with 2x3.5 circuits");
    await tabTo(panel.getByRole("button", { name: "Add to quote" }));
    await keyboard.press("Enter");
    await shows("1 bar of 2800 mm");

    expect([...(await workbench.axeViolations()), ...(await clipped())]).toEqual([]);

    await panel.getByRole("button", { name: "Insert inquiry sheet" }).press("Enter");
    await eventually(async () => expect((await workbench.sheetValues("Inquiry")).flat()).toContain(1350));
  },
);

test("the Size tab hands over its part, and its load case for the inquiry", async () => {
  const workbench = await openWorkbench();
  const { panel, field, press, shows } = controlsOf(workbench);
  await workbench.pane.getByRole("tab", { name: "Size" }).click();
  await field("Span between bearings").fill("900");
  await panel.getByRole("textbox", { name: "Load", exact: true }).fill("1.5 kN");
  await panel.getByRole("listitem").getByRole("button").first().click();
  await press("Quote");
  expect(await field("Length").inputValue()).toBe("900");
  await press("Insert inquiry sheet");
  await shows("Complete the marked cells");
  expect(Object.fromEntries(await workbench.sheetValues("Inquiry"))).toMatchObject({
    "Axial load": 1.5,
    "Span between bearings": 900,
    "Part or order code": await field("Order code").textContent(),
  });
});
