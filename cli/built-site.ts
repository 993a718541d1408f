import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ADDRESSED_FILES, BUILT_ADDRESS } from "./address";
import { Refusal } from "./refusal";

/** The package's dist/. This file is one folder deep both as source and bundled into lib/. */
export function builtSite(): string {
  const folder = resolve(__dirname, "..", "dist");
  if (!existsSync(join(folder, "manifest.xml")))
    throw new Refusal("The site is not built. Run: npm run build");
  return folder;
}

/** The text of the site's addressed files, by name, for hosting it at `address`, which ends with a slash. */
export function readdressedFiles(site: string, address: string): Map<string, string> {
  return new Map(
    ADDRESSED_FILES.map((name) => {
      const escaped = name.endsWith(".xml") ? address.replaceAll("&", "&amp;") : address;
      return [name, readFileSync(join(site, name), "utf8").split(BUILT_ADDRESS).join(escaped)];
    }),
  );
}
