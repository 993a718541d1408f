import { writeFileSync } from "node:fs";
import UPNG from "@pdf-lib/upng";
import type { View } from "../../scripts/docs/walk-throughs/walk-through";
import type { WorkbenchPage } from "../browser/workbench-page";

export const WINDOW = { width: 1366, height: 800 };
const COLOURS = 256;
/** For the grid to draw itself again after the window has changed. */
const REDRAW_MS = 800;

async function resize({ page }: WorkbenchPage, width: number, height: number) {
  await page.setViewportSize({ width, height });
  await page.waitForTimeout(REDRAW_MS);
}

/** The cells with the grid's row and column headings. */
async function frameCells(workbench: WorkbenchPage, cells: string, width?: number) {
  const area = await workbench.area(cells);
  await resize(workbench, 1800, 1400);
  const corner = await workbench.page.evaluate(async ({ row, column, rowCount, columnCount }) => {
    const sheet = (window as any).workbench.univerAPI.getActiveWorkbook().getActiveSheet();
    // The selection's frame would hide what the picture is about.
    sheet.getRange(row + rowCount + 2, column + columnCount + 2).activate();
    sheet.scrollToCell(row, column);
    const [origin, first] = [sheet.getRange(0, 0).getCellRect(), sheet.getRange(row, column).getCellRect()];
    const last = sheet.getRange(row + rowCount - 1, column + columnCount - 1).getCellRect();
    return { x: origin.left + last.right - first.left, y: origin.top + last.bottom - first.top };
  }, area);
  await workbench.page.waitForTimeout(REDRAW_MS);
  const { x, y } = (await workbench.page.locator("canvas[id^=univer-sheet-main-canvas]").boundingBox())!;
  return { x, y, width: width ?? corner.x + 1, height: corner.y + 1 };
}

/** The pane, no higher than its content. */
async function framePane(workbench: WorkbenchPage, mostHeight: number) {
  const { pane } = workbench;
  const top = (await pane.boundingBox())!.y;
  await resize(workbench, WINDOW.width, Math.round(top + mostHeight));
  const spare = await pane.getByRole("tabpanel").evaluate((panel) => {
    const body = [...panel.querySelectorAll("div")].find(
      (each) => each.checkVisibility() && getComputedStyle(each).overflowY === "auto",
    )!;
    body.scrollTop = 0;
    const bottoms = [...body.children].map((child) => child.getBoundingClientRect().bottom);
    return body.getBoundingClientRect().bottom - Math.max(...bottoms) - 20;
  });
  if (spare > 0) await resize(workbench, WINDOW.width, Math.round(top + mostHeight - spare));
  return (await pane.boundingBox())!;
}

/** Writes a PNG of the view, with a palette, which takes a third of the room. */
export async function takePicture(workbench: WorkbenchPage, view: View, file: string) {
  const { page } = workbench;
  await page.mouse.move(0, 0);
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  const clip =
    "cells" in view
      ? await frameCells(workbench, view.cells, view.width)
      : "window" in view
        ? await resize(workbench, ...view.window).then(() => undefined)
        : await framePane(workbench, view.paneHeight);
  const image = UPNG.decode(new Uint8Array(await page.screenshot({ clip, animations: "disabled" })).buffer);
  writeFileSync(file, Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLOURS)));
  await page.setViewportSize(WINDOW);
}
