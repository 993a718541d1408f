/** @isolated */
import ExcelJS from "exceljs";
import { partsListOf } from "../../src/drawing/parts-list";
import { drawingSheet } from "../../taskpane/sheets/drawing";
import { excelWorkbook } from "../../taskpane/workbook/excel/index";
import { pageSetupOf } from "../../workbench/document/page-setup";
import { xlsxFile } from "../../workbench/files/xlsx/write/index";
import { readSavedText, savedText } from "../../workbench/storage/format";
import { useExcel } from "../office/adapter-harness";
import { HostError } from "../office/host/book";
import { openBook } from "../support/headless";
import { PNG, shaft } from "./shafts";

const drawn = shaft("SFU1605", "THK BK12", "THK BF12", { project: "=1+1" });
const content = drawingSheet(drawn, partsListOf(drawn), PNG);

describe("in Excel", () => {
  const host = useExcel();

  test("the picture lies within the first printed page", async () => {
    await excelWorkbook.addSheet(content);
    const { pictures, columnWidths, breaksInPrint, printArea } = host.excel.book.sheet("Drawing");
    expect(pictures).toEqual([
      expect.objectContaining({
        png: PNG,
        left: 0,
        top: 0,
        altTextDescription: "Drawing of SFU1605-4, for approval",
      }),
    ]);
    expect(pictures[0].width).toBeLessThan([...columnWidths.values()].reduce((sum, width) => sum + width));
    expect(pictures[0].height).toBeLessThan(15 * breaksInPrint[0]);
    expect(printArea).toMatchObject({ row: 0, columnCount: columnWidths.size });
  });

  test("a refused picture leaves no sheet", async () => {
    host.excel.beforeAction = (name) => {
      if (name === "AddImage") throw new HostError("GeneralException");
    };
    await expect(excelWorkbook.addSheet(content)).rejects.toThrow();
    expect(await excelWorkbook.sheetNames()).toEqual(["Sheet1"]);
  });
});

test("the workbench keeps the picture through new rows and a save, and downloads it", async () => {
  const first = openBook();
  await first.workbook.addSheet(content);
  await first.workbook.insertRows("Drawing", 36, 1);
  const { spreadsheet } = openBook(readSavedText(savedText(first.spreadsheet)));
  const sheet = spreadsheet.sheet("Drawing");
  expect(pageSetupOf(sheet).picture).toEqual(content.picture);

  const file = await new ExcelJS.Workbook().xlsx.load(await xlsxFile(spreadsheet, [sheet]));
  const [{ imageId }] = file.worksheets[0].getImages();
  expect(Buffer.from(file.getImage(Number(imageId)).buffer).toString("base64")).toBe(PNG);
  expect(file.worksheets[0].getCell("E36").value).toBe(
    "865 mm overall, right hand, ends machined to drawing",
  );
});
