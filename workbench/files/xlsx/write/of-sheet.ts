import type { NewSheet } from "../../../../taskpane/workbook/content";
import { openHeadless } from "../../../headless";
import { xlsxFile } from "./index";

/** A sheet that the pane would insert, calculated, as the workbench would download it. */
export async function xlsxOfSheet(content: NewSheet): Promise<ArrayBuffer> {
  const { workbook, spreadsheet } = openHeadless();
  try {
    const { sheet } = await workbook.addSheet(content);
    return await xlsxFile(spreadsheet, [spreadsheet.sheet(sheet)]);
  } finally {
    spreadsheet.close();
  }
}
