import type { Page } from "playwright-core";
import { formulaCell, valueCell } from "../../taskpane/workbook/cells";
import { useBrowser } from "../browser/harness";
import { eventually } from "../browser/workbench-page";
import { rawXlsx } from "../files/opening";
import { storedTexts } from "./stored-texts";

const browser = useBrowser();

/** Ten thousand million additions in one formula, which blocks its page for hours. */
const ENDLESS = "REDUCE(0,SEQUENCE(100000),LAMBDA(a,x,a+SUM(SEQUENCE(100000))))";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const notCalculated = (page: Page) => page.getByText("Not calculated.");

function untilBlocked(page: Page) {
  return eventually(async () => {
    const silence = new Promise((resolve) => setTimeout(resolve, 500, "blocked"));
    expect(await Promise.race([page.evaluate(() => "answers").catch(() => "gone"), silence])).toBe("blocked");
  });
}

test("a file that never ends shows the frame first, and then opens uncalculated to be backed up and mended", async () => {
  const first = await browser.loadWorkbench(await browser.newBlockablePage());
  await first.set("H1", "my other work");
  const cells = `<c><v>2</v></c><c><f>A1*3</f><v>5</v></c><c><f>${ENDLESS}</f><v>1</v></c>`;
  const buffer = Buffer.from(await rawXlsx(`<row>${cells}</row>`));
  await first.page.locator("input[type=file]").setInputFiles({ name: "a.xlsx", mimeType: "", buffer });
  await first.page.addInitScript(() => {
    const report = () => {
      const [top, pane] = ["#top", "#pane"].map((part) => document.querySelector(part)?.textContent ?? "");
      if (top.includes("Calculating") && pane.includes("Catalog")) console.log("frame drawn");
      else requestAnimationFrame(report);
    };
    report();
  });
  await Promise.all([
    first.page.waitForEvent("console", (message) => message.text() === "frame drawn"),
    button(first.page, "Open as a new workbook").click(),
  ]);
  await untilBlocked(first.page);

  // The first tab still hangs.
  const second = await browser.openWorkbench();
  const { page } = second;
  await first.page.close();
  await notCalculated(page).waitFor();
  expect([await second.displayed("A1"), await second.displayed("B1")]).toEqual(["2", "=A1*3"]);
  await expect(second.value("B1")).rejects.toThrow("not calculated");
  await button(page, "Print").click();
  await page.getByText("Choose Calculate first").waitFor();
  expect((await second.download("Backup")).buffer.toString()).toContain("REDUCE");
  expect(await second.axeViolations("#top")).toEqual([]);
  await button(page, "Workbooks").click();
  await page.getByRole("dialog").getByText("Welcome").waitFor();

  await second.reload();
  await notCalculated(page).waitFor();
  await second.type("C1", "=B1+1");
  await button(page, "Calculate").click();
  await eventually(async () => expect(await second.values("B1:C1")).toEqual([[6, 7]]));
  await second.reload();
  expect(await second.displayed("C1")).toBe("7");
  expect(await second.topBar.getByRole("alert").count()).toBe(0);
});

test("a typed formula that never ends is saved, and its workbook can be put aside", async () => {
  const onlooker = await browser.newPageOfSite();
  const first = await browser.loadWorkbench(await browser.newBlockablePage());
  await first.set("H1", `=${ENDLESS}`);
  await eventually(async () => expect((await storedTexts(onlooker)).join()).toContain(ENDLESS));
  await untilBlocked(first.page);
  const second = await browser.openWorkbench();
  await first.page.close();
  await notCalculated(second.page).waitFor();
  expect(await second.displayed("H1")).toBe(`=${ENDLESS}`);
  await Promise.all([second.page.waitForEvent("load"), button(second.page, "Put aside").click()]);
  await second.ready();
  expect([await second.value("H1"), await second.value("E7")]).toEqual([null, expect.closeTo(22.5, 1)]);
});

test("a slow calculation can be stopped, and a reload in the middle of it loses nothing", async () => {
  const workbench = await browser.openWorkbench();
  const { page } = workbench;
  const slow = Array.from({ length: 2000 }, (_, row) => [formulaCell(`=SUM(SEQUENCE($B$1))+${row}`)]);
  await workbench.workbook.addSheet({ name: "Slow", rows: [[formulaCell("=B1*2"), valueCell(1)], ...slow] });
  await workbench.set("B1", 40_000);
  await button(page, "Stop").waitFor();
  await page.waitForTimeout(3000);
  await workbench.reload();
  await button(page, "Calculate").click();
  await button(page, "Stop").click();
  await notCalculated(page).waitFor();
  expect(await workbench.displayed("A1")).toBe("=B1*2");
  await workbench.set("B1", 3);
  await button(page, "Calculate").click();
  await eventually(async () => expect(await workbench.values("A1:A3")).toEqual([[6], [6], [7]]));
});
