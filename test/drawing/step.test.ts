import { text } from "node:stream/consumers";
import { controlsOf } from "../browser/controls";
import { useBrowser } from "../browser/harness";

const { openWorkbench } = useBrowser();

test("the Size tab's last step inserts, prints, saves and quotes the drawing", async () => {
  const workbench = await openWorkbench();
  const { page } = workbench;
  const { openTab, press, field, named, shows, clipped } = controlsOf(workbench);
  await workbench.setPaneWidth(320);
  await openTab("Size");
  await press("Next: screw");
  await field("Check another part").fill("KGT 16x5 FGR RH 1 S");
  await press("Check");
  await press("Bearings");
  await field("Fixed unit").selectOption("THK BK12");
  await press("Drawing");
  await field("Project").fill("Gantry");
  const list = await named("table", "Parts list").textContent();
  expect(list).toMatch(/Screw.*mm overall.*Nut.*THK BK12.*THK BF12/);
  expect([...(await workbench.axeViolations()), ...(await clipped())]).toEqual([]);

  await press("Insert on a sheet");
  await shows("on the new sheet Drawing");
  const printedWidth = () => (
    dispatchEvent(new Event("beforeprint")),
    document.querySelector<HTMLImageElement>("#print img").naturalWidth
  );
  await page.waitForFunction(printedWidth);

  await press("Save…");
  const [download] = await Promise.all([page.waitForEvent("download"), press("DXF, for CAD")]);
  expect(await text(await download.createReadStream())).toMatch(/OUTLINE.*Gantry/s);

  await press("Quote");
  await shows("Check 3 lines");
  await shows(`1 × KGT 16x5, ${list.match(/(\d+) mm overall/)[1]} mm, with nut FGR, machined`);

  // The picture makes the saved workbook large enough for the browser to store it apart.
  await workbench.topBar.getByText("Saved in this browser").waitFor();
  await page.reload();
  await workbench.ready();
  expect(await workbench.workbook.sheetNames()).toContain("Drawing");
});
