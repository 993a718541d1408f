import { textCell, valueCell } from "../../taskpane/workbook/cells";
import { areaAt } from "../support/sheets";
import { at, type ContractHost, refusalOf } from "./host";

const rows = [[textCell("8/12")], [valueCell(2)], [valueCell(3)]];

export function structureContract(host: () => ContractHost) {
  test("a new sheet is shown, with its content at A1 and exactly its widths", async () => {
    const { workbook } = host();
    const area = await workbook.addSheet({
      name: "Quote",
      rows,
      columnWidths: [2],
      frozenRows: 1,
      page: "portrait",
    });
    expect(area).toEqual(areaAt("Quote", "A1:A3"));
    expect((await workbook.selection()).sheet).toBe("Quote");
    expect((await workbook.read(area)).values).toEqual([["8/12"], [2], [3]]);
    expect(await host().columnWidth("Quote", 0)).toBeLessThan(await host().columnWidth("Quote", 1));
  });

  test.each([
    ["sheet1", "sheet1 (2)"],
    ["SGS 10/50: what if?", "SGS 10-50- what if"],
    ["'[*]'", "Sheet"],
    ["Calculation for KGT 16x5 FGR RH 1 S", "Calculation for KGT 16x5 FGR RH"],
  ])("the wish %p gives the sheet %p", async (name, legal) => {
    const area = await host().workbook.addSheet({ name, rows });
    expect(area.sheet).toBe(legal);
    expect((await host().workbook.read(area)).values[1]).toEqual([2]);
  });

  test("two sheets of one name at once both arrive", async () => {
    const added = await Promise.all([1, 2].map(() => host().workbook.addSheet({ name: "Quote", rows })));
    expect(added.map(({ sheet }) => sheet)).toEqual(["Quote", "Quote (2)"]);
  });

  test("a refused sheet leaves no empty one behind", async () => {
    await refusalOf(host().workbook.addSheet({ name: "Quote", rows: [[valueCell(Infinity)]] }));
    expect((await host().workbook.addSheet({ name: "Quote", rows })).sheet).toBe("Quote");
  });

  test("inserted rows are empty, and push the rest down", async () => {
    const { workbook } = host();
    await workbook.write(at("A1"), { rows });
    await workbook.insertRows("Sheet1", 1, 2);
    expect((await workbook.read(at("A1:A5"))).values).toEqual([["8/12"], [null], [null], [2], [3]]);
  });

  test("a name can be defined, found and moved", async () => {
    const { workbook } = host();
    const { sheet } = await workbook.addSheet({ name: "Kim's prices", rows });
    expect(await workbook.namedArea("Prices")).toBeUndefined();
    await workbook.defineName("Prices", at("B2"));
    expect(await workbook.namedArea("Prices")).toEqual(at("B2"));
    await workbook.defineName("Prices", areaAt(sheet, "A1:C9"));
    expect(await workbook.namedArea("Prices")).toEqual(areaAt(sheet, "A1:C9"));
  });

  test("a name grows with rows inserted inside it, and moves with rows inserted above", async () => {
    const { workbook } = host();
    await workbook.defineName("Lines", at("A2:B4"));
    await workbook.insertRows("Sheet1", 3, 2);
    expect(await workbook.namedArea("Lines")).toEqual(at("A2:B6"));
    await workbook.insertRows("Sheet1", 0, 1);
    expect(await workbook.namedArea("Lines")).toEqual(at("A3:B7"));
  });
}
