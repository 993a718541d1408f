import { chromium, type Locator, type Page } from "playwright-core";
import { launchBrowser } from "../test/browser/launch";
import { serveFolder } from "../test/browser/server";
import { compared, type Line, median } from "./timing";

const ROUNDS = 15;

/** Each key's time from its arrival to the frame after it. It is text, since the page lacks this file's helpers. */
const WATCH_KEYS = `
  window.keyTimes = [];
  document.addEventListener("keydown", () => {
    const start = performance.now();
    const painted = new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    window.keyTimes.push(painted.then(() => performance.now() - start));
  }, true);`;

/** Types a last character and deletes it again. */
async function keyMs(page: Page, field: Locator, character: string): Promise<number> {
  await field.press("End");
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    await page.keyboard.press(round % 2 === 0 ? character : "Backspace");
    times.push(await page.evaluate<number>("window.keyTimes.pop()"));
  }
  return median(times);
}

/** A keystroke to the next paint in the workbench's pane, beside one in a field that nothing listens to. */
export async function typingLines(): Promise<Line[]> {
  const [site, server] = [await serveFolder("dist"), await launchBrowser()];
  try {
    const page = await (await chromium.connect(server.endpoint)).newPage();
    await page.goto(`${site.origin}/workbench/index.html`);
    await page.evaluate(WATCH_KEYS);
    const pane = page.locator("#pane");
    const field = (label: string): Locator =>
      pane.getByLabel(label, { exact: true }).filter({ visible: true });
    await field("Search parts").fill("16x");
    const search = await keyMs(page, field("Search parts"), "5");

    await pane.getByRole("tab", { name: "Size" }).click();
    await pane.locator("summary", { hasText: "More requirements" }).click();
    await field("Screws").selectOption("all");
    await field("Process").selectOption("any");
    const passing = await keyMs(page, field("Mass"), "0");
    await field("Mass").fill("400000");
    const failing = await keyMs(page, field("Mass"), "0");

    await page.evaluate(
      `document.body.insertAdjacentHTML("afterbegin", '<input id="bare" style="position: fixed">')`,
    );
    const bare = await keyMs(page, page.locator("#bare"), "0");
    return [
      compared("A keystroke in the Catalog's search; in a bare field", [search, bare]),
      compared("A keystroke in the Size tab, over every maker and process; in a bare field", [passing, bare]),
      compared("The same where no part passes", [failing, bare]),
    ];
  } finally {
    await server.close();
    await site.close();
  }
}
