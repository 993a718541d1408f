import { blockArea } from "../block";
import type { NewSheet, Picture } from "../content";
import { type Area, type Progress, WorkbookError } from "../port";
import { requireRoom } from "../refusals";
import { freeSheetName } from "../sheet-name";
import { contentBands, fillBand } from "./cell-content";
import { lookChanges } from "./looks";
import { setUpPage } from "./page-setup";
import { inExcel, onSheet } from "./request";
import { sizeChange, standardSizes, wantedSizes } from "./sizes";
import { changeSteps, runJob } from "./steps";

function freeName(wish: string): Promise<string> {
  return inExcel(async (context) => {
    const protection = context.workbook.protection.load("protected");
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    if (protection.protected) {
      throw new WorkbookError(
        "The workbook is protected, so no sheet can be added. Turn off Review > Protect Workbook, then try again.",
      );
    }
    return freeSheetName(
      wish,
      sheets.items.map(({ name }) => name),
    );
  });
}

function addPicture(sheet: Excel.Worksheet, { png, description, width, height }: Picture): void {
  sheet.shapes.addImage(png).set({
    altTextDescription: description,
    placement: "Absolute",
    left: 0,
    top: 0,
    width,
    height,
  });
}

function show(sheet: Excel.Worksheet, content: NewSheet): void {
  if (content.frozenRows) sheet.freezePanes.freezeRows(content.frozenRows);
  if (content.page) sheet.showGridlines = false;
  sheet.activate();
}

export async function addSheet(content: NewSheet, onProgress?: Progress): Promise<Area> {
  const name = await freeName(content.name);
  const target = blockArea({ sheet: name, row: 0, column: 0 }, content);
  requireRoom(target);
  const bands = contentBands(target, content);
  const { picture } = content;
  const looks = lookChanges(target, content);

  // Outside the job: if someone has just taken the name, the undo must not delete their sheet.
  await inExcel((context) => void context.workbook.worksheets.add(name));
  await runJob(
    {
      steps: [
        ...bands.map((band) => () => onSheet(name, (sheet) => fillBand(sheet, band, target, content))),
        ...changeSteps(name, [
          standardSizes(target, content),
          ...wantedSizes(target, content).map(sizeChange),
          ...looks,
          (sheet) => show(sheet, content),
        ]),
        ...(picture ? [() => onSheet(name, (sheet) => addPicture(sheet, picture))] : []),
      ],
      undo: () => onSheet(name, (sheet) => sheet.delete()),
      remains: `the sheet "${name}"`,
    },
    onProgress,
  );
  await setUpPage(name, content);
  return target;
}
