import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import * as library from "../../src/index";
import { outputOf, ROOT, scratchFolder, serving } from "./commands";

/** Installing from git installs all that the build needs, and builds. */
const INSTALL_TIMEOUT = 1_200_000;
const QUICK = ["--prefer-offline", "--no-audit", "--no-fund"];

/** The working tree's files without what git ignores, so that no build here disturbs the other tests. */
async function freshCheckout() {
  const checkout = scratchFolder();
  const files = await outputOf("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0").filter((name) => name && existsSync(path.join(ROOT, name)))) {
    cpSync(path.join(ROOT, file), path.join(checkout, file), { recursive: true });
  }
  return checkout;
}

async function packedTarball() {
  const checkout = await freshCheckout();
  symlinkSync(path.join(ROOT, "node_modules"), path.join(checkout, "node_modules"), "junction");
  await outputOf("npm", ["pack"], checkout);
  return path.join(
    checkout,
    readdirSync(checkout).find((name) => name.endsWith(".tgz"))!,
  );
}

async function gitUrl() {
  const checkout = await freshCheckout();
  const author = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Snapshot"]]) {
    await outputOf("git", args, checkout);
  }
  return `git+${pathToFileURL(checkout)}`;
}

describe.each([
  ["npm pack", packedTarball],
  ["a git URL", gitUrl],
])("installed from %s", (_, source) => {
  const project = scratchFolder();
  const installed = (...names: string[]) => path.join(project, "node_modules", ...names);
  const screwsheet = (...args: string[]) =>
    outputOf("npm", ["exec", "--no", "--", "screwsheet", ...args], project);
  const node = (...args: string[]) => outputOf(process.execPath, args, project);
  const EXPORTS = Object.keys(library).sort();

  beforeAll(async () => {
    writeFileSync(path.join(project, "package.json"), '{ "private": true }');
    await outputOf("npm", ["install", ...QUICK, await source()], project);
  }, INSTALL_TIMEOUT);

  test("it holds the build and the licences, and brings no React or Univer", () => {
    const names = ["LICENSE", "README.md", "dist", "docs", "lib", "package.json"];
    expect(names).toEqual(expect.arrayContaining(readdirSync(installed("screwsheet"))));
    expect(existsSync(installed("screwsheet", "LICENSE"))).toBe(true);
    expect(readFileSync(installed("screwsheet", "lib", "NOTICES.txt"), "utf8")).toMatch(
      /@univerjs\/core .*Apache/,
    );
    expect(readdirSync(installed()).filter((name) => /react|@univerjs|@fluentui/.test(name))).toEqual([]);
  });

  test("eval calculates", async () => {
    expect(await screwsheet("eval", "=BALLSCREW.L10(12000,2000)")).toBe("216000000\n");
  });

  test("serve and site give the whole site", async () => {
    const address = await serving(installed("screwsheet", "lib", "cli.js"));
    await screwsheet("site", "--url", "https://example.invalid/screws", "--out", "public");
    for (const file of ["taskpane.html", "functions.js", "help/index.html", "workbench/index.html"]) {
      expect(await (await fetch(address + file)).text()).toBe(
        readFileSync(path.join(project, "public", file), "utf8"),
      );
    }
  });

  test("import and require give one copy of the library, with every export by name", async () => {
    const program = `
      import { ${EXPORTS} } from "screwsheet";
      import { createRequire } from "node:module";
      const required = createRequire(process.cwd() + "/")("screwsheet");
      const same = Object.entries({ ${EXPORTS} }).filter(([name, value]) => value === required[name]);
      console.log(JSON.stringify([same.map(([name]) => name), ratingLife(12000, 2000)]));`;
    expect(JSON.parse(await node("--input-type=module", "-e", program))).toEqual([EXPORTS, 216e6]);
  });

  test("a bundler takes it for the browser", async () => {
    const contents = 'import { ratingLife } from "screwsheet"; console.log(ratingLife(12000, 2000));';
    const outfile = path.join(project, "bundle.js");
    await build({ stdin: { contents, resolveDir: project }, bundle: true, platform: "browser", outfile });
    expect(await node(outfile)).toBe("216000000\n");
  });

  test.each([
    ["nodenext", "nodenext"],
    ["esnext", "bundler"],
  ])("its types hold with module %s and resolution %s", async (module, resolution) => {
    const program = `
      import { findPart, ratingLife } from "screwsheet";
      export const field = (name: string) => findPart("Tr30x6")[name];
      export const life: number = ratingLife(12000, 2000);
      // @ts-expect-error: a load is a number
      ratingLife(12000, "heavy");`;
    for (const file of ["use.mts", "use.cts"]) writeFileSync(path.join(project, file), program);
    const options = [
      "--strict",
      "--noEmit",
      "--lib",
      "es2022",
      "--module",
      module,
      "--moduleResolution",
      resolution,
    ];
    expect(await node(require.resolve("typescript/bin/tsc"), ...options, "use.mts", "use.cts")).toBe("");
  });
});
