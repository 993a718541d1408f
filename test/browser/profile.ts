import { chromium } from "playwright-core";
import { builtDist, shared } from "./build";
import { serveFolder } from "./server";
import { SpareTab } from "./spare-tab";

/** The grid is drawn in software, so its size and every animation cost time. */
export const WINDOW = { width: 900, height: 700 };
const WAIT_TIMEOUT = 60_000;
/** Longer than a worker takes to get from one test file to the next. */
const LINGER_MS = 250;

/** A browser profile with dist/ as its site. */
async function openProfile() {
  const site = await serveFolder(await builtDist());
  const browser = await chromium.connect(await shared("browser"));
  const context = await browser.newContext({
    baseURL: site.origin,
    viewport: WINDOW,
    reducedMotion: "reduce",
  });
  context.setDefaultTimeout(WAIT_TIMEOUT);

  const faults: string[] = [];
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

  // This page stays, and opens the tabs. They then share its process, which has the scripts compiled.
  const opener = await context.newPage();
  await opener.goto("/assets/icon.svg");
  const devtools = await context.newCDPSession(opener);
  const spareTab = new SpareTab();

  return {
    spareTab,
    async newTab() {
      const [page] = await Promise.all([opener.waitForEvent("popup"), opener.evaluate(() => void open())]);
      return page;
    },
    newTabInOwnProcess: () => context.newPage(),
    /** Closes all tabs but the spare one, and empties the store. Returns the faults that were seen. */
    async clear() {
      await spareTab.keepOffered().catch((error) => faults.push(String(error)));
      const used = context.pages().filter((page) => page !== opener && page !== spareTab.page);
      await Promise.all(used.map((page) => page.close()));
      await devtools.send("Storage.clearDataForOrigin", { origin: site.origin, storageTypes: "all" });
      return faults.splice(0);
    },
    close: () => Promise.all([browser.close(), site.close()]),
  };
}

export type Profile = Awaited<ReturnType<typeof openProfile>>;

/** A global, since this module is loaded anew for each test file. */
const worker = globalThis as { lingering?: { profile: Profile; timer: NodeJS.Timeout } };

/** The profile that the worker's last file has left, or a new one. */
export async function takeProfile(): Promise<Profile> {
  const { lingering } = worker;
  delete worker.lingering;
  clearTimeout(lingering?.timer);
  return lingering?.profile ?? openProfile();
}

/** Closes the profile, unless the next file takes it. */
export function leaveProfile(profile: Profile) {
  const timer = setTimeout(() => takeProfile().then(({ close }) => close()), LINGER_MS);
  worker.lingering = { profile, timer };
}
