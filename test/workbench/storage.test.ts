import { textCell } from "../../taskpane/workbook/cells";
import { useBrowser } from "../browser/harness";
import type { WorkbenchPage } from "../browser/workbench-page";
import { storedTexts } from "./stored-texts";

const browser = useBrowser();

const noticeOf = (workbench: WorkbenchPage) => workbench.topBar.getByRole("alert").first().innerText();

async function clickAndLoad(workbench: WorkbenchPage, click: () => Promise<void>) {
  await Promise.all([workbench.page.waitForEvent("load"), click()]);
  await workbench.ready();
}

test("a workbook survives a reload, and stays in the list when a new one is started", async () => {
  const workbench = await browser.openWorkbench();
  const { page } = workbench;
  const texts = ["8/12", "=1+1", "+41 62", "007"];
  await workbench.workbook.addSheet({ name: "Mine", rows: [texts.map((text) => textCell(text))] });
  await workbench.type("A2", "=SCREW.RPM(5,{100;200})");
  await workbench.reload();
  expect(await workbench.activeSheet()).toBe("Mine");
  expect(await workbench.values("Mine!A1:D1")).toEqual([texts]);
  expect(await workbench.values("Mine!A2:A3")).toEqual([[1200], [2400]]);

  await clickAndLoad(workbench, () => page.getByRole("button", { name: "New workbook" }).click());
  expect(await workbench.sheetNames()).toEqual(["Welcome"]);
  await page.getByRole("button", { name: "Workbooks" }).click();
  const saved = page.getByRole("listitem").filter({ hasText: "Welcome, Mine" });
  await saved.waitFor();
  expect(await workbench.axeViolations("[role=dialog]")).toEqual([]);
  await clickAndLoad(workbench, () => saved.getByRole("button", { name: "Open" }).click());
  expect(await workbench.value("Mine!A3")).toBe(2400);
});

test("two tabs that edit one workbook each keep their version", async () => {
  const first = await browser.openWorkbench();
  await first.set("H1", "shared");
  await first.saved();
  const second = await browser.openWorkbench();
  expect(await second.value("H1")).toBe("shared");
  await first.set("H2", "from the first");
  await first.saved();
  expect(await first.topBar.getByRole("alert").count()).toBe(0);
  await second.set("H2", "from the second");
  expect(await noticeOf(second)).toMatch(/Another tab changed this workbook/);
  expect(await storedTexts(first.page)).toHaveLength(2);
  await first.reload();
  await second.reload();
  expect([await first.value("H2"), await second.value("H2")]).toEqual(["from the first", "from the second"]);
});

test.each([
  ["damaged", '{"format":"screwsheet-workbook","version":1,"workb', /is damaged/],
  ["newer", '{"format":"screwsheet-workbook","version":2}', /needs a newer ScrewSheet/],
])("a %s workbook is reported and left as it is", async (_, text, message) => {
  const page = await browser.newPageOfSite();
  await storedTexts(page, { id: "old", revision: 3, savedAt: 1, title: "Quote", text });
  const workbench = await browser.openWorkbench();
  expect(await noticeOf(workbench)).toMatch(message);
  await workbench.set("H1", "new work");
  await workbench.saved();
  expect(await storedTexts(page)).toEqual(
    expect.arrayContaining([text, expect.stringContaining("new work")]),
  );
});

test("a full store is reported, and the work can be saved again or carried over as a backup", async () => {
  const blank = await browser.newPageOfSite();
  const devtools = await blank.context().newCDPSession(blank);
  const { origin } = new URL(blank.url());
  await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  const workbench = await browser.openWorkbench();
  const { page } = workbench;
  await workbench.set("H1", "precious");
  await page.getByText("not saved: the browser's storage is full").waitFor();
  await page.getByRole("button", { name: "New workbook" }).click();
  await page.getByText("so it stays open").waitFor();
  const { name, buffer } = await workbench.download("Backup");

  await devtools.send("Storage.overrideQuotaForOrigin", { origin });
  await page.getByRole("button", { name: "Save again" }).click();
  await workbench.topBar.getByText("Saved in this browser").waitFor();
  await workbench.set("H1", "later");

  const input = page.locator("input[type=file]");
  await input.setInputFiles({ name: "other.json", mimeType: "application/json", buffer: Buffer.from("{}") });
  await page.getByText("The file other.json is damaged").waitFor();
  await clickAndLoad(workbench, () => input.setInputFiles({ name, mimeType: "application/json", buffer }));
  expect(await workbench.value("H1")).toBe("precious");
  expect(await storedTexts(page)).toHaveLength(2);
});

test("without any store the workbench works, says so, and asks before the page is left", async () => {
  const page = await browser.newPage();
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  const workbench = await browser.loadWorkbench(page);
  expect(await noticeOf(workbench)).toMatch(/storage is not available/);
  await workbench.type("A17", "=1+1");
  expect(await workbench.value("A17")).toBe(2);
  const [question] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe("beforeunload");
  await question.accept();
});
