import ExcelJS from "exceljs";
import { sheetReference } from "../../taskpane/workbook/address";
import { HAS_LIBREOFFICE, recalculated } from "../support/libreoffice";
import { copyOf, openQuote } from "./quote-book";

/** With our functions as formulas, as Excel saves a workbook. A download would hold their values. */
async function savedByExcel({ workbook }) {
  const file = new ExcelJS.Workbook();
  for (const name of ["Quote", "Mine"]) {
    const { values, formulas } = await workbook.read(await workbook.usedArea(name));
    const stored = (value, formula, ref) =>
      formula ? { formula: formula.slice(1), shareType: "array", ref } : value === "" ? null : value;
    const sheet = file.addWorksheet(name);
    values.forEach((cells, row) =>
      cells.forEach((value, column) => {
        const cell = sheet.getCell(row + 1, column + 1);
        cell.value = stored(value, formulas[row][column], cell.address);
      }),
    );
  }
  file.definedNames.add(sheetReference(await workbook.namedArea("ScrewSheet_Prices")), "ScrewSheet_Prices");
  return file.xlsx.writeBuffer();
}

(HAS_LIBREOFFICE ? test : test.skip)(
  "without the add-in a quote says so and has no total, whether open, sent or priced by hand",
  async () => {
    const book = await openQuote();
    const files = [await savedByExcel(book)];
    await copyOf(book);
    files.push(await savedByExcel(book));
    await book.set("Quote!H13", 40);
    files.push(await savedByExcel(book));
    for (const values of await recalculated(files)) {
      expect(values[12][3]).toBe("ScrewSheet is missing");
      expect(values[14][0]).toMatch(/^No total: ScrewSheet is missing/);
      expect(values.slice(14, 19).map((row) => row[9] || "")).toEqual(Array(5).fill(""));
    }
  },
  120_000,
);
