// `npm run pictures` follows the walk-throughs in the built workbench, and takes the manual's pictures.
// Names after `--`, such as `what-if` or `screenshot`, take only those.
import { cpSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { WALK_THROUGHS } from "../../scripts/docs/walk-throughs/index";
import { FOLDER } from "../../scripts/docs/walk-throughs/folder";
import { picturePath, type WalkThrough } from "../../scripts/docs/walk-throughs/walk-through";
import { ROOT } from "../../scripts/files";
import { controlsOf } from "../browser/controls";
import { launchBrowser } from "../browser/launch";
import { serveFolder } from "../browser/server";
import { WorkbenchPage } from "../browser/workbench-page";
import { takePicture, WINDOW } from "./camera";
import { follow } from "./follow";

const inDocs = (file: string) => path.join(ROOT, "docs", file);

async function illustrate(workbench: WorkbenchPage, { steps }: WalkThrough) {
  for (const step of steps) {
    await follow(workbench, step);
    await takePicture(workbench, step.picture.view, inDocs(picturePath(step)));
  }
}

/** The README's picture. */
async function screenshot(workbench: WorkbenchPage) {
  await workbench.page.getByRole("button", { name: "Size an axis" }).click();
  await controlsOf(workbench).press("Drawing");
  await workbench.pane.getByRole("table", { name: "Parts list" }).waitFor();
  await workbench.saved();
  await takePicture(workbench, { window: [WINDOW.width, WINDOW.height] }, inDocs("screenshot.png"));
}

async function main(wanted: string[]) {
  const jobs = {
    ...Object.fromEntries(
      WALK_THROUGHS.map((each) => [each.name, (workbench) => illustrate(workbench, each)]),
    ),
    screenshot,
  };
  const unknown = wanted.find((name) => !(name in jobs));
  if (unknown) throw new Error(`There is no "${unknown}". Name any of ${Object.keys(jobs).join(", ")}.`);
  const [site, server] = await Promise.all([serveFolder(path.join(ROOT, "dist")), launchBrowser()]);
  try {
    const browser = await chromium.connect(server.endpoint);
    // Each starts in a new workbook, as its reader does.
    for (const name of wanted.length > 0 ? wanted : Object.keys(jobs)) {
      const workbench = new WorkbenchPage(await browser.newPage({ viewport: WINDOW }));
      await workbench.page.goto(`${site.origin}/workbench/index.html`);
      await workbench.ready();
      await jobs[name](workbench);
      await workbench.page.close();
    }
    // The build gave the help the earlier pictures.
    cpSync(inDocs(FOLDER), path.join(ROOT, "dist/help", FOLDER), { recursive: true });
  } finally {
    await Promise.all([server.close(), site.close()]);
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
