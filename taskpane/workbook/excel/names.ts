import { sheetReference } from "../address";
import type { Area } from "../port";
import { areaOf, BOUNDS, inExcel, onSheet, rangeOf } from "./request";

export function defineName(name: string, area: Area): Promise<void> {
  return onSheet(area.sheet, async (sheet) => {
    const { names } = sheet.context.workbook;
    const existing = names.getItemOrNullObject(name).load("name");
    const range = rangeOf(sheet, area);
    await sheet.context.sync();
    // Deleting it and adding it again would break the formulas that use it.
    if (existing.isNullObject) names.add(name, range);
    else existing.formula = `=${sheetReference(area)}`;
  });
}

export function namedArea(name: string): Promise<Area | undefined> {
  return inExcel(async (context) => {
    const item = context.workbook.names.getItemOrNullObject(name).load("type");
    await context.sync();
    // A name whose cells were deleted has the type Error.
    if (item.isNullObject || item.type !== "Range") return undefined;
    const range = item.getRange().load(BOUNDS);
    const sheet = range.worksheet.load("name");
    await context.sync();
    return areaOf(sheet.name, range);
  });
}
