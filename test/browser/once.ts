import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";

function claim(lock: string) {
  try {
    mkdirSync(lock);
    return true;
  } catch (error: any) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}

/** Does the work in the first test file of a run that asks. The others wait for it, and share its failure. */
export async function oncePerRun(name: string, work: () => Promise<unknown>) {
  const lock = path.join(process.env.SCREWSHEET_TEST_RUN!, name);
  const outcome = `${lock}.outcome`;
  if (claim(lock)) {
    const failure = await work().then(
      () => "",
      (error) => `${error}\n${error.stdout ?? ""}`,
    );
    writeFileSync(path.join(lock, "outcome"), failure);
    renameSync(path.join(lock, "outcome"), outcome);
  }
  while (!existsSync(outcome)) await setTimeout(100);
  const failure = readFileSync(outcome, "utf8");
  if (failure) throw new Error(failure);
}
