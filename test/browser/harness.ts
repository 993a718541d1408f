import type { Page, ViewportSize } from "playwright-core";
import { BUILD_TIMEOUT } from "./build";
import { leaveProfile, type Profile, takeProfile, WINDOW } from "./profile";
import { WorkbenchPage } from "./workbench-page";

interface PageOptions {
  readonly colorScheme?: "light" | "dark";
  readonly viewport?: ViewportSize;
}

/** Runs in the page. Univer's loop asks for frames without end, and redraws its grid in each one after a change. */
function drawGridTwiceASecond() {
  let drawing: FrameRequestCallback | undefined;
  window.requestAnimationFrame = (draw) => {
    function frame() {
      drawing = draw;
      draw(performance.now());
      drawing = undefined;
    }
    return window.setTimeout(frame, draw === drawing ? 500 : 21 - (performance.now() % 20));
  };
  window.cancelAnimationFrame = (frame) => clearTimeout(frame);
}

async function arranged(page: Page, { colorScheme = "light", viewport = WINDOW }: PageOptions) {
  await Promise.all([page.emulateMedia({ colorScheme }), page.setViewportSize(viewport)]);
  return page;
}

async function workbenchIn(page: Page, start: Promise<unknown>) {
  await start;
  const workbench = new WorkbenchPage(page);
  await workbench.ready();
  return workbench;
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
  async function newPage(options: PageOptions = {}) {
    const page = await profile.newTab();
    await page.addInitScript(drawGridTwiceASecond);
    return arranged(page, options);
  }

  /** A tab that runs nothing, from which a test can reach the site's store. */
  async function newPageOfSite() {
    const page = await profile.newTab();
    await page.goto("/assets/icon.svg");
    return page;
  }

  /** A blank tab with a process of its own and real frames, for a test that blocks it. */
  function newBlockablePage() {
    return profile.newTabInOwnProcess();
  }

  /** The workbench as a page load starts it, in a new tab or in the given one. */
  async function loadWorkbench(where: PageOptions | Page = {}) {
    const page = "goto" in where ? where : await newPage(where);
    return workbenchIn(page, page.goto("/workbench/index.html"));
  }

  /** The workbench, started anew in the tab of an earlier test where there is one. Leave that tab's window as it is. */
  async function openWorkbench(options: PageOptions = {}) {
    const page = profile.spareTab.take();
    const workbench = page
      ? await workbenchIn(page, (await arranged(page, options)).evaluate("startWorkbench()"))
      : await loadWorkbench(options);
    profile.spareTab.offer(workbench.page);
    return workbench;
  }

  return { newPage, newPageOfSite, newBlockablePage, loadWorkbench, openWorkbench };
}
