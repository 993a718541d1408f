import { exec } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";
import { oncePerRun } from "./once";

const ROOT = path.resolve(__dirname, "../..");

/** For a `beforeAll` that may have to wait for the build. */
export const BUILD_TIMEOUT = 600_000;

/** The path of dist/, built once in each run. `SCREWSHEET_SKIP_BUILD=1` takes it as it is. */
export async function builtDist() {
  if (!process.env.SCREWSHEET_SKIP_BUILD) {
    await oncePerRun("build", () => promisify(exec)("npm run build", { cwd: ROOT }));
  }
  return path.join(ROOT, "dist");
}
