import { blankCell, formulaCell, textCell, valueCell } from "../../taskpane/workbook/cells";
import { at, type ContractHost, refusalOf } from "./host";

export function documentContract(host: () => ContractHost) {
  test("merges, drop-downs and bars count from the block's corner", async () => {
    const choices = ["fixed-free", "fixed-fixed"];
    const area = await host().workbook.write(at("B5"), {
      rows: [
        [textCell("Title", { span: 4 })],
        [
          textCell("a", { span: 2, choices: { row: 2, column: 2, rowCount: 2, columnCount: 1 } }),
          blankCell(),
          valueCell(1),
        ],
        [blankCell({ choices }), valueCell(0.5), textCell("a")],
        [blankCell({ choices }), valueCell(1.5), textCell("b, c")],
      ],
      bars: [{ row: 2, column: 1, rowCount: 2, columnCount: 1 }],
    });
    expect(area).toEqual(at("B5:E8"));
    expect(host().layout("Sheet1")).toMatchObject({
      merges: ["B5:E5", "B6:C6"],
      dropDowns: ["B6: =$D$7:$D$8", "B7:B8: fixed-free,fixed-fixed"],
      bars: ["C7:C8 from 0 to 1"],
    });
    expect((await host().workbook.read(at("B6:D6"))).values).toEqual([["a", null, 1]]);
  });

  test("a merge over a value is refused, and leaves nothing", async () => {
    const rows = [[textCell("a", { span: 2 }), valueCell(1)]];
    expect((await refusalOf(host().workbook.write(at("A1"), { rows }))).message).toContain("A1 would hide");
    await refusalOf(host().workbook.addSheet({ name: "Quote", rows }));
    expect(await host().workbook.usedArea("Sheet1")).toBeUndefined();
    expect(await host().workbook.sheetNames()).toEqual(["Sheet1"]);
  });

  test("what a document prints follows inserted rows", async () => {
    const { workbook } = host();
    await workbook.addSheet({
      name: "Quote",
      rows: [[textCell("Quotation")]],
      page: "portrait",
      print: {
        area: { row: 0, column: 0, rowCount: 20, columnCount: 6 },
        repeatedRows: { row: 4, rowCount: 2 },
        breaks: [3, 12],
      },
    });
    expect(host().layout("Quote")).toMatchObject({
      printArea: "A1:F20",
      repeatedRows: [5, 6],
      breaks: [4, 13],
    });
    await workbook.insertRows("Quote", 8, 3);
    await workbook.insertRows("Quote", 1, 1);
    expect(host().layout("Quote")).toMatchObject({
      printArea: "A1:F24",
      repeatedRows: [6, 7],
      breaks: [5, 17],
    });
  });

  test("rewritten cells take the new content and format, in hidden rows too, and their neighbours stay", async () => {
    const { workbook } = host();
    await workbook.write(at("A1"), {
      rows: [
        [formulaCell("=B2"), textCell("old"), valueCell(3)],
        [textCell("text"), valueCell(5), valueCell(6)],
      ],
    });
    host().hide(at("F1"));
    await workbook.rewrite(at("A1"), [
      [valueCell(7, { format: "0.0" }), blankCell(), textCell("8/12")],
      [formulaCell("=A1", { format: "0%" })],
    ]);
    const { values, formulas, formats } = await workbook.read(at("A1:C2"));
    expect([values[0], values[1].slice(1)]).toEqual([
      [7, null, "8/12"],
      [5, 6],
    ]);
    expect(formulas.flat()).toEqual([null, null, null, "=A1", null, null]);
    expect(formats.flat()).toEqual(["0.0", "General", "@", "0%", "General", "General"]);
  });

  test("a setting comes back as the text that it was", async () => {
    const { workbook } = host();
    expect(await workbook.setting("constructor")).toBeUndefined();
    await workbook.saveSetting("next", "6");
    await workbook.saveSetting("next", "007");
    await workbook.saveSetting("terms", '{"days":30}');
    expect([await workbook.setting("next"), await workbook.setting("terms")]).toEqual(["007", '{"days":30}']);
  });
}
