import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Page,
} from "playwright-core";
import { BUILD_TIMEOUT, builtDist, shared } from "./build";
import { serveFolder } from "./server";
import { WorkbenchPage } from "./workbench-page";

const WAIT_TIMEOUT = 60_000;

/**
 * Call this at the top of a test file. It serves dist/ to the run's browser. A test fails on an
 * uncaught page error, an error in the workbench's console, a missing file or a request to another host, and its pages are closed after it.
 */
export function useBrowser() {
  let browser: Browser;
  let site: Awaited<ReturnType<typeof serveFolder>>;
  const contexts: BrowserContext[] = [];
  const faults: string[] = [];

  beforeAll(async () => {
    site = await serveFolder(await builtDist());
    browser = await chromium.connect(await shared("browser"));
  }, BUILD_TIMEOUT);

  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  /** A blank page with an empty store. Its own routes come before the guard against other hosts. */
  async function newPage(options: BrowserContextOptions = {}) {
    const context = await browser.newContext({
      baseURL: site.origin,
      viewport: { width: 1366, height: 800 },
      ...options,
    });
    contexts.push(context);
    context.setDefaultTimeout(WAIT_TIMEOUT);
    context.on("weberror", (error) => faults.push(`Page error: ${error.error().stack}`));
    context.on("console", (message) => {
      if (message.type() === "error" && message.page()?.url().includes("/workbench/")) {
        faults.push(`Console error: ${message.text()}`);
      }
    });
    context.on("response", (response) => {
      if (response.status() === 404) faults.push(`Missing: ${response.url()}`);
    });
    await context.route(
      (url) => url.origin !== site.origin,
      (route) => {
        faults.push(`Request to another host: ${route.request().url()}`);
        return route.abort();
      },
    );
    return context.newPage();
  }

  /** The workbench, in a new browser profile or in the given page. */
  async function openWorkbench(where: BrowserContextOptions | Page = {}) {
    const page = "goto" in where ? where : await newPage(where);
    await page.goto("/workbench/index.html");
    const workbench = new WorkbenchPage(page);
    await workbench.ready();
    return workbench;
  }

  return { newPage, openWorkbench };
}
