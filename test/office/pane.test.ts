import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { axeViolations } from "../browser/axe";
import { builtDist } from "../browser/build";
import { controlsOf } from "../browser/controls";
import { useBrowser } from "../browser/harness";
import { type FakeSheet, HostError, rectangle } from "./host/book";
import { FakeExcel } from "./host/excel";
import { CONNECT_BRIDGE, DEFINE_EXTERNAL, OFFICE_CDN, officeFile } from "./host/window";

const browser = useBrowser();
const PANE = { viewport: { width: 350, height: 700 } };

const hosts: FakeExcel[] = [];

afterEach(() => expect(hosts.splice(0).flatMap(({ faults }) => faults)).toEqual([]));

/** Answers Microsoft's CDN from the npm copy of office.js, with `andThen` run right after it. */
async function routeOfficeJs(page: Page, andThen = "") {
  await page.route(`${OFFICE_CDN}**`, (route) => {
    const url = route.request().url();
    const body = `${readFileSync(officeFile(url), "utf8")}\n${url === `${OFFICE_CDN}office.js` ? andThen : ""}`;
    return route.fulfill({ body, contentType: "text/javascript" });
  });
}

/** The built pane under the real office.js, at a sub-path as on a web host. */
async function openInExcel() {
  const dist = await builtDist();
  const page = await browser.newPage(PANE);
  const metadata = JSON.parse(readFileSync(path.join(dist, "functions.json"), "utf8"));
  const excel = new FakeExcel(metadata, (message) => {
    const delivery = page.evaluate((text) => (window as any).bridge.onMessageFromHost(text), message);
    delivery.catch((error) => page.isClosed() || excel.faults.push(error));
  });
  hosts.push(excel);
  const loaded: string[] = [];
  await page.route(
    (url) => url.hostname === "127.0.0.1",
    (route) => {
      const [, file] = new URL(route.request().url()).pathname.split("/tools/screws/");
      if (file === undefined) return route.fulfill({ status: 404 });
      loaded.push(path.join(dist, file));
      return route.fulfill({ path: path.join(dist, file) });
    },
  );
  await routeOfficeJs(page, CONNECT_BRIDGE);
  await page.exposeFunction("toExcel", (message: string) => excel.receive(message));
  await page.addInitScript(DEFINE_EXTERNAL);
  await page.goto("/tools/screws/taskpane.html");
  await page.getByRole("tab", { name: "Catalog" }).waitFor();
  return { page, excel, loaded };
}

/** office.js asks Excel for the theme only every five seconds, so its clock is put forward. */
function expireTheme(page: Page) {
  return page.evaluate(() => {
    const { getTime } = Date.prototype;
    Date.prototype.getTime = function () {
      return getTime.call(this) + 5000;
    };
  });
}

async function chooseCarry(page: Page) {
  await page.getByRole("searchbox").fill("16x5");
  await page.getByRole("checkbox", { name: "KGT 16x5 FGR RH 1 S" }).check();
  return page.getByRole("button", { name: "Insert 1 part" });
}

const rowsOf = (sheet: FakeSheet) => sheet.grid(rectangle("A1:J3"), (cell) => cell?.value);
const CARRY_ROWS = [
  expect.arrayContaining([expect.stringMatching(/lead.*mm/i)]),
  expect.arrayContaining(["KGT 16x5 FGR RH 1 S", "Eichenberger", 16, 5, 12_000]),
  Array(10).fill(undefined),
];

describe("in Excel", () => {
  test("a search for 16x5 and a double click on Insert put the part in the sheet once", async () => {
    const { page, excel } = await openInExcel();
    await (await chooseCarry(page)).dblclick({ delay: 60 });
    await page.getByText(/Inserted/).waitFor();
    expect(rowsOf(excel.book.sheets[0])).toEqual(CARRY_ROWS);
  });

  test("live formulas are answered by the functions in the same page", async () => {
    const { page, excel } = await openInExcel();
    const insert = await chooseCarry(page);
    await page.getByText(/^Options/).click();
    await page.getByLabel("As", { exact: true }).selectOption("formulas");
    await insert.click();
    await page.getByText(/Inserted/).waitFor();
    await excel.settled();
    expect(excel.book.sheets[0].at("B2").formula).toMatch(/^=CATALOG.GET\(/);
    expect(rowsOf(excel.book.sheets[0])).toEqual(CARRY_ROWS);
  });

  test("the other tabs load on demand, and Excel takes every sheet that they write", async () => {
    const { page, excel } = await openInExcel();
    const { press, field, shows, openTab, unfold } = controlsOf({ pane: page });
    await openTab("Size");
    await press("What-if grid…");
    await press("Insert what-if grid");
    await shows("Inserted the grid");
    await press("Back to Job");
    await press("Next: screw");
    await press("Calculation sheet…");
    await press("Insert calculation sheet");
    await shows("Inserted the calculation");
    await press("Back to Screw");
    await press("Quote");
    await field("Quantity").fill("4");
    await press("Add to quote");
    await shows("Started a quote");
    await unfold("Inquiry to a maker");
    excel.beforeAction = (name) => {
      if (name === "PaperSize") throw new HostError("GeneralException");
    };
    await press("Insert inquiry sheet");
    await shows("Complete the marked cells");
    await page.getByText("set A4 paper under Page Layout").waitFor();
    await excel.settled();
    expect(excel.book.sheets.map(({ name }) => name).sort()).toEqual([
      "Calculation",
      "Inquiry",
      "Prices",
      expect.stringMatching(/^Quote \d{4}-001$/),
      "Sheet1",
      "What-if",
    ]);
  });

  test("the Functions tab explains the selected cell's error, and has the help that functions.js lacks", async () => {
    const { page, excel } = await openInExcel();
    const { shows, openTab } = controlsOf({ pane: page });
    excel.type("A1", '=SPEEDY.FPER("10/50", 2000)');
    await excel.settled();
    await openTab("Functions");
    await shows("A1 shows #N/A");
    await shows("only up to 50 m/min");
    await shows("Rating life in revolutions that 90 % of ball screws reach.");
  });

  test("an insert waits for a cell edit and says so, keeps what was typed, and offers a new sheet", async () => {
    const { page, excel } = await openInExcel();
    const insert = await chooseCarry(page);
    excel.startEditing();
    await insert.click();
    await page.getByText("If you are editing a cell, press Enter or Esc").waitFor();
    expect(await axeViolations(page, "[aria-live=polite]")).toEqual([]);
    expect(await page.getByRole("main").getByRole("heading", { level: 1 }).count()).toBe(1);
    excel.type("B2", "mine");
    excel.finishEditing();
    await page.getByText("B2 is not empty").waitFor();
    await page.getByRole("button", { name: /new sheet$/i }).click();
    await page.getByText(/Inserted/).waitFor();
    expect(excel.book.sheets[0].filledCells()).toMatchObject([{ value: "mine" }]);
    expect(rowsOf(excel.book.sheets[1])).toEqual(CARRY_ROWS);
  });

  test("follows Office's theme as it changes", async () => {
    const { page } = await openInExcel();
    const paneIs = (dark: boolean) =>
      page.waitForFunction((wanted) => {
        const { backgroundColor } = getComputedStyle(document.querySelector(".fui-FluentProvider")!);
        return Number(/\d+/.exec(backgroundColor)) < 128 === wanted;
      }, dark);
    await paneIs(false);
    await page.evaluate("window.paneBackground = 0x262626");
    await expireTheme(page);
    await paneIs(true);
    expect(await page.evaluate("document.documentElement.style.colorScheme")).toBe("dark");
  });

  test("follows the system where Office has no theme, and says so if the pane itself breaks", async () => {
    const { page } = await openInExcel();
    await page.emulateMedia({ colorScheme: "dark" });
    await page.evaluate(
      `Object.defineProperty(window, "paneBackground", { get() { throw new Error("No theme"); } }), 0`,
    );
    await expireTheme(page);
    await page.waitForFunction("document.documentElement.style.colorScheme === 'dark'");
    await page.evaluate(`window.matchMedia = () => { throw new Error("Broken"); }, 0`);
    await page.getByRole("heading", { name: "The pane has stopped" }).waitFor();
    expect(await page.getByRole("main").innerText()).toMatch(/reload.*Broken/s);
  });

  test("the first load, functions.js included, does not grow past 400 KB gzip", async () => {
    const { page, loaded } = await openInExcel();
    await page.waitForLoadState("networkidle");
    expect(loaded.map((file) => path.basename(file))).toEqual(
      expect.arrayContaining(["functions.js", "taskpane.js"]),
    );
    const bytes = [...new Set(loaded)].reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
    expect(bytes).toBeLessThanOrEqual(400_000);
  });
});

test("outside Excel, the page says so and leads to the workbench", async () => {
  const page = await browser.newPage(PANE);
  await routeOfficeJs(page);
  // With no host to turn it off, office.js tries to send its own telemetry.
  await page.route("https://*.oaspapps.com/**", (route) => route.abort());
  await page.goto("/taskpane.html");
  await page.getByRole("heading", { name: "This page runs inside Excel" }).waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole("link", { name: "open the workbench" }).click();
  await page.getByRole("tab", { name: "Catalog" }).waitFor();
});

test("without office.js, the page names what is blocked", async () => {
  const page = await browser.newPage({ ...PANE, colorScheme: "dark" });
  await page.route(`${OFFICE_CDN}**`, (route) => route.abort());
  await page.goto("/taskpane.html");
  await page.getByRole("heading", { name: "office.js did not load" }).waitFor();
  expect(await page.getByRole("main").innerText()).toContain("appsforoffice.microsoft.com");
  expect(await axeViolations(page)).toEqual([]);
});

test("while the pane's script hangs, the page says what to check", async () => {
  const page = await browser.newPage(PANE);
  await page.route(`${OFFICE_CDN}**`, (route) => route.fulfill({ body: "", contentType: "text/javascript" }));
  await page.route("**/functions.js*", () => undefined);
  await page.goto("/taskpane.html", { waitUntil: "commit" });
  const advice = page.getByText("This is taking too long");
  await advice.waitFor({ state: "attached" });
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
  expect(await advice.isVisible()).toBe(true);
});
