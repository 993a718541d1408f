import { linkSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { startServer } from "../../cli/server";
import { config } from "../../package.json";
import { removeSideloadLink } from "../../scripts/sideload-link";
import { BUILD_TIMEOUT, builtDist } from "../browser/build";

/** What Safari 15.4 or Chrome 100 lacks, and no compiler rewrites. */
const TOO_NEW = [
  /\(\?<[=!]/,
  /\(\?[ims]*-?[ims]+:/,
  /RegExp\("(\\.|[^"\\])*",\s*"\w*v\w*"\)/,
  /\.(toSorted|toReversed|toSpliced|isWellFormed|toWellFormed|checkVisibility|showPopover|showPicker)\(/,
  /\.(union|intersection|difference|symmetricDifference|isSubsetOf|isSupersetOf|isDisjointFrom)\(/,
  /\.(keys|values|entries)\(\)\.(map|filter|flatMap|some|every|find|reduce|forEach|take|drop|toArray)\(/,
  /\b((Object|Map)\.groupBy|Array\.fromAsync|Promise\.(withResolvers|try)|RegExp\.escape|Iterator\.from)\(/,
  /\b(URL\.(canParse|parse)|AbortSignal\.(timeout|any)|requestIdleCallback|(Dec|C)ompressionStream|OffscreenCanvas)\(/,
];

const tooNewIn = (script: string) =>
  TOO_NEW.flatMap((pattern) => {
    const at = script.search(pattern);
    return at < 0 ? [] : [script.slice(Math.max(0, at - 40), at + 60)];
  });

let dist: string;
const textOf = (file: string) => readFileSync(path.join(dist, file), "utf8");

beforeAll(async () => void (dist = await builtDist()), BUILD_TIMEOUT);

test("the add-in's scripts use nothing that the oldest webview lacks", () => {
  expect(config.browserTarget).toEqual(["safari15.4", "chrome100"]);
  expect(tooNewIn('new RegExp("(?<!a)b");x.toSorted();m.keys().map(f);Object.groupBy(x,f)')).toHaveLength(4);
  const chunks = readdirSync(path.join(dist, "chunks")).map((name) => `chunks/${name}`);
  expect(["functions.js", "taskpane.js", ...chunks].flatMap((file) => tooNewIn(textOf(file)))).toEqual([]);
});

test("office.js is the first script, in the page's head, and the manifest asks for the errors that we use", () => {
  const [head] = textOf("taskpane.html").split("</head>");
  expect(/<script[^>]*>/.exec(head)![0]).toMatch(/^<script src="?https:\S+\/office\.js"?>$/);
  expect(textOf("manifest.xml")).toContain('"CustomFunctionsRuntime" MinVersion="1.3"');
});

test("the server lets Office cache the manifest's icons, and no script", async () => {
  const icons = new Set(textOf("manifest.xml").match(/assets\/[^"]+\.png/g));
  expect(icons.size).toBe(4);
  const server = await startServer(dist, 0);
  try {
    const caching = async (file: string) => (await fetch(server.address + file)).headers.get("cache-control");
    for (const icon of icons) expect(await caching(icon)).toMatch(/^public, max-age=[1-9]\d*$/);
    expect(await caching("functions.js")).toBe("no-cache");
  } finally {
    server.close();
  }
});

test("a second sideload on a Mac can link the rebuilt manifest, and other add-ins stay", () => {
  const home = mkdtempSync(path.join(tmpdir(), "screwsheet-home-"));
  try {
    removeSideloadLink(home);
    const folder = path.join(home, "Library/Containers/com.microsoft.Excel/Data/Documents/wef");
    const link = path.join(folder, "3baa03a3-fa70-42e7-be40-61cc2768de51.manifest.xml");
    const rebuilt = path.join(home, "manifest.xml");
    mkdirSync(folder, { recursive: true });
    for (const file of [link, rebuilt, path.join(folder, "other.manifest.xml")]) writeFileSync(file, "");
    expect(() => linkSync(rebuilt, link)).toThrow(/EEXIST/);
    removeSideloadLink(home);
    linkSync(rebuilt, link);
    expect(readdirSync(folder)).toHaveLength(2);
  } finally {
    rmSync(home, { recursive: true });
  }
});
