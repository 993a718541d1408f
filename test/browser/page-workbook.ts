import type { Page } from "playwright-core";
import { ScrewSheetError } from "../../src/errors";
import { type Workbook, WorkbookError } from "../../taskpane/workbook/port";

/** The page's own `Workbook`, called from a test. Listeners and progress do not cross over. */
export function workbookIn(page: Page): Workbook {
  async function call(method: string, args: unknown[]) {
    const reply = await page.evaluate(
      async ([name, values]) => {
        try {
          const result = await (window as any).workbench.workbook[name](...values);
          return JSON.stringify({ result }, (_, value) =>
            value instanceof Error ? { errorCode: (value as any).code, message: value.message } : value,
          );
        } catch (error: any) {
          return JSON.stringify({ refusal: [error.message, error.newSheetHelps] });
        }
      },
      [method, args] as const,
    );
    const { result, refusal } = JSON.parse(reply, (_, value) =>
      value?.errorCode ? new ScrewSheetError(value.errorCode, value.message) : value,
    );
    if (refusal) throw new WorkbookError(refusal[0], refusal[1]);
    return result;
  }
  return new Proxy({} as Workbook, {
    get: (_, method: string) => (method === "then" ? undefined : (...args: unknown[]) => call(method, args)),
  });
}
