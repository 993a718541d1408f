import { MOST_SINGLE_FORMULAS, sizedRows } from "../../taskpane/sheets/sizing/rows";
import { whatIfSheet } from "../../taskpane/sheets/sizing/what-if";
import { guessColumns, rowsToSize } from "../../taskpane/size/guess-columns";
import { selectedTable } from "../../taskpane/size/selected-table";
import { valueCell } from "../../taskpane/workbook/cells";
import { call, expectNear } from "../support/call";
import { describeWithBothBlanks, openBook, openSheet } from "../support/headless";
import { beside } from "../support/labels";
import { problemOf } from "../support/problem";

const PART = "KGT 16x5 FGR RH 1 S";
describeWithBothBlanks("the what-if grid", () => {
  const down = { input: "load", values: [1000, 2000, 9e6] } as const;
  const gridOf = async (book) => (await book.sheetValues()).slice(-3).map((row) => row.slice(1, 3));

  test("is one formula", () => {
    const { rows } = whatIfSheet(problemOf(), {
      down,
      across: { input: "speed", values: [50, 100] },
      result: "best",
      part: "",
    });
    expect(rows.flat().filter(({ type }) => type === "formula")).toHaveLength(1);
  });

  test("gives the best part, or says that none passes", async () => {
    const across = { input: "mounting", values: ["fixed-fixed", "fixed-free"] } as const;
    const book = await openSheet(
      whatIfSheet(problemOf({ family: "ball" }), { down, across, result: "best", part: "" }),
    );
    const best = (load) =>
      across.values.map((mounting) => call("SCREW.BEST", load, 100, 600, mounting, "family=ball"));
    expect(await gridOf(book)).toEqual([best(1000), best(2000), ["none passes", "none passes"]]);
  });

  test("gives lives that follow the inputs", async () => {
    const book = await openSheet(
      whatIfSheet(problemOf(), {
        down,
        across: { input: "speed", values: [50, 100] },
        result: "life",
        part: PART,
      }),
    );
    expect((await gridOf(book))[1]).toEqual([6000, 3000]);
    await book.set(await beside(book, "Part"), "KGT 16x10 FBR");
    expectNear((await gridOf(book))[0][1], (17 ** 3 * 1e6) / 36000);
  });
});

describeWithBothBlanks("Size my rows", () => {
  async function sized(rows, at = { sheet: "Sheet1", row: 1, column: 4 }) {
    const book = openBook();
    const area = await book.workbook.write(
      { sheet: "Sheet1", row: 0, column: 0 },
      { rows: rows.map((row) => row.map((value) => valueCell(value))) },
    );
    await book.workbook.select(area);
    const table = await selectedTable(book.workbook, "load cases");
    const block = sizedRows(problemOf({ family: "ball" }), rowsToSize(table, guessColumns(table.values)), at);
    await (at.sheet === ""
      ? book.workbook.addSheet({ ...block, name: "Sized" })
      : book.workbook.write(at, block));
    return book;
  }

  const top = [["Achsen"], ["Name", "Vorschub [m/min]", "Kraft (kN)", "Lagerung"]];
  const expected = (load, speed, mounting) => {
    const best = call("SCREW.BEST", load, speed, 600, mounting, "family=ball");
    return [best, expect.closeTo(call("SCREW.UTILIZATION", best, load, speed, 600, mounting), 6)];
  };

  test("guesses the columns and their units, and skips blank rows and totals", async () => {
    const book = await sized([
      ...top,
      ["X", 6, 1.125, "fest-los"],
      [],
      ["Z", "3,0", "800 N", "fixed-free"],
      ["Summe", 9, 2],
    ]);
    expect(await book.values("E2:F6")).toEqual([
      ["Best part", "Utilization"],
      expected(1125, 100, 2),
      [null, null],
      expected(800, 50, 4),
      [null, null],
    ]);
    await book.set("C3", 9);
    expect(await book.values("E3:F3")).toEqual([expected(9000, 100, 2)]);
  });

  test("spills over a long table, also from a new sheet", async () => {
    const cases = Array.from({ length: MOST_SINGLE_FORMULAS + 1 }, (_, row) =>
      row === 1 ? [] : [`Axis ${row}`, 6, 1 + row / 100, "fixed-fixed"],
    );
    const book = await sized([...top, ...cases], { sheet: "", row: 0, column: 0 });
    const values = await book.sheetValues();
    expect([values[1], values[2], values.at(-1)]).toEqual([
      expected(1000, 100, 1),
      ["", ""],
      expected(6000, 100, 1),
    ]);
  });
});
