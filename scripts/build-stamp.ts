import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { ROOT, writeFiles } from "./files";

const STAMP = "node_modules/.cache/screwsheet-build";
const OUTPUTS = ["dist", "lib"];
/** All else in the checkout counts as an input, so that a new folder cannot be forgotten. */
const NO_INPUTS = [...OUTPUTS, ".git", "bench", "node_modules", "test"];
/** npm's list of what it has installed. */
const INSTALLED = "node_modules/.package-lock.json";

function filesAt(root: string, path: string): string[] {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found?.isFile() ? [path] : [];
  return readdirSync(join(root, path)).flatMap((name) => filesAt(root, join(path, name)));
}

function hashOf(root: string, paths: readonly string[]): string {
  const hash = createHash("sha1");
  for (const file of paths.flatMap((path) => filesAt(root, path)).sort()) {
    const content = readFileSync(join(root, file));
    hash.update(`${file} ${content.length} `).update(content);
  }
  return hash.digest("hex");
}

function inputsHash(root: string): string {
  return hashOf(root, [...readdirSync(root).filter((name) => !NO_INPUTS.includes(name)), INSTALLED]);
}

/** Runs a build, and notes what it was made from. A file that is edited meanwhile leaves it outdated. */
export async function stampedBuild(build: () => Promise<unknown>, root: string = ROOT): Promise<void> {
  const inputs = inputsHash(root);
  await build();
  writeFiles(root, { [STAMP]: inputs + hashOf(root, OUTPUTS) });
}

/** Whether dist/ and lib/ are as the last build left them, and no input has changed since it began. */
export function isBuildCurrent(root: string = ROOT): boolean {
  const stamp = join(root, STAMP);
  return existsSync(stamp) && readFileSync(stamp, "utf8") === inputsHash(root) + hashOf(root, OUTPUTS);
}
