import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

export const ROOT = resolve(__dirname, "..");

/** `path` is absolute, or counts from the repository's root. */
export function readText(path: string): string {
  return readFileSync(resolve(ROOT, path), "utf8");
}

export function writeFiles(folder: string, textByPath: Readonly<Record<string, string>>): void {
  for (const [path, text] of Object.entries(textByPath)) {
    const file = resolve(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
