import type { Page, ViewportSize } from "playwright-core";
import { BUILD_TIMEOUT } from "./build";
import { leaveProfile, type Profile, takeProfile } from "./profile";
import { WorkbenchPage } from "./workbench-page";

interface PageOptions {
  readonly colorScheme?: "light" | "dark";
  readonly viewport?: ViewportSize;
}

/** Runs in the page. Univer asks for frames without end, and redraws its grid in each one after a change. */
function tenFramesASecond() {
  window.requestAnimationFrame = (draw) =>
    window.setTimeout(() => draw(performance.now()), 101 - (performance.now() % 100));
  window.cancelAnimationFrame = (frame) => clearTimeout(frame);
}

/**
 * Call this at the top of a test file. It serves dist/ to the run's browser. A test starts with an empty store. It fails
 * on an uncaught page error, an error in the workbench's console, a missing file or a request to another host.
 */
export function useBrowser() {
  let profile: Profile;

  beforeAll(async () => void (profile = await takeProfile()), BUILD_TIMEOUT);
  afterEach(async () => expect(await profile.clear()).toEqual([]));
  afterAll(() => void (profile && leaveProfile(profile)));

  /** A blank tab. The tabs of one test share their store. */
  async function newPage({ colorScheme, viewport }: PageOptions = {}) {
    const page = await profile.newTab();
    await page.addInitScript(tenFramesASecond);
    if (colorScheme) await page.emulateMedia({ colorScheme });
    if (viewport) await page.setViewportSize(viewport);
    return page;
  }

  /** A blank tab with a process of its own and real frames, for a test that blocks it. */
  function newBlockablePage() {
    return profile.newTabInOwnProcess();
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
