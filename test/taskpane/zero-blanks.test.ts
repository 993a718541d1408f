import { keepingBlanks } from "../../taskpane/sheets/blanks";
import { ownPartsTemplate } from "../../taskpane/sheets/sizing/templates";
import { call, expectRefusal } from "../support/call";
import { describeWithBothBlanks, openBook, openSheet } from "../support/headless";
import { OLDER_EXCEL_EXECUTORS } from "../support/older-excel";

const CASE = [1000, 100, 600, "fixed-supported"];
const utilization = (part, rest) =>
  `=SCREW.UTILIZATION("${part}", 1000, 100, 600, "fixed-supported", ${rest})`;

test("a guarded range keeps blanks and zeros apart where blanks arrive as 0", async () => {
  const book = openBook(undefined, OLDER_EXCEL_EXECUTORS);
  await book.set("A1", "life");
  await book.set("D1", utilization("KGT 16x5 FGR", "A1:B1"));
  await book.set("D2", utilization("KGT 16x5 FGR", keepingBlanks("A1:B1")));
  expectRefusal(await book.value("D1"), "#VALUE!", "blank cell as 0");
  expect(await book.value("D2")).toBeCloseTo(20000 / 24000);
  await book.set("B1", 0);
  expectRefusal(await book.value("D2"), "#VALUE!", "life is 0");
});

describeWithBothBlanks("the own-parts table in a user's formula", () => {
  test("leaves a check open where its figure is blank", async () => {
    const book = await openSheet(ownPartsTemplate().sheet);
    for (const [column, value] of ["Mine", null, "ball", 20, 10, 17, 9000, 20000, 70000].entries())
      await book.set(`${"ABCDEFGHI"[column]}6`, value);
    await book.set("A50", utilization("Mine", ", A5:M45"));
    expect(await book.value("A50")).toBeCloseTo(20000 / ((9 ** 3 * 1e6) / (60 * 600)));
    await book.set("H6", null);
    expectRefusal(await book.value("A50"), "#N/A", "Not checked (static load)");
  });
});

test.each([
  ["alone", [0, 17]],
  ["beside a blank", [0, 0, ""]],
])("a 0 among own parts is refused %s", (_, cells) => {
  const header = ["part", "family", "nominal_mm", "lead_mm", "length_mm", "root_mm", "static_N"];
  const row = ["Mine", "ball", 20, 10, ...cells];
  const table = [header.slice(0, row.length), row];
  expectRefusal(call("SCREW.UTILIZATION", "Mine", ...CASE, undefined, table), "#VALUE!", "is 0");
});
