import { controlsOf } from "../browser/controls";
import { useBrowser } from "../browser/harness";
import { eventually } from "../browser/workbench-page";
import { call } from "../support/call";
import { beside, valueBeside } from "../support/labels";

const { openWorkbench } = useBrowser();

async function open(tab, options = {}) {
  const workbench = await openWorkbench(options);
  const controls = controlsOf(workbench);
  await controls.openTab(tab);
  return { workbench, ...controls };
}

test("Catalog: filter, sort, read a sheet, compare, and insert without overwriting", async () => {
  const { workbench, field, press, named, unfold, shows } = await open("Catalog");
  await field("Search parts").fill("flange 16");
  await unfold("Filters");
  await field("Maker").selectOption("WMH Herion");
  await field("Lead to").fill("0,5 cm");
  await shows("2 parts");
  await named("table", "Parts").getByTitle("Sort by dynamic rating").click();
  expect(await named("table", "Parts").locator("tbody button").allTextContents()).toEqual([
    "R16-5T3-FSR",
    "R16-5T3-FSI",
  ]);

  await press("R16-5T3-FSI");
  await shows("A sketch from the table");
  expect(await named("img", "Dimensioned sketch of R16-5T3-FSI").locator("text").allTextContents()).toEqual(
    expect.arrayContaining(["40", "10", "Ø28", "Ø38 bolts", "Ø48", "Ø16", "Ø12.899"]),
  );
  await shows("WMH Herion, Ball Screws, Stock Programme, p. E 17");
  await press("Compare with KGT 16x5 FBI RH 3 S");
  await shows("2 parts compared");
  await shows("Whirling limit against length");

  const before = await workbench.sheetValues("Welcome");
  await workbench.select("A1");
  await press("Insert 2 parts");
  await press("Use a new sheet");
  await shows("on the new sheet Parts");
  expect(await workbench.sheetValues("Welcome")).toEqual(before);
  expect(await workbench.values("Parts!A2:C3")).toEqual([
    ["R16-5T3-FSI", "WMH Herion", 16],
    ["KGT 16x5 FBI RH 3 S", "Eichenberger", 16],
  ]);
});

test("Size: fill the form, insert each kind of sheet, edit an input, and see the results change", async () => {
  const { workbench, field, press, named, shows } = await open("Size");
  await field("Load").fill("2,5 kN");
  await field("Speed").fill("6 m/min");
  await field("Screws").selectOption("Ball screws");
  await named("radio", "fixed-fixed").check();
  const best = (load) => call("SCREW.BEST", load, 100, 600, "fixed-fixed", "family=ball");
  const first = named("list", "Ranked parts").getByRole("button").first();
  await eventually(async () => expect(await first.textContent()).toBe(best(2500)));
  await first.click();
  await shows(/fails life by \d+/);

  await press("Insert calculation sheet");
  await shows("Inserted the calculation");
  expect(await valueBeside(workbench, "Verdict")).toBe("pass");
  await workbench.type(await beside(workbench, "Load [N]"), "9 kN");
  await eventually(async () => expect(await valueBeside(workbench, "Verdict")).toBe("fail"));
  expect(await workbench.errorCells()).toEqual([]);

  await press("What-if grid…");
  await press("Insert what-if grid");
  await shows("Inserted the grid");
  const grid = await workbench.sheetValues();
  const row = grid.findIndex(([load]) => load === 2500);
  expect(grid[row][2]).toBe(best(2500));
  await workbench.type(`A${row + 1}`, "9000");
  await eventually(async () => expect(await workbench.value(`C${row + 1}`)).toBe(best(9000)));
  expect(await workbench.errorCells()).toEqual([]);

  await press("Back to Requirements");
  await press("Size my rows…");
  for (const [index, cell] of ["Force [kN]", 1, 4].entries()) await workbench.set(`A${30 + index}`, cell);
  await workbench.select("A30:B32");
  await press("Read selected cells");
  expect(await field("Load unit").inputValue()).toBe("kN");
  await press("Size 2 rows");
  await shows("Sized 2 rows");
  await workbench.set("A31", 9);
  expect(await workbench.values("C31:C32")).toEqual([[best(9000)], [best(4000)]]);
  expect(await workbench.errorCells()).toEqual([]);
});

test("Size: a duty cycle from the sheet, own parts, a vertical axis, and a case that nothing passes", async () => {
  const { workbench, field, press, named, unfold, shows } = await open("Size");
  await named("radio", "Duty cycle").check();
  await press("Insert example");
  await shows("The example is selected");
  await press("Read selected cells");
  await shows("Peaks of 1500 N and 200 mm/s");

  await unfold("My own parts");
  await press("Insert blank table");
  await shows("Fill in the table");
  const row = ["<b>Mine</b>", "Acme", "ball", 11, 20, 10, "30 kN", "60 kN", 100000];
  for (const [column, value] of row.entries()) await workbench.set(`${"ABCDEFGHI"[column]}6`, value);
  await workbench.click("A7");
  await press("<b>Mine</b>");
  await press("Insert calculation sheet");
  await shows("Inserted the calculation");
  expect([await valueBeside(workbench, "Verdict"), await workbench.errorCells()]).toEqual(["pass", []]);

  await press("Back to Requirements");
  await named("radio", "Motion").check();
  await field("Incline (90 is vertical)").fill("90");
  await shows("Plan a brake");
  await press("<b>Mine</b>");
  await shows("A vertical axis needs a brake");
  await shows("Motor holding torque");

  await press("Back to Requirements");
  await field("Mass").fill("500 t");
  await shows(/No part passes. The nearest is .* which fails .* by \d+/);
  await field("Mass").fill("5 kN");
  await shows('"kN" is a unit of a force');
  expect(await named("list", "Ranked parts").count()).toBe(0);
});

test("Functions: find one by purpose, try it, insert it, and explain a cell's error", async () => {
  const { workbench, field, press, shows } = await open("Functions");
  await field("Search functions").fill("life");
  await press("BALLSCREW.LH");
  await shows("L_h = f_a1");
  await field("load").fill("1 kN");
  await eventually(async () => expect(await field("Result").textContent()).toBe("28800"));

  await workbench.set("A30", 2000);
  await workbench.set("A31", "1,250");
  await workbench.select("A30:A31");
  await press("Use cells for load");
  await shows("It spills into 2 × 1 cells");
  await workbench.select("B30");
  await press("Insert formula");
  await shows("Inserted BALLSCREW.LH in B30");
  expect(await workbench.value("B30")).toBe(3600);

  await workbench.click("B31");
  await shows("B31 shows #VALUE!");
  await shows("it could be 1.25 or 1250");
});

test("a part is found, opened and inserted by keyboard alone", async () => {
  const { workbench, field, shows } = await open("Catalog");
  const { keyboard } = workbench.page;
  const focused = () =>
    workbench.page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.textContent");
  const keys = async (...names) => {
    for (const name of names) await keyboard.press(name);
  };
  await keys("Tab");
  await keyboard.type("rondo 16");
  // Past the filters, the box that selects all, and the five columns.
  await keys(...Array(8).fill("Tab"), "ArrowDown", "Space", "Tab", "Enter");
  await shows("Rondo round-thread lead screw");
  expect(await focused()).toBe("Back to Results");
  await keys("Enter");
  await eventually(async () => expect(await focused()).toBe("RGS 16x5"));
  expect(await field("Select RGS 16x5").isChecked()).toBe(true);
  await keys("Tab", "Enter");
  await shows("Inserted 1 part");
  await workbench.pane.getByRole("tab", { name: "Catalog" }).press("ArrowLeft");
  await shows("Select a cell with an error");
});

test.each(["light", "dark"])(
  "no page clips at 320 px or has an axe violation in the %s theme",
  async (colorScheme) => {
    const { workbench, field, press, named, unfold, shows, openTab, clipped } = await open("Catalog", {
      colorScheme,
    });
    await workbench.setPaneWidth(320);
    const faults = {};
    async function inspect(page, sign) {
      await shows(sign);
      const found = [...(await workbench.axeViolations()), ...(await clipped())];
      if (found.length > 0) faults[page] = found;
    }

    await field("Search parts").fill("20x10");
    await unfold("Filters");
    await unfold("Options");
    await inspect("results", "Usual columns");
    await press("KGT 20x10 FBR RH 2x3.5 S");
    await inspect("sheet", "Buckling limit");
    for (let more = 0; more < 3; more++)
      await named("list", "Replacements")
        .getByRole("button", { name: /^Compare/ })
        .first()
        .click();
    await inspect("comparison", "4 parts compared");

    await openTab("Size");
    await named("radio", "Motion").check();
    for (const title of ["Guides and motor", "More requirements", "My own parts"]) await unfold(title);
    await inspect("form", "parts pass");
    await field("Check another part").fill("Tr10x2");
    await press("Check");
    await unfold("The working");
    await inspect("checks", "It fails");
    await press("What-if grid…");
    await field("Result").selectOption("life");
    await inspect("what-if", "Only a ball screw");
    await press("Back to Requirements");
    await press("Size my rows…");
    await workbench.select("A4:D8");
    await press("Read selected cells");
    await inspect("rows", "Confirm the columns");

    await openTab("Functions");
    await inspect("functions", "SCREW.RPM");
    await press("SCREW.SELECT");
    await inspect("function", "It spills");
    expect(faults).toEqual({});
  },
);
