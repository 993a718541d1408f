import { FUNCTIONS } from "../../functions/index";
import { functionsJson } from "../../scripts/site/metadata";
import { subscribe } from "../../taskpane/workbook/excel/events";
import { excelWorkbook } from "../../taskpane/workbook/excel/index";
import type { FakeExcel } from "./host/excel";
import { startOffice } from "./host/in-node";

/** Call this at the top of a test file. The adapter and the functions then run under the real office.js. */
export function useExcel() {
  // The adapter binds to the first Excel that it meets.
  if ("IS_SHARED_ENVIRONMENT" in globalThis) throw new Error("Begin this test file with /** @isolated */.");
  const host = { excel: undefined as unknown as FakeExcel };

  beforeAll(async () => {
    const { window, excel } = await startOffice(JSON.parse(functionsJson(FUNCTIONS)));
    host.excel = excel;
    Object.assign(globalThis, { Excel: window.Excel, CustomFunctions: window.CustomFunctions });
    await import("../../functions/excel/index");
    subscribe();
    await excelWorkbook.selection();
  });
  beforeEach(() => host.excel.reset());
  afterEach(() => expect(host.excel.faults.splice(0)).toEqual([]));

  return host;
}
