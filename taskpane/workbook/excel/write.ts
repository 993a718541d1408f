import { rangeAddress } from "../address";
import { blockArea } from "../block";
import type { Block } from "../content";
import type { Area, Position, Progress } from "../port";
import { requireRoom } from "../refusals";
import { contentBands, fillBand } from "./cell-content";
import { failedWith } from "./failure";
import { type Change, clearLooks, lookChanges } from "./looks";
import { onSheet, rangeOf } from "./request";
import { enlargements, sizeChange, wantedSizes } from "./sizes";
import { changeSteps, runJob, type Step } from "./steps";
import { requireEmptyBand, requirePlainCells } from "./target";

/** Writes a block among the user's own cells. */
export async function write(at: Position, block: Block, onProgress?: Progress): Promise<Area> {
  const target = blockArea(at, block);
  requireRoom(target);
  const bands = contentBands(target, block);
  await requirePlainCells(target);
  if (bands.length > 1) for (const band of bands) await requireEmptyBand(band, target);
  const sizes = await enlargements(at.sheet, wantedSizes(at, block));

  const undos: Change[] = [];

  // The user can type while a long insert runs, so each band is checked right before it is filled.
  const fill =
    (band: Area): Step =>
    async () => {
      const formats = await requireEmptyBand(band, target);
      undos.push((sheet) => {
        const range = rangeOf(sheet, band);
        range.clear("Contents");
        range.numberFormat = formats;
      });
      try {
        await onSheet(at.sheet, (sheet) => fillBand(sheet, band, target, block), { waitForCellEdit: false });
      } catch (error) {
        // Nothing of it ran, and the cell being edited may be in this band.
        if (failedWith(error, "InvalidOperationInCellEditMode")) undos.pop();
        throw error;
      }
    };

  const undoable = (changes: Change[], undo: Change): Change[] =>
    changes.length > 0 ? [() => undos.push(undo), ...changes] : [];

  const finish = [
    ...undoable(
      sizes.map(({ to }) => sizeChange(to)),
      (sheet) => sizes.forEach(({ from }) => sizeChange(from)(sheet)),
    ),
    ...undoable(lookChanges(at, block), (sheet) => clearLooks(sheet, at, block)),
  ];

  await runJob(
    {
      // From the bottom up, so that a spill of ours is never taken for the user's data.
      steps: [...bands.reverse().map(fill), ...changeSteps(at.sheet, finish)],
      undo: async () => {
        for (const undo of undos.reverse()) await onSheet(at.sheet, undo);
      },
      remains: `${rangeAddress(target)} on "${at.sheet}"`,
    },
    onProgress,
  );
  return target;
}
