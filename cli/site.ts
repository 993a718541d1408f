import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { builtSite, readdressedFiles } from "./built-site";
import { Refusal } from "./refusal";

function addressOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || !/^[\w.:[\]-]+$/.test(url.host)) {
    throw new Refusal(
      `--url must be an https:// address, as Excel loads add-ins from no other. "${text}" is not.`,
    );
  }
  if (url.username || url.password || url.search || url.hash) {
    throw new Refusal("--url is the address of a folder: give it without a user name, ?query or #fragment.");
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

function addInId(folder: string): string | undefined {
  if (!["manifest.xml", "functions.json"].every((name) => existsSync(join(folder, name)))) return undefined;
  return /<Id>(.*?)<\/Id>/.exec(readFileSync(join(folder, "manifest.xml"), "utf8"))?.[1];
}

/** Only an earlier ScrewSheet site is ever written over. */
function requireFreeFolder(out: string, site: string): void {
  const fromSite = relative(site, out);
  if (fromSite.split(sep)[0] !== ".." && !isAbsolute(fromSite)) {
    throw new Refusal(`--out must be outside ${site}, which the site is copied from.`);
  }
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw new Refusal(`${out} is a file. Give --out a folder.`);
  if (readdirSync(out).length > 0 && addInId(out) !== addInId(site)) {
    throw new Refusal(
      `${out} holds other files. Give --out a new or empty folder, or an earlier ScrewSheet site.`,
    );
  }
}

export function writeSite(args: string[]): void {
  const { values } = parseArgs({ args, options: { url: { type: "string" }, out: { type: "string" } } });
  if (!values.url || !values.out) {
    throw new Refusal("site needs --url and --out: screwsheet site --url https://host/path --out DIR");
  }
  const address = addressOf(values.url);
  const site = builtSite();
  const out = resolve(values.out);
  requireFreeFolder(out, site);

  cpSync(site, out, { recursive: true });
  for (const [name, text] of readdressedFiles(site, address)) writeFileSync(join(out, name), text);
  console.log(`Wrote the site to ${out}. Publish its contents at ${address}`);
  console.log(`The manifest for Excel is ${join(out, "manifest.xml")}`);
}
