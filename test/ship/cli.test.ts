import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import path from "node:path";
import { version } from "../../package.json";
import { BUILD_TIMEOUT, builtDist } from "../browser/build";
import { outcomeOf, ROOT, scratchFolder, serving } from "./commands";

const CLI = path.join(ROOT, "lib", "cli.js");
const screwsheet = (...args: string[]) => outcomeOf(process.execPath, [CLI, ...args]);

beforeAll(builtDist, BUILD_TIMEOUT);

test("--version and --help", async () => {
  expect(await screwsheet("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  for (const args of [[], ["--help"], ["serve", "-h"]]) {
    expect(await screwsheet(...args)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/serve.*eval.*site/s),
    });
  }
});

test.each([
  [["constructor"], /no command "constructor"/],
  [["serve", "--prot", "1"], /Unknown option '--prot'/],
  [["serve", "--port", "http"], /--port must be a whole number/],
  [["serve", "--port", "65536"], /--port must be a whole number/],
  [["eval"], /one formula, in quotes/],
  [["eval", "=SCREW.RPM(5,", "100)"], /one formula, in quotes/],
  [["eval", '=SCREW.RPM(5, "fast")'], /^#VALUE! .*speed.*fast/],
  [["eval", "=SCREW.NOTHING(1)"], /^#NAME\?/],
  [["eval", "=A1", "--file"], /--file needs the path/],
  [["eval", "=A1", "--file", "missing.csv"], /There is no file missing.csv/],
  [["eval", "=A1", "--file=assets/icon-16.png"], /icon-16.png is neither a workbook nor a table/],
  [["site", "--out", "public"], /needs --url and --out/],
  [["site", "--url", "http://example.invalid", "--out", "public"], /must be an https:\/\/ address/],
  [["site", "--url", "example.invalid", "--out", "public"], /must be an https:\/\/ address/],
  [["site", "--url", "https://example.invalid/?a=1", "--out", "public"], /without a user name, \?query/],
  [["site", "--url", "https://example.invalid", "--out", "dist/copy"], /must be outside/],
  [["site", "--url", "https://example.invalid", "--out", "package.json"], /is a file/],
])("%j is refused with its cause and no stack trace", async (args, message) => {
  const { status, stdout, stderr } = await screwsheet(...args);
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(stderr).not.toMatch(/^ +at /m);
});

describe("eval", () => {
  test("gives Eichenberger's example", async () => {
    const { status, stdout } = await screwsheet("eval", '=SPEEDY.FPER("10/50", 200)');
    expect([status, Number(stdout)]).toEqual([0, expect.closeTo(1060.5, 1)]);
  });

  test.each([
    ["SUM(SCREW.RPM({5,10}, 100))", "1800\n"],
    ["=SCREW.RPM({5;10}, {100,200})", "1200\t2400\n600\t1200\n"],
    ["=0.1+0.2", "0.3\n"],
    ["=1<2", "TRUE\n"],
    ['="a"&CHAR(9)&"b"', "a b\n"],
  ])("prints %s", async (formula, stdout) => {
    expect(await screwsheet("eval", formula)).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("sizes 100,000 rows of a file, and says what it assumed about the file", async () => {
    const file = path.join(scratchFolder(), "cases.csv");
    const speeds = Array.from({ length: 100_000 }, (_, row) => row + 1);
    writeFileSync(
      file,
      `Steigung;Höchsttempo\n${speeds.map((speed) => `2,5;${speed / 100}`.replace(".", ",")).join("\n")}`,
      "latin1",
    );
    const { status, stdout, stderr } = await screwsheet(
      "eval",
      "=SCREW.RPM(A2:A100001, B2:B100001)",
      "--file",
      file,
    );
    expect([status, stderr]).toEqual([0, expect.stringMatching(/Western European/)]);
    expect(stdout).toBe(`${speeds.map((speed) => (speed * 24) / 100).join("\n")}\n`);
  });

  test("prints a table that has a bad row, explains the row, and fails", async () => {
    expect(await screwsheet("eval", '=SCREW.RPM(5, {100;"fast"})')).toEqual({
      status: 1,
      stdout: "1200\n#VALUE!\n",
      stderr: expect.stringMatching(/^Row 2, column 1: #VALUE! .*fast/),
    });
  });
});

describe("serve", () => {
  let address: string;
  beforeAll(async () => {
    address = await serving(CLI);
  });

  /** Unlike `fetch`, this sends the path as it is written. */
  const statusOf = (target: string) =>
    new Promise((resolve, reject) => {
      get(address, { path: target }, (response) => resolve(response.resume().statusCode)).on("error", reject);
    });

  test("the printed address leads to the workbench, as does its folder without a slash", async () => {
    expect(await (await fetch(address)).text()).toMatch(/refresh.*url=workbench\/index.html/);
    expect((await fetch(`${address}workbench`)).url).toBe(`${address}workbench/`);
  });

  test("Excel on the web may read the metadata, and keeps no stale copy", async () => {
    expect(Object.fromEntries((await fetch(`${address}functions.json?t=1`)).headers)).toMatchObject({
      "access-control-allow-origin": "*",
      "cache-control": "no-cache",
      "content-type": expect.stringContaining("application/json"),
    });
  });

  test.each([
    "/../package.json",
    "/%2e%2e/package.json",
    "/..%2fpackage.json",
    "/..%5cpackage.json",
    "/%00",
    "/%",
    "/none",
  ])("%s is refused, and the server goes on", async (target) => {
    expect([400, 403, 404]).toContain(await statusOf(target));
    expect(await statusOf("/functions.js")).toBe(200);
  });

  test("a port in use is named", async () => {
    const { port } = new URL(address);
    expect(await screwsheet("serve", "--port", port)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`^Port ${port} is already in use. Choose another`),
    });
  });
});

describe("site", () => {
  const site = (url: string, out: string) => screwsheet("site", "--url", url, "--out", out);

  test("every address is the given one and leads to a file, also when a site is written anew", async () => {
    const out = path.join(scratchFolder(), "new", "folder");
    await site("https://old.example.invalid", out);
    expect((await site("https://example.invalid:8443/R&D tools", out)).status).toBe(0);
    for (const [file, base] of [
      ["manifest.xml", "https://example.invalid:8443/R&amp;D%20tools/"],
      ["functions.json", "https://example.invalid:8443/R&D%20tools/"],
    ]) {
      const urls = readFileSync(path.join(out, file), "utf8").match(/https:[^"]*/g)!;
      expect(
        urls.filter((url) => !url.startsWith(base) || !existsSync(path.join(out, url.slice(base.length)))),
      ).toEqual([]);
    }
  });

  test("a folder with other files is left alone", async () => {
    const out = path.join(scratchFolder(), "www");
    mkdirSync(out);
    writeFileSync(path.join(out, "index.html"), "mine");
    expect(await site("https://example.invalid", out)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/other files/),
    });
    expect(readdirSync(out)).toEqual(["index.html"]);
  });
});
