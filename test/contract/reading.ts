import { ScrewSheetError } from "../../src/errors";
import { blankCell, valueCell } from "../../taskpane/workbook/cells";
import { areaAt } from "../support/sheets";
import { at, type ContractHost, refusalOf } from "./host";

export function readingContract(host: () => ContractHost) {
  test("the selection is what was selected, also on another sheet", async () => {
    const { workbook } = host();
    await workbook.addSheet({ name: "Other", rows: [[valueCell(1)]] });
    await workbook.select(at("B2:C4"));
    expect(await workbook.selection()).toEqual(at("B2:C4"));
  });

  test("several selected areas are refused", async () => {
    await host().selectAreas([at("A1"), at("C3")]);
    expect((await refusalOf(host().workbook.selection())).message).toMatch(/Select one/);
  });

  test("a listener hears of a new selection until it is stopped", async () => {
    const { workbook } = host();
    const stopped = jest.fn();
    workbook.onSelectionChange(stopped)();
    let stop = () => {};
    const heard = new Promise<void>((resolve) => (stop = workbook.onSelectionChange(resolve)));
    await workbook.selection();
    await workbook.select(at("D4"));
    await heard;
    stop();
    expect(stopped).not.toHaveBeenCalled();
  });

  test("a listener hears when another sheet is shown, and not of a new selection", async () => {
    const { workbook } = host();
    const listener = jest.fn();
    const stop = workbook.onSheetChange(listener);
    await workbook.addSheet({ name: "Other", rows: [[valueCell(1)]] });
    await host().selectAreas([areaAt("Other", "A1"), areaAt("Other", "C3")]);
    expect(await workbook.shownSheet()).toBe("Other");
    expect(await workbook.sheetNames()).toEqual(["Sheet1", "Other"]);
    stop();
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test("hidden rows and columns are marked", async () => {
    const read = (address: string) => host().workbook.read(at(address));
    host().hide(at("B3"));
    expect(await read("B2:C4")).toMatchObject({
      hiddenRows: [false, true, false],
      hiddenColumns: [true, false],
    });
    expect(await read("A3")).toMatchObject({ hiddenRows: [true], hiddenColumns: [false] });
  });

  test("the used area runs from A1 to the last content, spills included and formats not", async () => {
    const { workbook } = host();
    await workbook.write(at("H9"), { rows: [[blankCell({ style: "input", format: "0.0" })]] });
    expect(await workbook.usedArea("Sheet1")).toBeUndefined();
    await workbook.write(at("D2"), { rows: [[valueCell(1)]] });
    await host().enterFormula(at("B3"), "=SEQUENCE(3)", [[1], [2], [3]]);
    expect(await workbook.usedArea("Sheet1")).toEqual(at("A1:D5"));
  });

  test("a spill has its formula in the first cell only, and full precision in all", async () => {
    await host().enterFormula(at("A1"), "=SEQUENCE(2)/4096^4", [[2 ** -48], [2 ** -47]]);
    const { values, formulas } = await host().workbook.read(at("A1:A3"));
    expect(values).toEqual([[2 ** -48], [2 ** -47], [null]]);
    expect(formulas).toEqual([["=SEQUENCE(2)/4096^4"], [null], [null]]);
  });

  test("an error value is read as an error with its code, and has no report unless it is ours", async () => {
    await host().enterFormula(at("A1"), "=1/0", [[new ScrewSheetError("#DIV/0!", "")]]);
    const [[cell]] = (await host().workbook.read(at("A1"))).values;
    expect(cell).toBeInstanceOf(ScrewSheetError);
    expect(cell).toMatchObject({ code: "#DIV/0!" });
    expect(await host().workbook.errorReport(at("A1"))).toBeUndefined();
    expect(await host().workbook.errorReport(at("B1"))).toBeUndefined();
  });

  test("cells far from any content are blank", async () => {
    expect(await host().workbook.read(at("ZZ50000"))).toEqual({
      values: [[null]],
      formulas: [[null]],
      formats: [["General"]],
      hiddenRows: [false],
      hiddenColumns: [false],
    });
  });

  test("a whole sheet is too large to read", async () => {
    expect((await refusalOf(host().workbook.read(at("A1:XFD1048576")))).message).toMatch(
      /Select only the cells/,
    );
  });

  test("a sheet that does not exist is named", async () => {
    const { workbook } = host();
    const gone = areaAt("Gone", "A1");
    const calls = [
      () => workbook.read(gone),
      () => workbook.select(gone),
      () => workbook.usedArea("Gone"),
      () => workbook.write(gone, { rows: [[valueCell(1)]] }),
      () => workbook.insertRows("Gone", 0, 1),
      () => workbook.defineName("Prices", gone),
    ];
    for (const call of calls) expect((await refusalOf(call())).message).toContain('"Gone"');
  });
}
