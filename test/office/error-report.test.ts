/** @isolated */
import { setImmediate } from "node:timers/promises";
import { errorLog } from "../../functions/excel/error-log";
import { badInput } from "../../src/errors";
import { valueCell } from "../../taskpane/workbook/cells";
import { excelWorkbook as workbook } from "../../taskpane/workbook/excel/index";
import { areaAt } from "../support/sheets";
import { useExcel } from "./adapter-harness";

const host = useExcel();
const reportAt = (address: string, sheet = "Sheet1") => workbook.errorReport(areaAt(sheet, address));

async function enter(entries: Record<string, string | number>) {
  for (const [address, entry] of Object.entries(entries)) host.excel.type(address, entry);
  await host.excel.settled();
}

beforeEach(() => errorLog.clear());

// Where no function refuses, the report waits out three seconds. Here all time passes five times as fast.
const realTimeout = setTimeout;
beforeAll(() => {
  jest
    .spyOn(globalThis, "setTimeout")
    .mockImplementation((work, ms = 0, ...rest) => realTimeout(work, ms / 5, ...rest));
});

test("a failed call is explained without calculating it again, on a sheet of any name", async () => {
  const { sheet } = await workbook.addSheet({ name: "Kim's cases!", rows: [[valueCell("heavy")]] });
  await enter({ "'Kim''s cases!'!B1": "=BALLSCREW.L10(12000, A1)" });
  const { callCount } = host.excel.addIn;
  expect(await reportAt("B1", sheet)).toEqual({
    functionName: "BALLSCREW.L10",
    code: "#VALUE!",
    message: expect.stringMatching(/load.*heavy/),
  });
  expect(host.excel.addIn.callCount).toBe(callCount);
});

test("each cell of a spill has its own cause", async () => {
  await enter({ B2: '=BALLSCREW.L10(12000, {"heavy",2000;2000,"light"})' });
  expect((await reportAt("B2"))?.message).toContain("heavy");
  expect((await reportAt("C3"))?.message).toContain("light");
  expect(await reportAt("C2")).toBeUndefined();
});

test("where another function has moved a spill's cells, no cause is given for the wrong cell", async () => {
  await enter({
    A1: '=TRANSPOSE(BALLSCREW.L10(12000, {1,"heavy";"light",1}))',
    D1: '=TRANSPOSE(BALLSCREW.L10(12000, {1,"heavy"}))',
  });
  expect(await reportAt("B1")).toBeUndefined();
  expect((await reportAt("D2"))?.message).toContain("heavy");
});

test("an inner call's cause is given, and an error from a cell is called that", async () => {
  await enter({ A1: '=SCREW.POWER(1, SCREW.RPM(5, "fast"))', A2: "=1/0", A3: "=SCREW.RPM(5, A2)" });
  expect(await reportAt("A1")).toMatchObject({
    functionName: "SCREW.RPM",
    message: expect.stringContaining("fast"),
  });
  expect(await reportAt("A3")).toMatchObject({
    code: "#DIV/0!",
    message: expect.stringMatching(/argument is #DIV/),
  });
});

test.each(['=SCREW.RPM(5, "fast")/SCREW.RPM(5, 100)', '=SCREW.RPM(5, SCREW.RPM(5, "fast"))'])(
  "of two calls of one function, the one that failed is explained: %s",
  async (formula) => {
    await enter({ A1: formula });
    expect((await reportAt("A1"))?.message).toContain("fast");
  },
);

test("a stored result that the log has not seen is calculated again", async () => {
  await enter({ A1: '=SCREW.RPM(5, "fast")' });
  errorLog.clear();
  expect((await reportAt("A1"))?.message).toContain("fast");
});

test("after rows are inserted, a cell does not get the cause of the one that stood there", async () => {
  await enter({ A1: '=SCREW.RPM(5, "fast")', A2: '=SCREW.RPM(5, "slow")' });
  await workbook.insertRows("Sheet1", 0, 1);
  await setImmediate();
  expect((await reportAt("A2"))?.message).toContain("fast");
});

test("a cause that was mended, or replaced by another formula, is not given", async () => {
  await enter({ A1: "fast", B1: "=SCREW.RPM(5, A1)+#VALUE!", B2: "=SCREW.RPM(5, A1)" });
  await enter({ B2: "=#VALUE!", A1: 100 });
  expect([await reportAt("B1"), await reportAt("B2")]).toEqual([undefined, undefined]);
});

test.each([
  ["cells", 20_000, 1],
  ["failures", 10, 50_000],
])("the log is bounded in %s, and keeps the latest", (_, cellCount, failuresEach) => {
  const failures = Array(failuresEach).fill({ row: 0, column: 0, error: badInput("Bad.") });
  for (let row = 1; row <= cellCount; row++) errorLog.record(`[Book1]Sheet1!A${row}`, "SCREW.RPM", failures);
  expect(errorLog.failuresAt("Sheet1!A1")).toBeUndefined();
  expect(errorLog.failuresAt(`'Sheet1'!$A$${cellCount}`)?.get("SCREW.RPM")).toBe(failures);
});
