import { controlsOf } from "../browser/controls";
import { useBrowser } from "../browser/harness";
import { eventually } from "../browser/workbench-page";

const { openWorkbench } = useBrowser();

async function open(tab, options = {}) {
  const workbench = await openWorkbench(options);
  const controls = controlsOf(workbench);
  await controls.openTab(tab);
  return { workbench, ...controls };
}

test("Catalog: filter, sort, read a sheet, compare, and insert without overwriting", async () => {
  const { workbench, field, press, named, unfold, shows } = await open("Catalog");
  // A folded size shows the highest ratings among its nuts, here the SFK0401's 64 and 97 kgf.
  expect(
    await named("table", "Parts").locator("tbody tr").first().locator(".number").allTextContents(),
  ).toEqual(["4", "1", "≤0.628", "≤0.951"]);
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

  await press("Back to Results");
  await press("Identify my parts…");
  await workbench.set("A9", "Ballscrew 1605, 650mm");
  await workbench.select("A9");
  await press("Identify the selected lines");
  await shows("Found a screw in 1 of 1 line");
  expect(await workbench.values("B9:E9")).toEqual([["SFU1605-4", 16, 5, 650]]);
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
  await shows("3 parts");
  // Past the filters, the link, the box that selects all, and the five columns.
  await keys(...Array(9).fill("Tab"), "ArrowDown", "Space", "Tab", "Enter");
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

    await openTab("Functions");
    await inspect("functions", "SCREW.RPM");
    await press("SCREW.SELECT");
    await inspect("function", "It spills");
    expect(faults).toEqual({});
  },
);
