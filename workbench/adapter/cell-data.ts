import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  type IBorderData,
  type ICellData,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import {
  BORDER_COLOR,
  CELL_LOOKS,
  type CellContent,
  type CellLook,
  type SheetCell,
  TEXT_FORMAT,
} from "../../taskpane/workbook/content";
import { WorkbookError } from "../../taskpane/workbook/port";
import { isErrorCode } from "../engine/spreadsheet";

const LINE = { s: BorderStyleTypes.THIN, cl: { rgb: BORDER_COLOR } };
const BORDERS: Record<NonNullable<CellLook["border"]>, IBorderData> = {
  top: { t: LINE },
  bottom: { b: LINE },
  all: { t: LINE, r: LINE, b: LINE, l: LINE },
};
const ALIGNMENTS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};

export function lookStyle({ bold, fontSize, color, fill, border }: CellLook): IStyleData {
  return {
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(fontSize && { fs: fontSize }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(border && { bd: BORDERS[border] }),
  };
}

function numberFormatOf(cell: SheetCell): IStyleData["n"] {
  // The text format keeps `8/12` text when the user edits the cell. No other content may inherit it.
  const pattern = cell.type === "text" ? TEXT_FORMAT : cell.format;
  return pattern ? { pattern } : null;
}

function styleOf(cell: SheetCell): IStyleData {
  return {
    ...(cell.style && lookStyle(CELL_LOOKS[cell.style])),
    ...(cell.align && { ht: ALIGNMENTS[cell.align] }),
    ...(cell.valign && { vt: VerticalAlign.TOP }),
    ...(cell.wrap && { tb: WrapStrategy.WRAP }),
    n: numberFormatOf(cell),
  };
}

function contentOf(cell: CellContent): ICellData {
  switch (cell.type) {
    case "text":
      return {
        v: cell.value,
        t: isErrorCode(cell.value) ? CellValueType.FORCE_STRING : CellValueType.STRING,
      };
    case "number":
      if (!Number.isFinite(cell.value))
        throw new WorkbookError(`${cell.value} cannot be written into a cell.`);
      return { v: cell.value, t: CellValueType.NUMBER };
    case "boolean":
      return { v: Number(cell.value), t: CellValueType.BOOLEAN };
    case "formula":
      return { f: cell.formula, v: null };
    case "blank":
      return { v: null };
  }
}

/** A typed cell, which Univer stores without reading it as if it were typed in. */
export function cellData(cell: SheetCell): ICellData {
  return { ...contentOf(cell), s: styleOf(cell) };
}

/** Like `cellData`, for overwriting a cell: it clears the old content and keeps the cell's look. */
export function replacingData(cell: SheetCell): ICellData {
  return { f: null, si: null, p: null, t: null, ...contentOf(cell), s: { n: numberFormatOf(cell) } };
}
