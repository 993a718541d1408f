import { requireFitToSend } from "../../taskpane/quote/actions/sending";
import { logIfFault } from "../../taskpane/workbook/fault";
import type { Picture } from "../../taskpane/workbook/content";
import { MARGINS } from "../../taskpane/workbook/page";
import type { Spreadsheet } from "../engine/spreadsheet";
import { pageSetupOf, picturePixels } from "../document/page-setup";
import { sheetTitle } from "../document/title";
import type { PageWorkbook } from "../grid/page";
import { imageOf } from "../grid/pictures";
import { element } from "../ui/browser";
import { type Paper, paperOf } from "./paper";
import { printedTables } from "./tables";
import "./print.css";

/** The empty box at the top keeps the browser from putting its own date and address there. */
function pageStyle({ orientation, footer = "" }: Paper): HTMLStyleElement {
  const { top, right, bottom, left } = MARGINS;
  const font = "font: 9pt Arial, sans-serif; color: black;";
  const style = document.createElement("style");
  style.textContent = `
    @media print { :root { color-scheme: light; } }
    @page {
      size: A4 ${orientation};
      margin: ${top}mm ${right}mm ${bottom}mm ${left}mm;
      @top-left { content: ""; }
      @bottom-left { content: "${CSS.escape(footer)}"; ${font} }
      @bottom-right { content: counter(page) " / " counter(pages); white-space: nowrap; ${font} }
    }`;
  return style;
}

function printedPicture(picture: Picture, { scale }: Paper): HTMLImageElement {
  const [image, { width, height }] = [imageOf(picture), picturePixels(picture)];
  Object.assign(image.style, {
    position: "absolute",
    width: `${width * scale}px`,
    height: `${height * scale}px`,
  });
  return image;
}

function printout(spreadsheet: Spreadsheet): HTMLElement[] {
  spreadsheet.calculation.requireUpToDate();
  const sheet = spreadsheet.book.getActiveSheet();
  const paper = paperOf(spreadsheet, sheet);
  const { picture } = pageSetupOf(sheet);
  return [
    pageStyle(paper),
    ...(picture ? [printedPicture(picture, paper)] : []),
    ...printedTables(spreadsheet, sheet, paper),
  ];
}

/** Makes the browser print the sheet that is shown in place of the page, also from its own menu. */
export function printSheetsForPage(spreadsheet: Spreadsheet): void {
  const { title } = document;
  const holder = element("print");

  function fill(): void {
    try {
      holder.replaceChildren(...printout(spreadsheet));
    } catch (error) {
      logIfFault(error);
      holder.textContent = error instanceof Error ? error.message : String(error);
    }
    // Browsers name a PDF after it.
    document.title = sheetTitle(spreadsheet, spreadsheet.book.getActiveSheet());
  }

  function empty(): void {
    holder.replaceChildren();
    document.title = title;
  }

  addEventListener("beforeprint", fill, { signal: spreadsheet.closed });
  addEventListener("afterprint", empty, { signal: spreadsheet.closed });
}

/** Opens the browser's print dialog, or rejects with why the sheet cannot be printed. */
export async function printSheet({ spreadsheet, view, workbook }: PageWorkbook): Promise<void> {
  await view.finishEditing();
  await spreadsheet.calculation.settled();
  await requireFitToSend(workbook, spreadsheet.book.getActiveSheet().getName());
  // A trial run, which also has Univer calculate the conditional formats of cells that it has not yet drawn.
  printout(spreadsheet);
  await spreadsheet.calculation.settled();
  print();
}
