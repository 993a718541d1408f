import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Gives the run a folder, in which its workers agree on who builds. */
export default function globalSetup() {
  process.env.SCREWSHEET_TEST_RUN = mkdtempSync(path.join(tmpdir(), "screwsheet-test-"));
  const folder = process.env.SCREWSHEET_TEST_RUN;
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
}
