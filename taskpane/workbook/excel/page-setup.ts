import { listed } from "../../../src/format";
import { MM_PER_INCH } from "../../../src/input/units";
import { rangeAddress } from "../address";
import type { NewSheet, PrintSetup } from "../content";
import { footerCodes, MARGINS } from "../page";
import type { Change } from "./looks";
import { onSheet, rangeOf } from "./request";
import { setWarning } from "./warning";

/** As many pages as it takes. With any number in its place, Excel would ignore the page breaks. */
const AUTOMATIC = 0;
const POINTS_PER_INCH = 72;

interface PageSetting {
  /** What the user has to set where Excel refuses it. */
  readonly name: string;
  readonly change: Change;
  /** What would follow from printing without it. */
  readonly risk?: string;
}

function setMargins({ pageLayout }: Excel.Worksheet): void {
  for (const side of ["left", "right", "top", "bottom", "footer"] as const) {
    pageLayout[`${side}Margin`] = (MARGINS[side] / MM_PER_INCH) * POINTS_PER_INCH;
  }
}

function paperSettings(page: NonNullable<NewSheet["page"]>, footer: string | undefined): PageSetting[] {
  const { left, right } = footerCodes(footer);
  return [
    { name: "A4 paper", change: ({ pageLayout }) => pageLayout.set({ paperSize: "A4" }) },
    {
      name: `${page} orientation`,
      change: ({ pageLayout }) =>
        pageLayout.set({ orientation: page === "portrait" ? "Portrait" : "Landscape" }),
    },
    {
      name: "a width of one page",
      change({ pageLayout }) {
        pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: AUTOMATIC };
      },
    },
    { name: "the margins", change: setMargins },
    {
      name: "the footer",
      change: ({ pageLayout }) =>
        pageLayout.headersFooters.defaultForAllPages.set({ leftFooter: left, rightFooter: right }),
    },
  ];
}

function cellSettings({ area, repeatedRows, breaks = [], restIsPrivate }: PrintSetup): PageSetting[] {
  const settings: PageSetting[] = [];
  if (area) {
    settings.push({
      name: `the print area ${rangeAddress(area)}`,
      change: (sheet) => sheet.pageLayout.setPrintArea(rangeOf(sheet, area)),
      risk: restIsPrivate ? "Without the print area, the internal columns print too." : undefined,
    });
  }
  if (repeatedRows) {
    const cells = { ...repeatedRows, column: 0, columnCount: 1 };
    settings.push({
      name: "the rows to repeat",
      change: (sheet) => sheet.pageLayout.setPrintTitleRows(rangeOf(sheet, cells).getEntireRow()),
    });
  }
  if (breaks.length > 0) {
    settings.push({
      name: "the page breaks",
      change: (sheet) => breaks.forEach((row) => sheet.horizontalPageBreaks.add(sheet.getCell(row, 0))),
    });
  }
  return settings;
}

/**
 * Sets a finished document up for printing, and never fails: the sheet is of use without it.
 * Each setting has its own request, so that one that Excel refuses does not take the others with it.
 */
export async function setUpPage(sheetName: string, { page, print = {} }: NewSheet): Promise<void> {
  if (!page) return;
  const refused: PageSetting[] = [];
  for (const setting of [...cellSettings(print), ...paperSettings(page, print.footer)])
    await onSheet(sheetName, setting.change).catch(() => refused.push(setting));
  if (refused.length === 0) return;
  const names = listed(
    refused.map(({ name }) => name),
    "and",
  );
  const told = `The sheet "${sheetName}" is complete, but Excel refused some of its page set-up. Before you print, set ${names} under Page Layout.`;
  setWarning([told, ...refused.flatMap(({ risk }) => risk ?? [])].join(" "));
}
