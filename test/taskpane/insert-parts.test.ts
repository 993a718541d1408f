import { catalogParts, findPart } from "../../src";
import { FIELDS } from "../../src/makers/field-labels";
import { insertAtSelection, insertOnNewSheet } from "../../taskpane/catalog/insert/insert-parts";
import { openBook } from "../support/headless";

const [speedy, carry] = [findPart("SGS 8/12"), findPart("KGT 16x5 FBI")];
const VALUES = { fields: ["lead_mm", "dynamic_N"], live: false } as const;
const HEADER = ["Part", "Lead [mm]", "Dynamic rating [N]"];
const quiet = () => undefined;

test("rows inserted just below earlier ones continue them in their columns, without a second header", async () => {
  const book = openBook();
  await book.select("B2");
  await insertAtSelection(book.workbook, [speedy], VALUES, quiet);
  await insertAtSelection(book.workbook, [carry], { fields: ["maker"], live: true }, quiet);
  expect(await book.values("B2:E5")).toEqual([
    [...HEADER, null],
    ["SGS 8/12", 12, null, null],
    ["KGT 16x5 FBI RH 3 S", 5, 9700, null],
    [null, null, null, null],
  ]);
});

test("after an empty row, or below the user's own list, a new table begins", async () => {
  const book = openBook();
  await book.set("A1", "Part");
  await book.set("A2", "my gearbox");
  await book.select("A3");
  await insertAtSelection(book.workbook, [speedy], VALUES, quiet);
  await book.select("A6");
  await insertAtSelection(book.workbook, [speedy], VALUES, quiet);
  expect([await book.values("A3:C3"), await book.values("A6:C6")]).toEqual([[HEADER], [HEADER]]);
});

test("live rows follow the part's name, and show a name that is wrong", async () => {
  const book = openBook();
  await insertOnNewSheet(book.workbook, [speedy], { ...VALUES, live: true }, quiet);
  expect(await book.values("B2:C2")).toEqual([[12, ""]]);
  await book.set("A2", "R16-5T3-FSI");
  expect(await book.values("B2:C2")).toEqual([[5, 8826]]);
  await book.set("A2", "gearbox");
  expect(await book.errorCells()).toEqual([expect.stringContaining("B2 #N/A")]);
});

test("a target that is not empty is refused, and a new sheet offered", async () => {
  const book = openBook();
  await book.set("C2", "mine");
  await expect(insertAtSelection(book.workbook, [speedy], VALUES, quiet)).rejects.toMatchObject({
    newSheetHelps: true,
  });
  expect((await book.sheetValues()).flat().filter(Boolean)).toEqual(["mine"]);
});

test("parts from all over the catalog go in with every column", async () => {
  const parts = catalogParts().filter((_, index) => index % 12 === 0);
  const book = openBook();
  await insertOnNewSheet(book.workbook, parts, { fields: FIELDS.slice(1), live: false }, quiet);
  expect((await book.sheetValues()).slice(1)).toEqual(
    parts.map((part) =>
      FIELDS.map((field) =>
        typeof part[field] === "number" ? expect.closeTo(part[field], 3) : (part[field] ?? null),
      ),
    ),
  );
});
