import { useBrowser } from "../browser/harness";
import { eventually } from "../browser/workbench-page";
import { rawXlsx } from "./opening";

const browser = useBrowser();

test("a dropped CSV becomes a further sheet, a damaged file changes nothing, and an .xlsx becomes a new workbook", async () => {
  const workbench = await browser.openWorkbench();
  const { page } = workbench;
  const choose = (name, content) =>
    page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Spindel;Tempo\n10/50;200,0\n=1+1;1"], "Lastfälle.csv"));
    return transfer;
  });
  await page.dispatchEvent("#sheet", "drop", { dataTransfer });
  await page.getByText("One sheet: Lastfälle").waitFor();
  expect(await workbench.axeViolations("[role=dialog]")).toEqual([]);
  await page.getByRole("button", { name: "Add to this workbook" }).click();
  await eventually(async () => expect(await workbench.sheetNames()).toEqual(["Welcome", "Lastfälle"]));
  await workbench.set("C2", "=SPEEDY.FPER(A2, B2)");
  expect(await workbench.values("A2:C3")).toEqual([
    ["10/50", 200, expect.closeTo(1060.5, 1)],
    ["=1+1", 1, null],
  ]);

  const file = await rawXlsx("<row><c><f>_xldudf_SCREW_RPM(5,100)</f><v>1199</v></c></row>", {
    parts: { "xl/charts/chart1.xml": "<chart/>" },
  });
  await choose("axis.xlsx", file.slice(0, 300));
  await page.getByText("The file axis.xlsx is damaged").waitFor();
  expect(await workbench.value("A2")).toBe("10/50");

  await choose("axis.xlsx", file);
  await Promise.all([
    page.waitForEvent("load"),
    page.getByRole("button", { name: "Open as a new workbook" }).click(),
  ]);
  await page.getByText(/Left out: charts.*1199 there, 1200 here/).waitFor();
  expect([await workbench.sheetNames(), await workbench.value("A1")]).toEqual([["Cases"], 1200]);
  await page.getByRole("button", { name: "Workbooks" }).click();
  await page.getByRole("dialog").getByText("Welcome, Lastfälle").waitFor();
});
