import path from "node:path";
import type { Action } from "../../scripts/docs/walk-throughs/actions";
import { practicePath } from "../../scripts/docs/walk-throughs/practice-files";
import type { Step } from "../../scripts/docs/walk-throughs/walk-through";
import { ROOT } from "../../scripts/files";
import { controlsOf } from "../browser/controls";
import { eventually, type WorkbenchPage } from "../browser/workbench-page";

async function perform(workbench: WorkbenchPage, action: Action) {
  const { page } = workbench;
  const { panel, named, openTab, press } = controlsOf(workbench);
  if ("tab" in action) return openTab(action.tab);
  if ("press" in action) return press(action.press);
  if ("choose" in action) return panel.getByRole("radio", { name: action.choose }).check();
  if ("tick" in action) return named("checkbox", action.tick).check();
  if ("pick" in action) return named("combobox", action.in).selectOption({ label: action.pick });
  if ("paste" in action) return named("textbox", action.in).fill(action.paste);
  if ("select" in action) return workbench.select(action.select);
  if ("enter" in action) return workbench.set(action.cell, action.enter);
  if ("download" in action) return workbench.download(action.download as "This sheet");
  if ("fill" in action) {
    const group = action.under ? named("group", action.under) : panel;
    for (const [name, text] of Object.entries(action.fill))
      await group.getByRole("textbox", { name, exact: true }).fill(text);
    return;
  }
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    workbench.topBar.getByRole("button", { name: "Open file" }).click(),
  ]);
  await chooser.setFiles(path.join(ROOT, "docs", practicePath(action.openFile)));
  await page.getByRole("button", { name: "Add to this workbook" }).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

/** The words of the pane with what its fields hold, and the cells of the sheet as they are displayed. */
export async function screenText({ page, pane, workbook }: WorkbenchPage) {
  const used = await workbook.usedArea(await workbook.shownSheet());
  const cells = await page.evaluate(({ rowCount, columnCount }) => {
    const sheet = (window as any).workbench.univerAPI.getActiveWorkbook().getActiveSheet();
    const rows = sheet.getRange(0, 0, rowCount, columnCount).getDisplayValues();
    return [sheet.getSheetName(), ...rows.map((row) => row.join(" | "))];
  }, used!);
  const fields = await pane
    .locator("input, textarea, img")
    .filter({ visible: true })
    .evaluateAll((elements) => elements.map((element: any) => element.alt || element.value));
  // A drop-down shows only its chosen option, though its text has them all.
  const words = await pane.evaluate((root: HTMLElement) =>
    [...root.querySelectorAll("select")]
      .filter((select) => select.checkVisibility())
      .reduce(
        (text, { options, selectedOptions }) =>
          text.replace([...options].map((option) => option.text).join("\n"), selectedOptions[0].text),
        root.innerText,
      ),
  );
  return [words, ...fields, ...cells].join("\n");
}

const NUMBERS = /\d+(?:[.,]\d+)*/g;

/** What the paragraphs name and the screen lacks: texts in bold or backticks, and numbers. */
export function missingFrom(screen: string, paragraphs: readonly string[]) {
  const text = paragraphs.join(" ");
  const [words, numbers] = [screen.replace(/\s+/g, " "), new Set(screen.match(NUMBERS))];
  const quoted = [...text.matchAll(/\*\*(.+?)\*\*|`(.+?)`/g)].map(([, bold, code]) => bold ?? code);
  return [
    ...quoted.filter((each) => !words.includes(each)),
    ...(text.match(NUMBERS) ?? []).filter((each) => !numbers.has(each)),
  ];
}

/** Does what the step says, and waits until the screen shows what it says will happen. */
export async function follow(workbench: WorkbenchPage, { title, actions, result, notes = [] }: Step) {
  const labels = notes.join(" ").match(/\*\*.+?\*\*/g) ?? [];
  for (const action of actions) await perform(workbench, action);
  await eventually(async () => {
    const screen = await screenText(workbench);
    const missing = missingFrom(screen, [...result, ...labels]);
    if (missing.length > 0)
      throw new Error(`"${title}" names ${missing.join("; ")}, but we show:\n${screen}`);
  }, 20_000);
}
