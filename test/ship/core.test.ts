import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { ROOT } from "./commands";

/** The files of a bundle, each with those that it imports values from. */
function importsIn(...entryPoints: string[]) {
  const { metafile } = buildSync({
    absWorkingDir: ROOT,
    entryPoints,
    bundle: true,
    packages: "external",
    outdir: "unwritten",
    write: false,
    metafile: true,
  });
  return Object.entries(metafile.inputs);
}

test("the rest of the add-in imports the core only through src/core.ts", () => {
  const core = new Set(
    importsIn("src/core.ts")
      .map(([file]) => file)
      .filter((file) => /^src\/(makers|catalog|sizing|sales)\//.test(file)),
  );
  expect(core).toContain("src/catalog/lookup.ts");
  const direct = importsIn("functions/excel/index.ts", "taskpane/index.tsx")
    .filter(([file]) => file !== "src/core.ts" && !core.has(file))
    .flatMap(([file, { imports }]) =>
      imports.filter(({ path }) => core.has(path)).map(({ path }) => `${file} imports ${path}`),
    );
  expect(direct).toEqual([]);
});

test("functions.js begins only with word lists and tables that a function needs", () => {
  const { entry } = createRequire(__filename)("../../webpack.config.js");
  const needed = importsIn("functions/excel/index.ts").map(([file]) => `./${file}`);
  expect(entry.functions.filter((file: string) => !needed.includes(file))).toEqual([]);
});
