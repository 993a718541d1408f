import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { FUNCTIONS } from "../../functions/index";
import { version } from "../../package.json";
import { FOLDER } from "../docs/walk-throughs/folder";
import { readText, ROOT, writeFiles } from "../files";
import { notices } from "../notices";
import { bundleAddIn } from "./add-in";
import { helpPages } from "./help-pages";
import { versionedManifest } from "./manifest";
import { functionsJson } from "./metadata";
import { walkThroughPages } from "./walk-through-pages";
import { bundleWorkbench } from "./workbench";

/** Writes dist/: the add-in, its help and the workbench, as one static site. */
export async function buildSite(): Promise<void> {
  const folder = join(ROOT, "dist");
  rmSync(folder, { recursive: true, force: true });
  const bundledFiles = await Promise.all([bundleWorkbench(join(folder, "workbench")), bundleAddIn()]);
  writeFiles(folder, {
    "manifest.xml": versionedManifest(readText("manifest.xml"), version),
    "functions.json": functionsJson(FUNCTIONS),
    "index.html": readText("scripts/site/index.html"),
    "NOTICES.txt": notices(bundledFiles.flat()),
    ...helpPages(FUNCTIONS),
    ...walkThroughPages(),
  });
  cpSync(join(ROOT, "docs", FOLDER), join(folder, "help", FOLDER), { recursive: true });
}
