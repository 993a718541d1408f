import { rangeAddress } from "../address";
import { blockArea } from "../block";
import type { Block } from "../content";
import type { Area, Position } from "../port";
import { requireRoom } from "../refusals";
import { contentBands, fillBand } from "./cell-content";
import type { Change } from "./looks";
import { onSheet, rangeOf } from "./request";
import { changeSteps, runJob } from "./steps";
import { protectedSheet } from "./target";

/** Among filtered rows Excel puts a block into the wrong ones (office-js#224), so there each row goes alone. */
function safeBands(target: Area, bands: Area[]): Promise<Area[]> {
  return onSheet(target.sheet, async (sheet) => {
    const protection = sheet.protection.load("protected");
    const range = rangeOf(sheet, target).load("rowHidden");
    await sheet.context.sync();
    if (protection.protected) throw protectedSheet(target.sheet, false);
    if (range.rowHidden === false) return bands;
    return Array.from({ length: target.rowCount }, (_, down) => ({
      ...target,
      row: target.row + down,
      rowCount: 1,
    }));
  });
}

/** The changes that put back what the bands hold. */
function restorers(sheetName: string, bands: readonly Area[]): Promise<Change[]> {
  return onSheet(sheetName, async (sheet) => {
    const ranges = bands.map((band) => rangeOf(sheet, band).load(["formulas", "numberFormat"]));
    await sheet.context.sync();
    return ranges.map(({ formulas, numberFormat }, index) => (later) => {
      Object.assign(rangeOf(later, bands[index]!), { numberFormat, formulas });
    });
  });
}

export async function rewrite(at: Position, rows: Block["rows"]): Promise<Area> {
  const target = blockArea(at, { rows });
  requireRoom(target);
  const bands = await safeBands(target, contentBands(target, { rows }));
  const undos = await restorers(at.sheet, bands);
  await runJob({
    steps: changeSteps(
      at.sheet,
      bands.map((band) => (sheet) => fillBand(sheet, band, target, { rows })),
    ),
    undo: async () => {
      for (const step of changeSteps(at.sheet, undos)) await step();
    },
    remains: `${rangeAddress(target)} on "${at.sheet}"`,
  });
  return target;
}
