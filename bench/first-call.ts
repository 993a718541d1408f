import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import { compared, type Line, median } from "./timing";

const ROOT = path.resolve(__dirname, "..");
/** The commit of the first release, with its 564 rows. */
const FIRST_RELEASE = "6c60299";
const ROUNDS = 5;

type FirstCall = readonly [id: string, ...args: (string | number)[]];

const CALLS: Readonly<Record<string, FirstCall>> = {
  "`SCREW.NPER` of a part": ["SCREW_NPER", "KGT 16x5 FBI", 800, "fixed-fixed"],
  "`SCREW.BEST`": ["SCREW_BEST", 2000, 100, 600, "fixed-fixed"],
  "`CATALOG.SEARCH`": ["CATALOG_SEARCH", "flange 16"],
  "`CATALOG.SIMILAR`": ["CATALOG_SIMILAR", "KGT 16x5 FBI"],
};

/** Runs in a fresh process. Processor time is steadier than the clock on a busy machine. */
const MEASURE = `
  const [file, call] = process.argv.slice(1), [id, ...args] = JSON.parse(call), known = {};
  const script = require("fs").readFileSync(file, "utf8");
  globalThis.CustomFunctions = { associate: (name, run) => (known[name] = run), Error };
  const start = process.cpuUsage();
  require("vm").runInThisContext(script);
  const [[first]] = known[id](...args.map((value) => [[value]]));
  const { user, system } = process.cpuUsage(start);
  if (first instanceof Error) throw first;
  console.log((user + system) / 1000);
`;

function bundled(source: string, outfile: string): string {
  const entryPoints = [path.join(source, "functions/excel/index.ts")];
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    minify: true,
    nodePaths: [path.join(ROOT, "node_modules")],
  });
  return outfile;
}

function firstCallMs(file: string, call: FirstCall): number {
  return Number(execFileSync(process.execPath, ["-e", MEASURE, file, JSON.stringify(call)]));
}

/** Loading the functions and making one call, beside the first release bundled in the same way. */
export function firstCallLines(): Line[] {
  const folder = mkdtempSync(path.join(tmpdir(), "first-call-"));
  try {
    execSync(`git archive ${FIRST_RELEASE} src functions package.json | tar -x -C "${folder}"`, {
      cwd: ROOT,
    });
    const files = [ROOT, folder].map((source, index) => bundled(source, path.join(folder, `${index}.js`)));
    return Object.entries(CALLS).map(([work, call]) => {
      const rounds = Array.from({ length: ROUNDS }, () => files.map((file) => firstCallMs(file, call)));
      const times = files.map((_, index) => median(rounds.map((round) => round[index]!)));
      return compared(`Loading and a first ${work}; the first release`, times, 2);
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
