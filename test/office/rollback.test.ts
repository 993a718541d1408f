/** @isolated */
import { formulaCell, textCell, valueCell } from "../../taskpane/workbook/cells";
import { excelWorkbook as workbook } from "../../taskpane/workbook/excel/index";
import { refusalOf } from "../contract/host";
import { useExcel } from "./adapter-harness";
import { HostError } from "./host/book";

const host = useExcel();
const sheet = () => host.excel.book.sheets[0];
const B2 = { sheet: "Sheet1", row: 1, column: 1 };
/** Its text is long enough to be written in two pieces. */
const BLOCK = {
  name: "Parts",
  rows: [
    [textCell("part", { style: "header" }), formulaCell("=1+1", { format: "0.0" })],
    ...Array(12).fill([textCell("x".repeat(30_000)), valueCell(1)]),
    [textCell("a", { span: 2, choices: ["a", "b"] })],
  ],
  columnWidths: [30, 30],
  rowLines: { 1: 3 },
  highlights: [{ cells: { row: 0, column: 1, rowCount: 1, columnCount: 1 }, formula: "=C2>1", tone: "fail" }],
  bars: [{ row: 1, column: 1, rowCount: 2, columnCount: 1 }],
} as const;

function usersWorkbook() {
  host.excel.reset();
  host.excel.type("A2", "mine");
  sheet().at("C3").format = "0%";
  sheet().columnWidths.set(2, 70);
  return snapshot();
}

function snapshot() {
  return host.excel.book.sheets.map((each) => [each.name, each.snapshot()]);
}

test.each([
  ["a write", () => workbook.write(B2, BLOCK)],
  ["a new sheet", () => workbook.addSheet(BLOCK)],
])("%s that fails at any one of its actions leaves the workbook as it was", async (_, insert) => {
  const actions: string[] = [];
  usersWorkbook();
  host.excel.beforeAction = (name) => actions.push(name);
  await insert();
  expect(actions.filter((name) => name === "Formulas")).toHaveLength(2);

  for (const [failing, name] of actions.entries()) {
    // office.js sends this one after our own work is done, and ignores its failure.
    if (name === "_RemoveReference") continue;
    const before = usersWorkbook();
    let count = 0;
    host.excel.beforeAction = () => {
      if (count++ === failing) throw new HostError("GeneralException", "There was an internal error.");
    };
    const { message } = await refusalOf(insert());
    expect(message).toMatch(/^Excel reported: There was an internal error. Try again/);
    expect([name, snapshot()]).toEqual([name, before]);
  }
});

test("what the user types into the place during a long write stays, and the write is taken back", async () => {
  const refusal = await refusalOf(workbook.write(B2, BLOCK, () => host.excel.type("C3", "typed")));
  expect(refusal.message).toMatch(/C3 is not empty/);
  expect(sheet().filledCells()).toMatchObject([{ value: "typed" }]);
});

test("where the write cannot be taken back either, the message says where to look", async () => {
  const refusal = await refusalOf(workbook.write(B2, BLOCK, () => (sheet().isProtected = true)));
  expect(refusal.message).toMatch(/protected.* Part of the insert may remain: check B2:C15 on "Sheet1"/);
});

test("a failed write does not block the next", async () => {
  await refusalOf(workbook.write({ ...B2, sheet: "Gone" }, BLOCK));
  expect(await workbook.write(B2, BLOCK)).toMatchObject({ rowCount: 14 });
});
