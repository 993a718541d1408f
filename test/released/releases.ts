import { readFileSync } from "node:fs";
import path from "node:path";

// Each folder was recorded from the code of its release, and is never recorded again.
export const RELEASES = ["1.0", "1.1"];

function textOf(release: string, file: string) {
  return readFileSync(path.join(__dirname, release, file), "utf8");
}

/** Calls, and what the release answered. Columns that only explain are left out. */
export function answersOf(release: string): { name: string; args: any[]; answer: any }[] {
  return JSON.parse(textOf(release, "answers.json"));
}

/** A workbook that the release saved, with one sheet of each kind that it inserted. */
export function workbookOf(release: string) {
  return textOf(release, "workbook.json");
}

/** What that workbook showed, by address. */
export function valuesOf(release: string): Record<string, unknown> {
  return JSON.parse(textOf(release, "workbook-values.json"));
}
