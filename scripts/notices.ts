import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { readText, ROOT } from "./files";
import { CATALOG_NOTICE } from "./function-text";

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
const RULE = `\n\n${"-".repeat(80)}\n\n`;

interface Library {
  readonly title: string;
  readonly licenceText: string;
}

function library(folder: string): Library {
  const { name, version, license, author } = JSON.parse(readText(join(folder, "package.json")));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readText(join(folder, entry.name)).replaceAll("\r\n", "\n").trim());
  return {
    title: `${name} ${version}${typeof license === "string" ? ` (${license})` : ""}`,
    licenceText:
      texts.join("\n\n") ||
      `The package holds no licence file${author ? `. Its author is ${author.name ?? author}` : ""}.`,
  };
}

/** Our licence, then that of each package that the bundled files belong to. Equal texts are printed once. */
export function notices(bundledFiles: readonly string[]): string {
  const folders = new Set(bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(resolve(ROOT, file)) ?? []));
  const titlesByText = new Map<string, Set<string>>();
  for (const { title, licenceText } of [...folders].sort().map(library)) {
    titlesByText.set(licenceText, (titlesByText.get(licenceText) ?? new Set<string>()).add(title));
  }
  const ours = `ScrewSheet\n\n${CATALOG_NOTICE}\n\n${readText("LICENSE")}\nThe libraries below are bundled under their own licences.`;
  const theirs = [...titlesByText].map(([text, titles]) => `${[...titles].join("\n")}\n\n${text}`);
  return `${[ours, ...theirs].join(RULE)}\n`;
}
