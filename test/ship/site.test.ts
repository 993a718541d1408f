import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { FUNCTIONS } from "../../functions/index";
import { version } from "../../package.json";
import { versionedManifest } from "../../scripts/site/manifest";
import { BUILD_TIMEOUT, builtDist } from "../browser/build";
import { outputOf, ROOT } from "./commands";

const built = (file: string) => path.join(ROOT, "dist", file);
const textOf = (file: string) => readFileSync(built(file), "utf8");

beforeAll(builtDist, BUILD_TIMEOUT);

describe("the manifest", () => {
  test("is read by Microsoft's reader, with the released id and the package's version", async () => {
    const program = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile("dist/manifest.xml")
      .then((info) => console.log(JSON.stringify(info)))`;
    expect(JSON.parse(await outputOf(process.execPath, ["-e", program]))).toMatchObject({
      id: "3baa03a3-fa70-42e7-be40-61cc2768de51",
      version: `${version}.0`,
      hosts: ["Workbook"],
      officeAppType: "TaskPaneApp",
      permissions: "ReadWriteDocument",
    });
    expect(versionedManifest("<Version>1.0.0.0</Version>", "2.3.4-beta.1")).toBe(
      "<Version>2.3.4.0</Version>",
    );
  });

  test("has one shared runtime and no namespace", () => {
    const manifest = textOf("manifest.xml");
    const [, page] = /<Runtime resid="(.*?)" lifetime="long"/.exec(manifest)!;
    expect(manifest).toMatch(new RegExp(`<Page>\\s*<SourceLocation resid="${page}"`));
    expect(manifest).toMatch(new RegExp(`"ShowTaskpane">\\s*<SourceLocation resid="${page}"`));
    expect(manifest.match(/xsi:type="CustomFunctions"/g)).toHaveLength(1);
    expect(manifest).not.toMatch(/<Namespace|EquivalentAddins/);
  });

  test("defines exactly the resources that it uses", () => {
    const ids = (pattern: RegExp) =>
      new Set([...textOf("manifest.xml").matchAll(pattern)].map(([, id]) => id));
    expect(ids(/resid="(.*?)"/g)).toEqual(ids(/<bt:\w+ id="(.{1,32}?)"/g));
  });

  test.each([16, 32, 64, 80])("has a PNG icon of %i pixels", (size) => {
    const png = readFileSync(built(`assets/icon-${size}.png`));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      "PNG",
      size,
      size,
    ]);
    expect(textOf("manifest.xml")).toContain(`/assets/icon-${size}.png`);
  });
});

test("functions.json keeps to Excel's rules", () => {
  const { functions, ...flags } = JSON.parse(textOf("functions.json"));
  expect(flags).toEqual({ allowErrorForDataTypeAny: true });
  expect(new Set(functions.map(({ id }: any) => id)).size).toBe(FUNCTIONS.length);
  const matrix = { type: "any", dimensionality: "matrix" };
  const description = expect.stringMatching(/^.{1,128}$/);
  for (const entry of functions) {
    expect(entry).toMatchObject({
      id: entry.name.replace(".", "_"),
      name: expect.stringMatching(/^(?=.{3,64}$)[A-Z]+\.[A-Z\d]+$/),
      description,
      parameters: entry.parameters.map(() => ({
        ...matrix,
        name: expect.stringMatching(/^[A-Za-z]\w*$/),
        description,
      })),
      result: matrix,
    });
    const optional = entry.parameters.map((parameter: any) => parameter.optional ?? false);
    expect([entry.id, optional]).toEqual([entry.id, [...optional].sort()]);
  }
});

test("functions.js does not grow past 220 KB gzip", () => {
  expect(gzipSync(textOf("functions.js")).length).toBeLessThanOrEqual(220_000);
});

test("every page links relatively, and only to files that exist", () => {
  const pages = readdirSync(built(""), { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".html"),
  );
  expect(pages.length).toBeGreaterThan(FUNCTIONS.length);
  const outside = pages.flatMap((page) =>
    [...textOf(page).matchAll(/ (?:href|src)="?([^\s">?]+)/g)]
      .map(([, link]) => link)
      .filter((link) => link.startsWith("/") || !existsSync(built(path.join(page, "..", link)))),
  );
  expect(outside).toEqual(["https://appsforoffice.microsoft.com/lib/1/hosted/office.js"]);
});

test("the notices cover the catalog and the bundled libraries, and no build tool", () => {
  const notices = textOf("NOTICES.txt");
  expect(notices).toMatch(/figures are their makers'.*not affiliated.*current catalog/);
  for (const name of ["react", "@fluentui/react-button", "@univerjs/core", "minisearch", "exceljs"]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
  expect(notices).not.toMatch(/^(typescript|jest) \d/m);
});
