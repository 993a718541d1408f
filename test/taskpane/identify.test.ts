import { identifyBeside, identifyOnNewSheet } from "../../taskpane/catalog/identify/identify-lines";
import { call } from "../support/call";
import { describeWithBothBlanks, openBook } from "../support/headless";

const quiet = () => {};
const identify = (line, field) => call("CATALOG.IDENTIFY", line, field);

describe("CATALOG.IDENTIFY", () => {
  test.each([
    ["X axis ballscrew 1605, 650 mm", ["SFU1605-4", 16, 5, 650]],
    [2005, ["SFU2005-4", 20, 5, ""]],
    ["BSS2010-800", [expect.stringContaining("20x10"), 20, 10, 800]],
    ["vite trapezia TR 24x5 sinistra L=2000", ["Tr24x5 LH", 24, 5, 2000]],
    ["Stepper motor NEMA 23", ["no screw", "", "", ""]],
    ["SFU1605 or SFU2010", ["unclear", "", "", ""]],
    [0, ["", "", "", ""]],
  ])("%s", (line, expected) => {
    expect(["part", "nominal_mm", "lead_mm", "length_mm"].map((field) => identify(line, field))).toEqual(
      expected,
    );
  });

  test("something made for a screw is no screw, and the remark says why", () => {
    expect(identify("Nut housing for SFU1605", "part")).toBe("no screw");
    expect(identify("Nut housing for SFU1605", "remark")).toMatch(/housing/);
    expect(identify("SFU1605 or SFU2010", "remark")).toMatch(/more than one/);
    expect(identify("T8x4", "remark")).toMatch(/Assumed: .*pitch/);
  });

  test.each(["KGT 16x5 FBI", "R16-5T3-FSI", "SFU1605", "THK BNF 10020A-5", "HIWIN R16-05T3-DEB"])(
    "the replacement for %s has its size, and is another maker's own",
    (name) => {
      const replacement = identify(name, "replacement");
      const both = (field) => [name, replacement].map((part) => call("CATALOG.GET", part, field));
      expect(new Set(both("nominal_mm")).size + new Set(both("lead_mm")).size).toBe(2);
      expect(["trade", both("maker")[0]]).not.toContain(both("maker")[1]);
    },
  );

  test("ratings that are not known are not called the same", () => {
    expect(identify("SFU1605-3", "differences")).toBe("ratings not compared");
  });

  test("a nut that fits the same housing wins", () => {
    const fit = (part) =>
      ["nut_diameter_mm", "bolt_circle_mm"].map((field) => call("CATALOG.GET", part, field));
    expect(fit(identify("SFU1610", "replacement"))).toEqual([28, 38]);
  });

  test("a sliding screw gets no ball screw, and nothing where no size is near", () => {
    expect(identify("Tr16x4", "replacement")).toBe("RGS 16x4");
    expect(identify("Tr80x10", "replacement")).toBe("");
  });
});

describeWithBothBlanks("Identify my parts", () => {
  async function bookWith(rows, selected) {
    const book = openBook();
    for (const [row, cells] of rows.entries())
      for (const [column, cell] of cells.entries()) await book.setAt({ sheet: "Sheet1", row, column }, cell);
    await book.select(selected);
    return book;
  }

  const LIST = [
    ["Pos", "Description", "Qty"],
    [1, "SFU1605 650mm", 2],
    [2, null, null],
    [3, "Limit switch", 6],
  ];

  test("the results stand past the list's other columns, and follow its text", async () => {
    const book = await bookWith(LIST, "B1:B900");
    expect(await identifyBeside(book.workbook, quiet)).toBe(
      "Found a screw in 1 of 2 lines. The results are in D1:J4.",
    );
    expect(await book.values("C1:G4")).toEqual([
      ["Qty", "Screw", "Diameter [mm]", "Lead [mm]", "Length [mm]"],
      [2, "SFU1605-4", 16, 5, 650],
      [null, "", "", "", ""],
      [6, "no screw", "", "", ""],
    ]);
    await book.set("B3", "Tr20x4 x 1000");
    expect(await book.values("D3:G3")).toEqual([["Tr20x4", 20, 4, 1000]]);
    expect(await book.errorCells()).toEqual([]);
  });

  test("a list that starts in the first row gets no header, and a long one spills", async () => {
    const book = await bookWith([["SFU1605"]], "A1:A1200");
    await book.set("A1200", "Tr20x4");
    await identifyBeside(book.workbook, quiet);
    expect([await book.values("B1:C2"), await book.values("B1200:C1200")]).toEqual([
      [
        ["SFU1605-4", 16],
        ["", ""],
      ],
      [["Tr20x4", 20]],
    ]);
  });

  test("a first line without a figure is no heading where the list goes on above it", async () => {
    const book = await bookWith([["Description"], ["Coupling"], ["SFU1605"]], "A2:A3");
    await identifyBeside(book.workbook, quiet);
    expect(await book.values("B1:B3")).toEqual([["Screw"], ["no screw"], ["SFU1605-4"]]);
  });

  test("on a new sheet the lines are repeated", async () => {
    const book = await bookWith(LIST, "B2:B4");
    await identifyOnNewSheet(book.workbook, quiet);
    expect(await book.values("Identified parts!A2:B4")).toEqual([
      ["SFU1605 650mm", "SFU1605-4"],
      ["", ""],
      ["Limit switch", "no screw"],
    ]);
  });

  test.each([
    ["A1:C4", /3 columns are selected/],
    ["F1:F9", /is empty/],
  ])("the selection %s is refused", async (selected, message) => {
    await expect(identifyBeside((await bookWith(LIST, selected)).workbook, quiet)).rejects.toThrow(message);
  });
});
