import { controlsOf } from "../browser/controls";
import { useBrowser } from "../browser/harness";
import { eventually } from "../browser/workbench-page";
import { call, records } from "../support/call";

const { openWorkbench } = useBrowser();

/** The Size tab at 320 px. `inspect` notes what a screen clips and what axe finds in it. */
async function open(colorScheme) {
  const workbench = await openWorkbench({ colorScheme });
  const controls = controlsOf(workbench);
  await workbench.setPaneWidth(320);
  await controls.openTab("Size");
  const faults = {};
  async function inspect(screen, sign) {
    await controls.shows(sign);
    const found = [...(await workbench.axeViolations()), ...(await controls.clipped())];
    if (found.length > 0) faults[screen] = found;
  }
  async function fillRows(firstRow, rows) {
    for (const [row, cells] of rows.entries())
      for (const [column, value] of cells.entries())
        if (value !== null) await workbench.set(`${"ABCDEFGHI"[column]}${firstRow + row}`, value);
  }
  return { workbench, faults, inspect, fillRows, ...controls };
}

test("from the job to screw, bearings, motor and calculation sheet, and then in inches", async () => {
  const { workbench, faults, inspect, fillRows, panel, field, press, named, unfold, shows } =
    await open("light");
  await inspect("job", /We recommend .* This 16.×.5.mm ball screw is limited by .* at 1800.rpm/);

  await field("Incline (90 is vertical)").fill("90");
  await field("Stroke").fill("0,3 m");
  await field("Life counted in").selectOption("km");
  await shows("Life is blank");
  await field("Life").fill("5000");
  await press("Next: screw");
  await inspect("sizes", "It back-drives");
  const lines = await named("list", "Sizes").getByRole("listitem").allTextContents();
  expect(lines.filter((line) => line.includes("needs a brake"))).toHaveLength(6);
  expect(new Set(lines.map((line) => line.split("ball screw")[0])).size).toBe(6);

  await field("Check another part").fill("KGT 16x5 FGR RH 1 S");
  await press("Check");
  await unfold("The working");
  await inspect("part", "It passes");
  // The stroke, a nut of 42 mm and twice 10 mm of overrun, rounded up.
  expect(await named("table", "Drive").textContent()).toMatch(/Span370.mm/);

  await press("Next: bearings");
  await field("Fixed unit").selectOption("THK BK12");
  await inspect("bearings", "THK BF12");
  await press("Next: motor");
  await shows("The idle torque is missing");
  await press("Bearings");
  await field("Fixed unit").selectOption("Rexroth LAN R1590 110 00");
  await press("Motor");
  await shows("0.12 N·m for Rexroth");

  await press("Insert blank table");
  await shows("Fill in the table");
  const motors = [
    ["Small", 0.32, 0.95, 5000, 4e-6, null, null],
    ["Large", 1.27, 3.8, 5000, "0.28 kg·cm2", null, null],
    ["Stepper", null, null, null, 4.8e-5, 100, 4],
    [null, null, null, null, null, 1000, 3],
  ];
  await fillRows(6, motors);
  await workbench.click("A12");
  await unfold("Idle torque, gear and steps");
  await shows("Stepper");
  await inspect("motor", "Torque against speed");
  const table = await workbench.values("A5:G9");
  const options =
    "incline=90; process_load=500; guide_friction=0.003; dwell=1; idle_torque=0.12; screw_length=370";
  const rows = records("SCREW.MOTORCHECK", "KGT 16x5 FGR RH 1 S", 40, 300, 150, 0.1, table, options);
  expect(rows.map(({ verdict }) => verdict)).toEqual(["fail", "pass", "not checked"]);
  await shows(`Large passes, limited by ${rows[1].governing} (${Math.round(100 * rows[1].utilization)} %)`);
  expect(await named("table", "At the motor").textContent()).toContain("Steps per mm640");

  await press("Calculation sheet…");
  await inspect("sheet", "without the add-in");
  await press("Insert calculation sheet");
  await shows("Inserted the calculation of KGT 16x5 FGR RH 1 S");
  expect(await workbench.errorCells()).toEqual([]);

  await press("Back to Motor");
  await panel.getByRole("switch").check();
  await shows("Torque [lbf·in]");
  await press("Screw");
  await shows("Load [lbf]");
  const shown = await panel.innerText();
  expect(shown).toMatch(/Span\s14.57.in/);
  expect(shown).not.toMatch(/(?<!RH )\d.(?:mm|N)\b/);
  await press("Job");
  expect([await field("Speed").inputValue(), await field("Stroke").inputValue()]).toEqual([
    "5.9055",
    "0,3 m",
  ]);

  await press("Back to the recommendation");
  await shows("We recommend");

  await workbench.reload();
  await controlsOf(workbench).openTab("Size");
  await shows("lbf·in");
  await press("Motor");
  await shows("Stepper");
  expect(faults).toEqual({});
});

test("a cycle step by step, own parts, a grid, sized rows, and a case that nothing passes", async () => {
  const { workbench, faults, inspect, fillRows, panel, field, press, named, unfold, shows } =
    await open("dark");
  await panel.getByRole("radio", { name: /^Checks only/ }).check();
  await named("radio", "Duty cycle").check();
  await fillRows(30, [
    ["load", "speed", "time"],
    [500, 100, 2],
    ["40 kN", 1, 5],
  ]);
  await workbench.select("A30:C32");
  await press("Read selected cells");
  await field("Stroke").fill("200");
  for (const title of ["More requirements", "Factors and limits", "My own parts"]) await unfold(title);
  await field("Screws").selectOption("trap");
  await inspect("form", "Peaks of 40 000 N and 100 mm/s");
  await shows(/takes up to .* and up to/);
  await press("Next: screw");
  await named("list", "Sizes").getByRole("button").first().click();
  await inspect("steps", "pV, step by step");
  expect(await named("table", "Steps").getByRole("row").count()).toBe(2);
  await press("Motor");
  await press("Describe the motion");

  await panel.getByRole("radio", { name: /^Transfer/ }).check();
  await field("Screws").selectOption("As the job says");
  await named("radio", "Known load").check();
  await field("Load").fill("2,5 kN");
  await field("Speed").fill("6 m/min");
  await field("Span between bearings").fill("600");
  const best = (load, options = "use=transfer; stroke=200") =>
    call("SCREW.BEST", load, 100, 600, "fixed-supported", options);
  await shows(`We recommend ${best(2500)}.`);

  await panel.getByRole("radio", { name: /^Machining/ }).check({ force: true });
  await shows(/No part passes.* The stroke is under 3 nut lengths/);
  await field("Load").fill("1 kN");
  await shows(`We recommend ${best(1000, "use=machining; stroke=200")}.`);
  await press("Next: screw");
  await named("list", "Sizes").getByRole("button").first().click();
  await unfold("Stiffness and accuracy");
  await field("Allowed error").fill("0.1 mm");
  await inspect("accuracy", /Order class [A-Z]+\d/);
  await shows("What would help most");
  await press("Job");
  await panel.getByRole("radio", { name: /^Transfer/ }).check({ force: true });
  await field("Load").fill("2,5 kN");

  await press("What-if grid…");
  await inspect("what-if", "Down the rows");
  await press("Insert what-if grid");
  await shows("Inserted the grid");
  const grid = await workbench.sheetValues();
  const row = grid.findIndex(([load]) => load === 1300);
  await workbench.type(`A${row + 1}`, "4000");
  await eventually(async () => expect(await workbench.value(`C${row + 1}`)).toBe(best(4000)));

  await press("Back to Job");
  await press("Size my rows…");
  await fillRows(30, [
    ["Force [kN]", "Use"],
    [1, null],
    [4, "lifting"],
  ]);
  await workbench.select("A30:B32");
  await press("Read selected cells");
  await inspect("rows", "Confirm the columns");
  expect(await field("Load unit").inputValue()).toBe("kN");
  await field("Use column").selectOption({ index: 0 });
  await shows("Not used: B: Use");
  await field("Use column").selectOption("B: Use");
  await press("Size 2 rows");
  await shows("Sized 2 rows");
  expect(await workbench.values("C31:C32")).toEqual([[best(1000)], [best(4000, "use=lifting; stroke=200")]]);

  await press("Back to Job");
  await press("Insert blank table");
  await shows("Fill in the table");
  await fillRows(6, [["<b>Mine</b>", "Acme", "ball", 12, 5, 10.5, "60 kN", "90 kN", 100000]]);
  await workbench.set("K6", 40);
  await named("radio", "fixed-fixed").check();
  await workbench.click("A7");
  // It ranks first, but no support unit for 12 mm carries 2.5 kN.
  await press("Next: screw");
  await shows("<b>Mine</b> would do too");
  await press("Job");

  await field("Load").fill("5000 kN");
  await shows(/No part passes. The nearest is .* which fails .* by \d+/);
  await field("Load").fill("5 kg");
  await shows('"kg" is a unit of a mass');
  expect(await named("button", "Screw").isDisabled()).toBe(true);
  expect(faults).toEqual({});
});
