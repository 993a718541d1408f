import { absolute, rangeAddress } from "../address";
import {
  blockArea,
  type DropDown,
  dropDownsOf,
  mergesOf,
  type Patch,
  patchesOf,
  placed,
  withSpansFilled,
} from "../block";
import {
  BAR_COLOR,
  type Block,
  BORDER_COLOR,
  CELL_LOOKS,
  type CellLayout,
  type CellLook,
  type Highlight,
  type Rectangle,
  TONE_LOOKS,
} from "../content";
import type { Position } from "../port";
import { rangeOf } from "./request";

/** Queues one change to a sheet. */
export type Change = (sheet: Excel.Worksheet) => void;

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

function lookKey({ style, align, valign, wrap }: CellLayout): string {
  return style || align || valign || wrap ? `${style} ${align} ${valign} ${wrap}` : "";
}

function edgesOf(border: CellLook["border"], { rowCount, columnCount }: Rectangle): Excel.BorderIndex[] {
  const { edgeTop, edgeBottom, edgeLeft, edgeRight, insideHorizontal, insideVertical } = Excel.BorderIndex;
  if (border === undefined) return [];
  const between = rowCount > 1 ? [insideHorizontal] : [];
  if (border !== "all") return [border === "top" ? edgeTop : edgeBottom, ...between];
  return [edgeTop, edgeBottom, edgeLeft, edgeRight, ...between, ...(columnCount > 1 ? [insideVertical] : [])];
}

function paint({ format }: Excel.Range, patch: Patch): void {
  const { style, align, valign, wrap } = patch.layout;
  const look = style ? CELL_LOOKS[style] : {};
  if (look.bold) format.font.bold = true;
  if (look.fontSize) format.font.size = look.fontSize;
  if (look.color) format.font.color = look.color;
  if (look.fill) format.fill.color = look.fill;
  if (align) format.horizontalAlignment = ALIGNMENTS[align];
  if (valign) format.verticalAlignment = "Top";
  if (wrap) format.wrapText = true;
  for (const edge of edgesOf(look.border, patch)) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = BORDER_COLOR;
  }
}

function highlight(range: Excel.Range, { formula, tone }: Highlight): void {
  const { rule, format } = range.conditionalFormats.add("Custom").custom;
  rule.formula = formula;
  format.font.color = TONE_LOOKS[tone].color;
  format.fill.color = TONE_LOOKS[tone].fill;
}

function bar(range: Excel.Range): void {
  const { dataBar } = range.conditionalFormats.add("DataBar");
  dataBar.lowerBoundRule = { type: "Number", formula: "0" };
  dataBar.upperBoundRule = { type: "Number", formula: "1" };
  dataBar.positiveFormat.fillColor = BAR_COLOR;
  dataBar.positiveFormat.gradientFill = false;
}

function dropDown(sheet: Excel.Worksheet, { cells, choices }: DropDown): void {
  const { dataValidation } = rangeOf(sheet, cells);
  // The separator is a comma in every locale (office-js#2128).
  const source = "row" in choices ? `=${absolute(rangeAddress(choices))}` : choices.join(",");
  // An inserted row comes with the rule of the row above it.
  dataValidation.clear();
  dataValidation.rule = { list: { inCellDropDown: true, source } };
  dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
}

function changesFor<T>(items: readonly T[], change: (sheet: Excel.Worksheet, item: T) => void): Change[] {
  return items.map((item) => (sheet) => change(sheet, item));
}

/** The styles, merges, drop-downs, bars and highlights of a block at a position. */
export function lookChanges(at: Position, block: Block): Change[] {
  const place = (sheet: Excel.Worksheet, cells: Rectangle): Excel.Range => rangeOf(sheet, placed(at, cells));
  const patches = patchesOf(withSpansFilled(block), lookKey);
  // Excel puts a new rule on top, and of two that hold the first should win.
  const highlights = [...(block.highlights ?? [])].reverse();
  const centre: Change = (sheet) => {
    rangeOf(sheet, blockArea(at, block)).format.verticalAlignment = "Center";
  };
  return [
    ...(patches.some(({ layout }) => layout.wrap) ? [centre] : []),
    ...changesFor(patches, (sheet, patch) => paint(place(sheet, patch), patch)),
    ...changesFor(mergesOf(at, block), (sheet, cells) => rangeOf(sheet, cells).merge()),
    ...changesFor(dropDownsOf(at, block), dropDown),
    ...changesFor(block.bars ?? [], (sheet, cells) => bar(place(sheet, cells))),
    ...changesFor(highlights, (sheet, rule) => highlight(place(sheet, rule.cells), rule)),
  ];
}

/** Takes back `lookChanges`, however far they got. */
export function clearLooks(sheet: Excel.Worksheet, at: Position, block: Block): void {
  const range = rangeOf(sheet, blockArea(at, block));
  range.unmerge();
  range.clear("Formats");
  for (const { cells } of dropDownsOf(at, block)) rangeOf(sheet, cells).dataValidation.clear();
}
