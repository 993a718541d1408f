import { readdirSync } from "node:fs";
import path from "node:path";
import { WALK_THROUGHS } from "../../scripts/docs/walk-throughs/index";
import { FOLDER } from "../../scripts/docs/walk-throughs/folder";
import { ROOT } from "../../scripts/files";
import { axeViolations } from "../browser/axe";
import { useBrowser } from "../browser/harness";
import { eventually, type WorkbenchPage } from "../browser/workbench-page";
import { follow, missingFrom, screenText } from "./follow";

const browser = useBrowser();

/** Works out a sum as a page prints it. */
function workedOut(working: string): number {
  const signs = { "×": "*", "²": "**2", "⁴": "**4", π: "Math.PI", ",": "" };
  return new Function(`return ${working.replace(/[×²⁴π,]/g, (sign) => signs[sign])}`)();
}

describe.each(WALK_THROUGHS)("$title", ({ steps, byHand }) => {
  test.each(byHand)("by hand, %s", (_, working, result) => {
    const [figure] = /[\d,.]+%?/.exec(result)!;
    const decimals = /\.(\d+)/.exec(figure)?.[1].length ?? 0;
    const value = workedOut(working) * (figure.endsWith("%") ? 100 : 1);
    expect(value).toBeCloseTo(parseFloat(figure.replaceAll(",", "")), decimals);
    // The browser holds the steps' figures against the product.
    expect(steps.flatMap((step) => step.result).join(" ")).toContain(figure);
  });
});

test("a label or a number that the screen lacks is found", () => {
  const text = "**Verdict** is `pass` at **94.8%**, with 2,368 rpm over 91 mm.";
  expect(missingFrom("Verdict | fail | 94.8% | 2,368 | 910", [text])).toEqual(["pass", "91"]);
});

test("each step has its picture and no picture is left over: if not, run `npm run pictures`", () => {
  const files = readdirSync(path.join(ROOT, "docs", FOLDER)).filter((file) => file.endsWith(".png"));
  const wanted = WALK_THROUGHS.flatMap(({ steps }) => steps.map(({ picture }) => `${picture.name}.png`));
  expect(files.sort()).toEqual(wanted.sort());
});

test("the help has the walk-throughs with their pictures and files, and they fit 320 px", async () => {
  const page = await browser.newPage({ viewport: { width: 320, height: 700 } });
  for (const { title, steps } of WALK_THROUGHS) {
    await page.goto("/help/index.html");
    await page.getByRole("link", { name: title }).click();
    await page.getByRole("heading", { name: title, level: 1 }).waitFor();
    await page.waitForLoadState();
    const main = page.getByRole("main");
    const pictures = await main
      .getByRole("img")
      .evaluateAll((all) => all.map((each: any) => each.naturalWidth > 0));
    expect(pictures).toEqual(steps.map(() => true));
    for (const link of await main.getByRole("link").evaluateAll((all) => all.map((each: any) => each.href)))
      expect((await page.request.get(link)).status()).toBe(200);
    expect(await main.textContent()).not.toMatch(/\*\*|`|\]\(/);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
  }
  expect(await axeViolations(page)).toEqual([]);
});

async function pressOnWelcome(workbench: WorkbenchPage, name: string) {
  await workbench.select("Welcome!A1");
  await workbench.page.getByRole("button", { name }).click();
}

function untilShown(workbench: WorkbenchPage, text: string) {
  return eventually(async () => expect(missingFrom(await screenText(workbench), [text])).toEqual([]));
}

// One test, since each load of the workbench is slow.
test("the product does what the walk-throughs say, and the examples leave that work as it is", async () => {
  const workbench = await browser.openWorkbench();
  const { page } = workbench;
  expect(await workbench.axeViolations("#examples")).toEqual([]);
  for (const { steps } of WALK_THROUGHS) for (const step of steps) await follow(workbench, step);
  const ownSheets = await workbench.sheetNames();

  await Promise.all([page.waitForEvent("load"), pressOnWelcome(workbench, "Quote an inquiry")]);
  await workbench.ready();
  await untilShown(workbench, "**Example seller (made-up prices)** **1,669.44** **Copy for customer**");
  await pressOnWelcome(workbench, "Size an axis");
  await untilShown(workbench, "**Verdict | pass** **94.8%** **We recommend Rexroth**");
  await pressOnWelcome(workbench, "What-if across many rows");
  await untilShown(workbench, "**KGT 20x10 FBR RH 2x2.5 S | 95.8%**");
  expect(await workbench.value("What-if!C18")).toBeCloseTo(0.918, 3);
  const exampleSheets = await workbench.sheetNames();
  expect(exampleSheets).toEqual(expect.arrayContaining(["made-up-prices", "Drawing", "Calculation"]));
  for (const sheet of exampleSheets) expect(await workbench.errorCells(sheet)).toEqual([]);

  await page.getByRole("button", { name: "Workbooks" }).click();
  await page
    .getByRole("listitem")
    .filter({ hasText: ownSheets.join(", ") })
    .waitFor();
}, 360_000);
