import { RedoCommand, UndoCommand } from "@univerjs/core";
import { SetFormulaCalculationResultMutation } from "@univerjs/engine-formula";
import { RemoveRowByRangeCommand, RemoveSheetCommand, SetWorksheetNameCommand } from "@univerjs/sheets";
import fc from "fast-check";
import { formulaCell, valueCell } from "../../taskpane/workbook/cells";
import { idsOf, toRange } from "../../workbench/adapter/ranges";
import { readSavedText, savedText } from "../../workbench/storage/format";
import { type HeadlessSheets, openBook, openSheet } from "../support/headless";
import { areaAt } from "../support/sheets";

/** Five spills, each to the left of the one that it reads, and a sum of the last without its first cell. */
async function openChain() {
  const book = await openSheet({
    name: "Chain",
    rows: [
      [valueCell(3), valueCell(1), formulaCell("=SUM(A3:A7)")],
      ["=B3:B8+1", "=C2:C7*2", "=D2:D7+Start", "=E2:E7*3", "=SEQUENCE(A1,1,Start)"].map((text) =>
        formulaCell(text),
      ),
    ],
  });
  await book.workbook.defineName("Start", areaAt("Chain", "B1"));
  return book;
}

/** The chain's sum, worked out by hand. */
function chainSum(count: number, start: number) {
  const b = (index: number) => (index < 6 ? ((index < count ? start + index : 0) * 3 + start) * 2 : 0);
  return [2, 3, 4, 5, 6].reduce((sum, index) => sum + b(index) + 1, 0);
}

const execute = (book: HeadlessSheets, { id }: { id: string }, params?: object) =>
  book.spreadsheet.commands.executeCommand(id, params);

test("a cell behind five chained spills follows any series of edits, undos, inserted rows and reloads", async () => {
  const step = fc.oneof(
    fc.record({ kind: fc.constant("count"), value: fc.integer({ min: 1, max: 6 }) }),
    fc.record({ kind: fc.constant("start"), value: fc.integer({ min: -9, max: 9 }) }),
    fc.record({ kind: fc.constantFrom("undone", "block", "rows", "reload"), value: fc.constant(0) }),
  );
  const property = fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 6 }), async (steps) => {
    let book = await openChain();
    const state = { count: 3, start: 1, top: 1 };
    for (const { kind, value } of steps) {
      if (kind === "count") await book.set(`A${state.top}`, (state.count = value));
      if (kind === "start") await book.set(`B${state.top}`, (state.start = value));
      if (kind === "undone") {
        await book.set(`B${state.top}`, 100);
        await book.value("A1");
        await execute(book, UndoCommand);
      }
      if (kind === "block") {
        await book.set(`D${state.top + 3}`, "in the way");
        expect(await book.value(`D${state.top + 1}`)).toMatchObject({ code: "#SPILL!" });
        await book.set(`D${state.top + 3}`, null);
      }
      if (kind === "rows") await book.workbook.insertRows("Chain", 0, 2).then(() => (state.top += 2));
      if (kind === "reload") {
        book = openBook(readSavedText(savedText(book.spreadsheet)));
        await book.select("Chain!A1");
      }
      expect(await book.value(`C${state.top}`)).toBe(chainSum(state.count, state.start));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 8, endOnFailure: true });
});

test("an edit during a calculation is not missed", async () => {
  const book = await openChain();
  const at = areaAt("Chain", "B1");
  for (let start = 2; start <= 12; start++) {
    await book.setAt(at, start);
    await new Promise((resolve) => setTimeout(resolve, 2 * start));
  }
  expect(await book.value("C1")).toBe(chainSum(3, 12));
});

test("readers of a spill follow when its formula is cleared", async () => {
  const book = await openChain();
  await book.set("E2", null);
  expect(await book.value("C1")).toBe(chainSum(0, 1));
});

test("a moved name is followed", async () => {
  const book = await openChain();
  await book.set("H1", 7);
  await book.workbook.defineName("Start", areaAt("Chain", "H1"));
  expect(await book.value("C1")).toBe(chainSum(3, 7));
});

test("a formula finds a sheet that is added after it", async () => {
  const book = openBook();
  await book.set("A1", "=SUM(Later!B1:B2)+Later!B1");
  await book.workbook.addSheet({ name: "Later", rows: [[valueCell(0), valueCell(4)]] });
  expect(await book.value("Sheet1!A1")).toBe(8);
});

describe("a formula on another sheet, over a named list", () => {
  async function openList() {
    const book = await openSheet({ name: "List", rows: [[valueCell(1)], [valueCell(2)], [valueCell(4)]] });
    await book.workbook.defineName("Items", areaAt("List", "A1:A3"));
    const row = ["=SUM(Items)", "=SUM(List!A1:A3)", "=Items*10", "=SUM(C2:C9)"].map((text) =>
      formulaCell(text),
    );
    await book.workbook.write(areaAt("Sheet1", "A1"), { rows: [row] });
    return {
      book,
      list: idsOf(book.spreadsheet.sheet("List")),
      sums: async () => (await book.values("Sheet1!A1:D1"))[0],
    };
  }

  test("takes in a row that is inserted and filled", async () => {
    const { book, sums } = await openList();
    await book.workbook.insertRows("List", 2, 1);
    await book.workbook.write(areaAt("List", "A3"), { rows: [[valueCell(8)]] });
    expect(await sums()).toEqual([15, 15, 10, 140]);
  });

  test("drops a row that is deleted", async () => {
    const { book, list, sums } = await openList();
    await execute(book, RemoveRowByRangeCommand, { ...list, range: toRange(areaAt("List", "A2:AZ2")) });
    expect(await sums()).toEqual([5, 5, 10, 40]);
  });

  test("follows a renamed sheet", async () => {
    const { book, list, sums } = await openList();
    await execute(book, SetWorksheetNameCommand, { ...list, name: "My list" });
    await book.set("My list!A3", 8);
    expect(await sums()).toEqual([11, 11, 10, 100]);
    expect(await book.workbook.namedArea("Items")).toEqual(areaAt("My list", "A1:A3"));
  });

  test.each([
    ["rows", RemoveRowByRangeCommand],
    ["sheet", RemoveSheetCommand],
  ])("shows errors once the list's %s are gone", async (_, command) => {
    const { book, list, sums } = await openList();
    await execute(book, command, { ...list, range: toRange(areaAt("List", "A1:AZ3")) });
    const error = { code: expect.stringMatching(/^#/) };
    expect(await sums()).toMatchObject([error, error, error, 0]);
    expect(await book.workbook.namedArea("Items")).toBeUndefined();
  });
});

test("rows inserted inside a spill leave it whole", async () => {
  const book = openBook();
  await book.set("A1", "=SEQUENCE(3)");
  await book.set("B1", "=SUM(A2:A9)");
  await book.workbook.insertRows("Sheet1", 1, 2);
  expect((await book.values("A1:A5")).flat()).toEqual([1, 2, 3, null, null]);
  expect(await book.value("B1")).toBe(0);
});

test("a sheet grows for a spill", async () => {
  const book = openBook();
  await book.set("A1", "=SUM(B2:B2000)");
  await book.set("B1", "=SEQUENCE(1500)");
  await book.set("C1", "=SEQUENCE(1,60)");
  expect([await book.value("A1"), await book.value("B1500"), await book.value("BJ1")]).toEqual([
    (1500 * 1501) / 2 - 1,
    1500,
    60,
  ]);
});

test("a whole insert is one step for Undo and Redo", async () => {
  const book = await openSheet({
    name: "New",
    columnWidths: [30],
    rowLines: { 0: 3 },
    rows: [[formulaCell("=SEQUENCE(2)")]],
  });
  await execute(book, UndoCommand);
  expect(book.spreadsheet.findSheet("New")).toBeUndefined();
  await execute(book, RedoCommand);
  expect(await book.sheetValues("New")).toEqual([[1], [2]]);
});

test("random spills end the calculation and are reported", async () => {
  const book = openBook();
  await book.set("A1", "=SEQUENCE(3)*RAND()/3");
  expect(await book.value("A3")).toBeLessThan(1);
  expect(book.spreadsheet.calculation.hasUnsettledSpills).toBe(true);
});

test("a formula that depends on itself is an error and not its last value", async () => {
  const book = openBook();
  await book.set("A1", 5);
  await book.set("B1", "=A1+1");
  await book.set("A1", "=B1+1");
  expect(await book.value("B1")).toMatchObject({ message: expect.stringContaining("its own result") });
  await book.set("A1", 7);
  expect(await book.value("B1")).toBe(8);
});

test("after a formula that makes Univer throw, nothing is read until it is corrected", async () => {
  const book = await openChain();
  const [start, deep] = [areaAt("Chain", "B1"), areaAt("Chain", "H1")];
  await book.setAt(start, 4);
  await book.setAt(deep, `=${"-(".repeat(4000)}1${")".repeat(4000)}`);
  await expect(book.value("C1")).rejects.toThrow("stopped the calculation");
  await book.setAt(deep, null);
  expect(await book.value("C1")).toBe(chainSum(3, 4));
});

test("an edit just as a pass ends is followed to the end of the chain", async () => {
  const book = openBook();
  const [input, a, b, c] = ["D1", "C1", "B1", "A1"].map((address) => areaAt("Sheet1", address));
  await book.setAt(a, "=SEQUENCE(2)*D1");
  await book.setAt(b, "=C2:C3*10");
  await book.setAt(c, "=B1:B2+1");
  await book.value("A1");
  const watch = book.spreadsheet.commands.onCommandExecuted(({ id }) => {
    if (id !== SetFormulaCalculationResultMutation.id) return;
    watch.dispose();
    void book.setAt(input, 7);
  });
  await book.setAt(input, 5);
  expect(await book.value("A1")).toBe(141);
  expect(book.spreadsheet.calculation.hasUnsettledSpills).toBe(false);
});
