import { BooleanNumber, type IColumnData, type IRowData, type IWorksheetData } from "@univerjs/core";
import type { Rectangle } from "../../../../taskpane/workbook/content";
import type { Position } from "../../../../taskpane/workbook/port";
import { EXCEL_DIGIT_PIXELS, screenPixels } from "../../../document/column-width";
import { type PageSetup, POINTS_PER_PIXEL } from "../../../document/page-setup";

import { type OpenedSheet, sheetWith } from "../../opened";
import type { FileArrays } from "./arrays";
import type { CellSource } from "./cell-content";
import { CellReader } from "./cells";
import { child, type Element, isSet, type Package } from "./package";
import { rangesAt } from "./ranges";
import { formatRule, SOME_FORMATS, SOME_VALIDATIONS, validationRule } from "./rules";
import type { Styles } from "./styles";
import { hasCriteria, type Table } from "./tables";

export interface FileSheet {
  readonly sheet: OpenedSheet;
  readonly arrays: FileArrays;
  /** A filter hides rows of it. */
  readonly isFiltered: boolean;
  /** The cells of a data table, or whose formula the file lacks. */
  readonly withoutFormula: readonly Position[];
  /** The cells that the file marks as numbers, but that cannot be read as such. They are opened as text. */
  readonly unreadable: readonly Position[];
  /** What the sheet has and the workbench does not take, in the plural. */
  readonly leftOut: readonly string[];
}

const FEATURES: Readonly<Record<string, string>> = {
  hyperlinks: "links",
  autoFilter: "filters",
  sheetProtection: "sheet protection",
  sparklineGroups: "sparklines",
};
const LAYOUT = [
  "col",
  "sheetView",
  "sheetFormatPr",
  "mergeCell",
  "pageSetup",
  "pageSetUpPr",
  "rowBreaks",
  "oddFooter",
];
const RULES = ["conditionalFormatting", "dataValidation"];

type Found = (name: string) => Element[];

function rowLayout({ ht, customHeight, hidden }: Element["attributes"]): Partial<IRowData> | undefined {
  if (!isSet(customHeight) && !isSet(hidden)) return undefined;
  return {
    ...(isSet(customHeight) && { h: Number(ht) / POINTS_PER_PIXEL, ia: BooleanNumber.FALSE }),
    ...(isSet(hidden) && { hd: BooleanNumber.TRUE }),
  };
}

/** The reverse of what a download does, so that a page stays as wide as it was. */
function pixelsOf(found: Found, digits: number): number {
  const pixels = digits * EXCEL_DIGIT_PIXELS;
  return Math.round(pageOf(found).page ? screenPixels(pixels) : pixels);
}

function columnData(found: Found, columnCount: number): Record<number, Partial<IColumnData>> {
  const columns: Record<number, Partial<IColumnData>> = {};
  for (const { attributes } of found("col")) {
    const { min, max, width, hidden } = attributes;
    for (let column = Number(min) - 1; column < Math.min(Number(max), columnCount); column++) {
      columns[column] = {
        ...(Number(width) > 0 && { w: pixelsOf(found, Number(width)) }),
        ...(isSet(hidden) && { hd: BooleanNumber.TRUE }),
      };
    }
  }
  return columns;
}

function viewOf(found: Found): Partial<IWorksheetData> {
  const [view] = found("sheetView");
  const { state = "", xSplit = 0, ySplit = 0 } = child(view, "pane")?.attributes ?? {};
  const [columns, rows] = [Number(xSplit), Number(ySplit)];
  const { defaultColWidth, defaultRowHeight, customHeight } = found("sheetFormatPr")[0]?.attributes ?? {};
  const [width, height] = [Number(defaultColWidth), Number(defaultRowHeight)];
  // Our own rows are roomier, and would move a document's page breaks.
  const keepsHeight = height > 0 && (isSet(customHeight) || pageOf(found).page !== undefined);
  return {
    ...(state.startsWith("frozen") && {
      freeze: { xSplit: columns, ySplit: rows, startColumn: columns || -1, startRow: rows || -1 },
    }),
    ...(!isSet(view?.attributes.showGridLines ?? "1") && { showGridlines: BooleanNumber.FALSE }),
    ...(width > 0 && { defaultColumnWidth: Math.round(width * EXCEL_DIGIT_PIXELS) }),
    ...(keepsHeight && { defaultRowHeight: height / POINTS_PER_PIXEL }),
  };
}

/** The text of a footer's left part, without its codes for fonts and fields. */
function leftFooter(codes: string = ""): string | undefined {
  const [, left = ""] = /^(?:[^&]|&[^L])*&L((?:[^&]|&[^CR])*)/.exec(codes) ?? [];
  return left.replace(/&(?:(&)|"[^"]*"|\d+|K.{6}|.)/g, "$1").trim() || undefined;
}

function pageOf(found: Found): PageSetup {
  const isLandscape = found("pageSetup")[0]?.attributes.orientation === "landscape";
  const isFitted = isSet(found("pageSetUpPr")[0]?.attributes.fitToPage);
  const breaks = found("rowBreaks")[0]?.children.map(({ attributes }) => Number(attributes.id));
  const footer = leftFooter(found("oddFooter")[0]?.text);
  return { page: isLandscape ? "landscape" : isFitted ? "portrait" : undefined, print: { breaks, footer } };
}

function rulesOf(
  found: Found,
  size: Pick<Rectangle, "rowCount" | "columnCount">,
  styles: Styles,
): Pick<OpenedSheet, "formats" | "dropDowns"> & Pick<FileSheet, "leftOut"> {
  // A rule in the newer form has its cells in a child. For a bar, that is a second copy of the rule.
  const rangesOf = (rule: Element): ReturnType<typeof rangesAt> =>
    rangesAt(rule.attributes.sqref ?? child(rule, "sqref")?.text ?? "", size);
  const formats = found("conditionalFormatting")
    .flatMap((group) => group.children.map((rule) => ({ rule, ranges: rangesOf(group) })))
    .filter(
      ({ rule }) => rule.name === "cfRule" && !(rule.attributes.id && rule.attributes.type === "dataBar"),
    )
    .sort((one, other) => Number(one.rule.attributes.priority) - Number(other.rule.attributes.priority))
    .map(({ rule, ranges }) => (ranges.length > 0 ? formatRule(rule, ranges, styles) : undefined));
  const dropDowns = found("dataValidation").map((rule) =>
    rangesOf(rule).length > 0 ? validationRule(rule, rangesOf(rule)) : undefined,
  );
  return {
    formats: formats.filter((rule) => rule !== undefined),
    dropDowns: dropDowns.filter((rule) => rule !== undefined),
    leftOut: [
      ...(formats.includes(undefined) ? [SOME_FORMATS] : []),
      ...(dropDowns.includes(undefined) ? [SOME_VALIDATIONS] : []),
    ],
  };
}

export async function readSheet(
  file: Package,
  path: string,
  name: string,
  source: CellSource,
  styles: Styles,
  tables: readonly Table[],
): Promise<FileSheet> {
  const reader = new CellReader(name, source);
  const rowData: Record<number, Partial<IRowData>> = {};
  const kept = new Map(
    [...LAYOUT, ...RULES, ...Object.keys(FEATURES)].map((each) => [each, [] as Element[]]),
  );
  const found: Found = (each) => kept.get(each)!;
  let row = -1;
  await file.read(path, {
    ...Object.fromEntries(
      [...kept].map(([each, elements]) => [each, (element: Element) => elements.push(element)]),
    ),
    row(element) {
      row = element.attributes.r ? Number(element.attributes.r) - 1 : row + 1;
      if (!(Number.isInteger(row) && row >= 0)) throw new Error("a row in it has no number");
      row = reader.readRow(row, element);
      const layout = rowLayout(element.attributes);
      if (layout) rowData[row] = layout;
    },
  });
  reader.finish();

  const sized = sheetWith(name, reader.cells);
  const { leftOut, ...rules } = rulesOf(found, sized, styles);
  return {
    sheet: {
      ...sized,
      ...viewOf(found),
      ...rules,
      rowData,
      columnData: columnData(found, sized.columnCount),
      mergeData: found("mergeCell").flatMap(({ attributes: { ref = "" } }) => rangesAt(ref, sized)),
      custom: pageOf(found),
    },
    arrays: reader.arrays,
    isFiltered: found("autoFilter").some(hasCriteria) || tables.some(({ isFiltered }) => isFiltered),
    withoutFormula: reader.withoutFormula,
    unreadable: reader.unreadable,
    leftOut: [
      ...leftOut,
      ...Object.entries(FEATURES).flatMap(([element, words]) => (found(element).length > 0 ? words : [])),
    ],
  };
}
