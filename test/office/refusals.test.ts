/** @isolated */
import { setTimeout } from "node:timers/promises";
import { textCell, valueCell } from "../../taskpane/workbook/cells";
import { excelWorkbook as workbook } from "../../taskpane/workbook/excel/index";
import { isWaiting } from "../../taskpane/workbook/excel/waiting";
import { refusalOf } from "../contract/host";
import { useExcel } from "./adapter-harness";
import { rectangle } from "./host/book";

const host = useExcel();
const sheet = () => host.excel.book.sheets[0];
const B2 = { sheet: "Sheet1", row: 1, column: 1 };
/** Takes B2:C4. */
const BLOCK = {
  rows: Array(3).fill([textCell("8/12", { style: "header" }), valueCell(5)]),
  columnWidths: [30, 30],
};

test.each([
  ["a value", () => host.excel.type("C4", 0), /B2:C4, but C4 is not empty/],
  ["a space", () => host.excel.type("C3", " "), /C3 is not empty/],
  ["a formula that shows nothing", () => host.excel.type("B3", '=""'), /B3 is not empty/],
  ["a spilled value", () => host.excel.type("C1", "=SEQUENCE(2)"), /C2 is not empty/],
  ["spilled empty text", () => host.excel.type("A4", '={"",""}'), /B4 is not empty/],
  ["a protected sheet", () => (sheet().isProtected = true), /"Sheet1" is protected.*Unprotect Sheet/],
  ["merged cells that reach in", () => sheet().merged.push(rectangle("C4:E9")), /merged cells. Unmerge/],
  ["merged cells that start above", () => sheet().merged.push(rectangle("C1:C2")), /merged cells/],
  ["merged cells that start to the left", () => sheet().merged.push(rectangle("A4:B4")), /merged cells/],
  ["merged cells all around", () => sheet().merged.push(rectangle("A1:F9")), /merged cells/],
  ["one filtered row", () => sheet().hiddenRows.add(2), /filtered or hidden rows. Clear the filter/],
  ["only filtered rows", () => sheet().hiddenRows.add(1).add(2).add(3), /filtered or hidden rows/],
  [
    "a table",
    () => sheet().tables.push({ name: "Axes", cells: rectangle("A1:B2") }),
    /table "Axes".*outside/,
  ],
])("%s in the way: nothing changes, and a new sheet is offered", async (_, arrange, message) => {
  arrange();
  const before = sheet().snapshot();
  const refusal = await refusalOf(workbook.write(B2, BLOCK));
  expect(refusal.message).toMatch(message);
  expect(refusal.newSheetHelps).toBe(true);
  expect(sheet().snapshot()).toBe(before);
  expect(await workbook.addSheet({ name: "Parts", ...BLOCK })).toMatchObject({ sheet: "Parts", rowCount: 3 });
});

test("under more merges than Excel lists, a write goes through, and one that reaches in is still seen", async () => {
  for (let row = 1; row <= 600; row++) sheet().merged.push(rectangle(`A${row}:C${row}`));
  await workbook.write({ ...B2, row: 600 }, BLOCK);
  sheet().merged.push(rectangle("A610:B612"));
  await expect(workbook.write({ ...B2, row: 611 }, BLOCK)).rejects.toThrow(/merged cells/);
});

test("such things right beside the place do not stop a write", async () => {
  host.excel.type("D2", "mine");
  sheet().merged.push(rectangle("B5:C5"), rectangle("B1:C1"), rectangle("A1:A4"));
  sheet().hiddenRows.add(0).add(4);
  sheet().tables.push({ name: "Axes", cells: rectangle("A1:A9") });
  await workbook.write(B2, BLOCK);
  expect([sheet().at("C4").value, sheet().at("D2").value]).toEqual([5, "mine"]);
});

test("a long block is checked to its end before any of it is written", async () => {
  host.excel.type("B2", "mine");
  const written: string[] = [];
  host.excel.beforeAction = (name) => name === "Formulas" && written.push(name);
  await refusalOf(workbook.write(B2, { rows: Array(30_000).fill([valueCell(1)]) }));
  expect(written).toEqual([]);
});

test("the sheet's last rows take a block that fits, and refuse one that does not", async () => {
  const refusal = await refusalOf(workbook.write({ ...B2, row: 1_048_574 }, BLOCK));
  expect(refusal).toMatchObject({ message: expect.stringMatching(/last row/), newSheetHelps: true });
  await workbook.write({ ...B2, row: 1_048_573 }, BLOCK);
  expect(sheet().at("C1048576").value).toBe(5);
  expect((await refusalOf(workbook.insertRows("Sheet1", 0, 1))).message).toMatch(/Clear its last rows/);
});

test.each(["several areas", "chart"] as const)("a selection of %s asks for one range", async (selection) => {
  host.excel.book.selection = selection;
  expect((await refusalOf(workbook.selection())).message).toMatch(/Select one range of cells/);
});

test("a taken or illegal sheet name becomes one that Excel accepts", async () => {
  const names = [];
  for (const name of ["sheet1", "SGS 10/50 [a]?", "x".repeat(40), "x".repeat(40), "History", "'", ""]) {
    names.push((await workbook.addSheet({ name, ...BLOCK })).sheet);
  }
  expect(host.excel.book.sheets.map(({ name }) => name)).toEqual(["Sheet1", ...names]);
});

test("a sheet that a co-author adds under the same name at the same moment is left alone", async () => {
  host.excel.beforeAction = (name) => name === "Add" && host.excel.book.addSheet("Parts");
  await refusalOf(workbook.addSheet({ name: "Parts", ...BLOCK }));
  expect(host.excel.book.sheet("Parts").filledCells()).toEqual([]);
});

test("protection stops a new sheet and new rows, and says how to lift it", async () => {
  host.excel.book.isProtected = sheet().isProtected = true;
  expect((await refusalOf(workbook.addSheet({ name: "Parts", ...BLOCK }))).message).toMatch(
    /Protect Workbook/,
  );
  expect((await refusalOf(workbook.insertRows("Sheet1", 1, 1))).message).toMatch(/Unprotect Sheet/);
});

test("a double click writes once", async () => {
  const [first, second] = [workbook.write(B2, BLOCK), workbook.write(B2, { rows: [[valueCell(9)]] })];
  expect((await refusalOf(second)).message).toMatch(/B2 is not empty/);
  await first;
  expect(sheet().at("B2").value).toBe("8/12");
});

describe("a cell being edited", () => {
  test("holds the write back, which the pane is told, until the edit ends", async () => {
    host.excel.startEditing();
    const writing = workbook.write(B2, BLOCK);
    while (!isWaiting()) await setTimeout(20);
    expect(sheet().filledCells()).toEqual([]);
    host.excel.finishEditing();
    await writing;
    expect([sheet().at("C4").value, isWaiting()]).toEqual([5, false]);
  });

  test("keeps what the user types into the place, at whatever moment the edit begins", async () => {
    await workbook.write(B2, BLOCK);
    const requestCount = host.excel.requestSizes.length;
    const messages = new Set<string>();
    for (let moment = 1; moment < requestCount; moment++) {
      host.excel.reset();
      host.excel.afterRequest = () => host.excel.requestSizes.length === moment && host.excel.startEditing();
      let ended = false;
      const writing = workbook
        .write(B2, BLOCK)
        .catch(({ message }) => messages.add(message.split(".")[0]))
        .finally(() => (ended = true));
      while (!ended && host.excel.heldRequestCount === 0) await setTimeout(1);
      host.excel.type("C3", "typed");
      host.excel.finishEditing();
      await writing;
      expect([moment, sheet().at("C3").value]).toEqual([moment, "typed"]);
    }
    expect([...messages]).toEqual(["This needs B2:C4, but C3 is not empty", "A cell is being edited"]);
  });
});
