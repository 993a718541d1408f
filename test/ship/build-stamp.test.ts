import { renameSync, rmSync } from "node:fs";
import path from "node:path";
import { isBuildCurrent, stampedBuild } from "../../scripts/build-stamp";
import { writeFiles } from "../../scripts/files";
import { scratchFolder } from "./commands";

const BUILT = { "dist/functions.js": "built", "lib/cli.js": "built" };

function checkout() {
  const root = scratchFolder();
  writeFiles(root, { "src/a/b.ts": "1", "package.json": "{}", "node_modules/.package-lock.json": "{}" });
  return root;
}

async function builtCheckout() {
  const root = checkout();
  await stampedBuild(async () => writeFiles(root, BUILT), root);
  return root;
}

test("a build stays current while only tests change", async () => {
  const root = await builtCheckout();
  writeFiles(root, { "test/a.test.ts": "new", "bench/a.ts": "new" });
  expect(isBuildCurrent(root)).toBe(true);
});

test.each([
  ["an edited source", (root) => writeFiles(root, { "src/a/b.ts": "2" })],
  ["a new folder", (root) => writeFiles(root, { "more/c.ts": "" })],
  ["a renamed source", (root) => renameSync(path.join(root, "src/a"), path.join(root, "src/c"))],
  ["another library", (root) => writeFiles(root, { "node_modules/.package-lock.json": "[]" })],
  ["an edited output", (root) => writeFiles(root, { "dist/functions.js": "other" })],
  ["a deleted output", (root) => rmSync(path.join(root, "lib"), { recursive: true })],
])("%s outdates the build", async (_, change) => {
  const root = await builtCheckout();
  change(root);
  expect(isBuildCurrent(root)).toBe(false);
});

test("a build that failed, or whose source was edited meanwhile, is not current", async () => {
  const root = checkout();
  await expect(stampedBuild(() => Promise.reject(new Error("Broken")), root)).rejects.toThrow("Broken");
  expect(isBuildCurrent(root)).toBe(false);
  await stampedBuild(async () => writeFiles(root, { ...BUILT, "src/a/b.ts": "2" }), root);
  expect(isBuildCurrent(root)).toBe(false);
});
