import { PRICE_LIST_NAME } from "../../taskpane/sheets/price-list";
import { addExample, mayAddExample } from "../../workbench/examples/index";
import { openBook } from "../support/headless";

test("an example goes only into an untouched workbook or one of examples, and never over a price list", async () => {
  const book = openBook();
  const { workbook } = book;
  expect(await mayAddExample(workbook, "quote", true)).toBe(true);
  expect(await mayAddExample(workbook, "whatIf", false)).toBe(false);

  await addExample(workbook, "whatIf");
  expect(await mayAddExample(workbook, "quote", false)).toBe(true);

  await workbook.defineName(PRICE_LIST_NAME, await book.area("Sheet1!A1:C9"));
  expect(await mayAddExample(workbook, "quote", false)).toBe(false);
  expect(await mayAddExample(workbook, "axis", false)).toBe(true);
});
