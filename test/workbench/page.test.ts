import { blankCell, textCell } from "../../taskpane/workbook/cells";
import { useBrowser } from "../browser/harness";
import { eventually } from "../browser/workbench-page";

const browser = useBrowser();

test("a new user sees the makers' examples, types the three formulas, and inserts a search", async () => {
  const workbench = await browser.loadWorkbench({ viewport: { width: 1366, height: 800 } });
  expect(await workbench.errorCells("Welcome")).toEqual([]);
  expect(await Promise.all(["E5", "E6", "E7"].map((cell) => workbench.displayed(cell)))).toEqual([
    "1060.5",
    "216,000,000",
    "22.5",
  ]);
  const examples = (await workbench.values("E5:F14")).filter(([, printed]) => printed !== null);
  expect(examples).toHaveLength(9);
  for (const [live, printed] of examples)
    expect(Math.abs(Number(live) / Number(printed) - 1)).toBeLessThan(0.012);

  await workbench.set("E8", "=SCREW.RPM(5, 100)");
  expect((await workbench.values("B8:E8"))[0]).toEqual(["=SCREW.RPM(5, 100)", null, null, 1200]);

  await workbench.pane.getByLabel("Search parts").pressSequentially("16x5");
  await workbench.pane.getByRole("row").filter({ hasText: "KGT 16x5 FGR" }).first().waitFor();
  await workbench.pane.getByRole("button", { name: /^Insert/ }).click();
  await workbench.pane.getByText(/^Inserted/).waitFor();
  const parts = (await workbench.values("A18:A40")).flat();
  expect(parts).toContainEqual(expect.stringContaining("KGT 16x5 FGR"));

  await workbench.type("I1", '=SPEEDY.FPER("10/50", 200)');
  await workbench.type("I2", '=BALLSCREW.L10("KGT 16x5 FGR", 2000)');
  await workbench.type("I3", '=TRAP.PV("FTN 30 AR", 1200, "2.8 m/min")');
  expect((await workbench.values("I1:I3")).flat()).toEqual([
    expect.closeTo(1060.5, 1),
    expect.closeTo(216e6),
    expect.closeTo(22.5, 1),
  ]);
  await workbench.set("L1", "=1/3");
  expect(await workbench.displayed("L1")).toMatch(/^0\.3{3,10}$/);
});

test("typing offers our functions and their arguments, and an error cell is explained, also in a spill", async () => {
  const workbench = await browser.openWorkbench();
  const { page } = workbench;
  await workbench.startTyping("A17", "=SPEEDY.FP");
  await page.getByRole("listitem").filter({ hasText: "SPEEDY.FPER" }).waitFor();
  await page.keyboard.press("Tab");
  await page.getByText("speed_mm_s").first().waitFor();
  await page.keyboard.type('"10/50",{200;2000})\n');
  await eventually(async () => expect(await workbench.value("A18")).toMatchObject({ code: "#N/A" }));
  await workbench.click("A18");
  await workbench.cellMessage.getByText(/A18 shows #N\/A from SPEEDY.FPER: .*m\/min/).waitFor();
  await workbench.set("A17", "=A17+1");
  await workbench.cellMessage.getByText("A17 on Welcome depends on its own result").waitFor();
  for (const part of ["#top", "#status"]) expect(await workbench.axeViolations(part)).toEqual([]);
});

test("what is being typed is kept, and is not overwritten by an insert", async () => {
  const workbench = await browser.openWorkbench({ colorScheme: "dark" });
  await workbench.startTyping("A17", "half typed");
  const insert = workbench.workbook.write(await workbench.area("A17"), { rows: [[textCell("inserted")]] });
  await expect(insert).rejects.toThrow("A17 is not empty");
  expect(await workbench.value("A17")).toBe("half typed");
  for (const part of ["#top", "#status"]) expect(await workbench.axeViolations(part)).toEqual([]);
});

test("typed entries are plain values, and an inserted text cell keeps 8/12 as text", async () => {
  const workbench = await browser.openWorkbench();
  await workbench.workbook.addSheet({
    name: "Inputs",
    rows: [[textCell("10/50", { style: "input" }), blankCell({ style: "input", format: "0.0" })]],
  });
  const entries = { A1: "8/12", B1: "250", C1: "2000", D1: "2.5 kN" };
  for (const [address, text] of Object.entries(entries)) await workbench.type(address, text);
  await workbench.type("A1", "12/15");
  const { values, formats } = await workbench.workbook.read(await workbench.area("A1:D1"));
  expect(values).toEqual([["12/15", 250, 2000, "2.5 kN"]]);
  expect(formats).toEqual([["@", "0.0", "General", "General"]]);
  await workbench.set("E1", 30);
  for (const address of ["B1", "C1", "E1"]) await workbench.append(address, "5");
  expect(await workbench.values("B1:E1")).toEqual([[2505, 20005, "2.5 kN", 305]]);
  expect((await workbench.download("Backup")).buffer.toString()).not.toContain("textRuns");
});

test("the download of one sheet holds nothing of the others", async () => {
  const workbench = await browser.openWorkbench();
  await workbench.workbook.addSheet({ name: "Prices", rows: [[textCell("secret")]] });
  await workbench.select("Welcome!A1");
  const one = await workbench.downloadXlsx("This sheet");
  expect(one.worksheets.map(({ name }) => name)).toEqual(["Welcome"]);
  expect(one.worksheets[0].getCell("E5").value).toBeCloseTo(1060.5, 1);
  await workbench.page.getByText(/fixed values, which do not follow their inputs: Welcome!/).waitFor();
  const all = await workbench.downloadXlsx("Whole workbook");
  expect(all.getWorksheet("Prices")?.getCell("A1").value).toBe("secret");
});
