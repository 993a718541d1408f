import { FUNCTIONS } from "../../functions/index";
import { plain } from "../../scripts/docs/markdown";
import { generatedPages } from "../../scripts/docs/pages";
import { readText } from "../../scripts/files";
import { helpPages } from "../../scripts/site/help-pages";
import { axeViolations } from "../browser/axe";
import { useBrowser } from "../browser/harness";

const browser = useBrowser();

test.each(Object.entries(generatedPages()))("%s is current: if not, run `npm run docs`", (file, text) => {
  expect(readText(file).replaceAll("\r\n", "\n")).toBe(text);
});

test("marks in a declaration stay text", () => {
  const formula = "<b>a</b> & |F| * c_1 _x_";
  const pages = Object.values(helpPages([{ ...FUNCTIONS[0], formula }]));
  expect(pages[1]).toContain("&lt;b&gt;a&lt;/b&gt; &amp; |F|");
  expect(plain(formula)).toBe(String.raw`\<b>a\</b> & \|F\| \* c_1 \_x\_`);
});

test.each(["light", "dark"] as const)(
  "the help reads in %s, at 320 px, with all that it promises",
  async (colorScheme) => {
    const page = await browser.newPage({ colorScheme, viewport: { width: 320, height: 700 } });
    await page.goto("/help/index.html");
    expect(await axeViolations(page)).toEqual([]);
    await page.getByRole("link", { name: "SPEEDY.FPER" }).click();
    await page.getByRole("heading", { name: "Example" }).waitFor();
    const { formula, limits, source } = FUNCTIONS.find(({ name }) => name === "SPEEDY.FPER")!;
    const text = await page.getByRole("main").textContent();
    for (const part of [formula, limits, source, "mm/s", "=SPEEDY.FPER("]) expect(text).toContain(part);
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
  },
);
