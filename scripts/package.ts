import { execFile } from "node:child_process";
import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { build, type BuildOptions } from "esbuild";
import { dependencies } from "../package.json";
import { ROOT, writeFiles } from "./files";
import { notices } from "./notices";
import { withoutHyphenation } from "./without-hyphenation";

const FOLDER = join(ROOT, "lib");

/** Programs may read any field of a part by its name. Our own source cannot, so a misspelt field does not compile. */
const OPEN_PART = `declare module "./makers/part" {
  interface Part {
    readonly [field: string]: import("./cells").Value | undefined;
  }
}
`;

/** Returns the files that went into the bundle. What the package depends on stays out of it. */
async function bundle(entry: string, file: string, options?: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile: join(FOLDER, file),
    bundle: true,
    platform: "node",
    target: "es2020",
    ...options,
    external: [...Object.keys(dependencies), ...(options?.external ?? [])],
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

/** `screwsheet serve` starts without loading the engine. Both bundles take `Refusal` from a third, so it is one class. */
export async function buildCommand(): Promise<void> {
  const options: BuildOptions = {
    mainFields: ["module", "main"],
    plugins: [withoutHyphenation],
    supported: { "dynamic-import": false },
    external: ["./calculating", "./refusal"],
  };
  const files = await Promise.all([
    bundle("cli/main.ts", "cli.js", options),
    bundle("cli/calculating.ts", "calculating.js", options),
    bundle("cli/refusal.ts", "refusal.js"),
  ]);
  writeFiles(FOLDER, { "NOTICES.txt": notices(files.flat()) });
}

async function writeTypes(): Promise<void> {
  const tsc = require.resolve("typescript/bin/tsc");
  await promisify(execFile)(process.execPath, [tsc, "--project", "scripts/tsconfig.types.json"], {
    cwd: ROOT,
  }).catch(({ stdout, message }) => Promise.reject(new Error(stdout || message)));
  appendFileSync(join(FOLDER, "types/index.d.ts"), OPEN_PART);
}

/** Writes lib/: the library with its types, and the command line. */
export async function buildPackage(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  await Promise.all([
    buildCommand(),
    // Node takes CommonJS for `import` too, so a program never has two copies. Bundlers take the module.
    bundle("src/index.ts", "index.js"),
    bundle("src/index.ts", "index.mjs", { format: "esm" }),
    writeTypes(),
  ]);
}
