import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { DIST } from "./built";
import type { Line } from "./timing";

function sizeLine(work: string, files: readonly string[], mostKb: number): Line {
  const kb =
    files.reduce((sum, file) => sum + gzipSync(readFileSync(path.join(DIST, file))).length, 0) / 1000;
  return { work, ours: `${kb.toFixed(1)} KB`, target: `at most ${mostKb} KB`, isMet: kb <= mostKb };
}

export function sizeLines(): Line[] {
  const page = readFileSync(path.join(DIST, "taskpane.html"), "utf8");
  const loaded = [...page.matchAll(/<script[^>]* src="?([\w/]+\.js)/g)].map(([, file]) => file!);
  if (!loaded.includes("functions.js")) throw new Error("The scripts of taskpane.html were not found.");
  const workbench = readdirSync(path.join(DIST, "workbench")).map((file) => `workbench/${file}`);
  return [
    sizeLine("`functions.js` with the catalog, gzip", ["functions.js"], 220),
    sizeLine("The pane's first load with `functions.js`, gzip", ["taskpane.html", ...loaded], 400),
    sizeLine("The workbench, with all that it loads on demand, gzip", workbench, 3000),
  ];
}
