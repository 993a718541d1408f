import { type Browser, type BrowserContext, chromium, type Page, type ViewportSize } from "playwright-core";
import { BUILD_TIMEOUT, builtDist, shared } from "./build";
import { serveFolder } from "./server";
import { WorkbenchPage } from "./workbench-page";

const WAIT_TIMEOUT = 60_000;

interface PageOptions {
  readonly colorScheme?: "light" | "dark";
  readonly viewport?: ViewportSize;
}

/** Notes an uncaught page error, an error in the workbench's console, a missing file or a request to another host. */
function noteFaults(context: BrowserContext, faults: string[]) {
  context.on("weberror", (error) => faults.push(`Page error: ${error.error().stack}`));
  context.on("console", (message) => {
    if (message.type() === "error" && message.page()?.url().includes("/workbench/")) {
      faults.push(`Console error: ${message.text()}`);
    }
  });
  context.on("response", (response) => {
    if (response.status() === 404) faults.push(`Missing: ${response.url()}`);
  });
  // The browser resolves no other host: see launch.ts. What a test's own route answers or aborts is no fault.
  context.on("requestfailed", (request) => {
    if (request.failure()?.errorText === "net::ERR_NAME_NOT_RESOLVED") {
      faults.push(`Request to another host: ${request.url()}`);
    }
  });
}

/**
 * Call this at the top of a test file. It serves dist/ to the run's browser. Each test starts with an empty store,
 * fails on a fault of its pages, and has them closed after it.
 */
export function useBrowser() {
  let browser: Browser;
  let site: Awaited<ReturnType<typeof serveFolder>>;
  let context: BrowserContext;
  /** Stays open, and opens the tests' pages. They then share its process, which has the scripts compiled. */
  let opener: Page;
  const faults: string[] = [];

  beforeAll(async () => {
    site = await serveFolder(await builtDist());
    browser = await chromium.connect(await shared("browser"));
    context = await browser.newContext({ baseURL: site.origin, viewport: { width: 1366, height: 800 } });
    context.setDefaultTimeout(WAIT_TIMEOUT);
    noteFaults(context, faults);
    opener = await context.newPage();
    await opener.goto("/assets/icon.svg");
  }, BUILD_TIMEOUT);

  afterEach(async () => {
    const pages = context.pages().filter((page) => page !== opener);
    await Promise.all(pages.map((page) => page.close()));
    const devtools = await context.newCDPSession(opener);
    await devtools.send("Storage.clearDataForOrigin", { origin: site.origin, storageTypes: "all" });
    await devtools.detach();
    expect(faults.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  /** A blank tab. The tabs of one test share their store. */
  async function newPage({ colorScheme, viewport }: PageOptions = {}) {
    const [page] = await Promise.all([opener.waitForEvent("popup"), opener.evaluate(() => void open())]);
    if (colorScheme) await page.emulateMedia({ colorScheme });
    if (viewport) await page.setViewportSize(viewport);
    return page;
  }

  /** A blank tab with a process of its own, for a test that blocks it. */
  function newBlockablePage() {
    return context.newPage();
  }

  /** The workbench, in a new tab or in the given one. */
  async function openWorkbench(where: PageOptions | Page = {}) {
    const page = "goto" in where ? where : await newPage(where);
    await page.goto("/workbench/index.html");
    const workbench = new WorkbenchPage(page);
    await workbench.ready();
    return workbench;
  }

  return { newPage, newBlockablePage, openWorkbench };
}
