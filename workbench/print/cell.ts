import {
  BorderStyleTypes,
  DEFAULT_STYLES,
  getDisplayValueFromCell,
  HorizontalAlign,
  type IBorderStyleData,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  type Worksheet,
  WrapStrategy,
} from "@univerjs/core";
import type { IDataBarCellData } from "@univerjs/sheets-conditional-formatting";
import { ScrewSheetError } from "../../src/errors";
import { type Notation, renotated } from "../../taskpane/sheets/quote/notation";
import type { Spreadsheet } from "../engine/spreadsheet";

const ACROSS: Partial<Record<HorizontalAlign, string>> = {
  [HorizontalAlign.LEFT]: "left",
  [HorizontalAlign.CENTER]: "center",
  [HorizontalAlign.RIGHT]: "right",
};
const DOWN: Partial<Record<VerticalAlign, string>> = {
  [VerticalAlign.TOP]: "top",
  [VerticalAlign.MIDDLE]: "middle",
};
const LINES: Partial<Record<BorderStyleTypes, string>> = {
  [BorderStyleTypes.DOTTED]: "1px dotted",
  [BorderStyleTypes.DASHED]: "1px dashed",
  [BorderStyleTypes.DOUBLE]: "3px double",
  [BorderStyleTypes.MEDIUM]: "2px solid",
  [BorderStyleTypes.THICK]: "3px solid",
};

/** A number format with marks of its own. */
const DATE_OR_LOCALE = /yy|dd|mm|\[\$/i;

type Css = Partial<CSSStyleDeclaration>;

function lineCss(line: Nullable<IBorderStyleData>): string {
  return line?.s ? `${LINES[line.s] ?? "1px solid"} ${line.cl.rgb ?? "black"}` : "";
}

function lookCss({ ff, fs, bl, it, ul, st, cl, bg, bd, vt }: IStyleData): Css {
  return {
    fontFamily: ff ?? "",
    fontSize: `${fs ?? DEFAULT_STYLES.fs}pt`,
    fontWeight: bl ? "bold" : "",
    fontStyle: it ? "italic" : "",
    textDecoration: `${ul?.s ? "underline" : ""} ${st?.s ? "line-through" : ""}`,
    color: cl?.rgb ?? "",
    backgroundColor: bg?.rgb ?? "",
    verticalAlign: DOWN[vt ?? 0] ?? "bottom",
    borderTop: lineCss(bd?.t),
    borderRight: lineCss(bd?.r),
    borderBottom: lineCss(bd?.b),
    borderLeft: lineCss(bd?.l),
  };
}

/** Univer gives a data bar's zero line as a share of the cell, and its length as a share of the room on that side. */
function barCss({ dataBar }: IDataBarCellData): Css {
  if (!dataBar) return {};
  const { color, value, startPoint: axis } = dataBar;
  const end = axis + (value * (value < 0 ? axis : 100 - axis)) / 100;
  const [from, length] = [Math.min(axis, end), Math.abs(end - axis)];
  return {
    // With transparent stops, a PDF would show a dark edge.
    backgroundImage: `linear-gradient(${color}, ${color})`,
    backgroundSize: `${length}% 75%`,
    backgroundPosition: `${length < 100 ? (100 * from) / (100 - length) : 0}% center`,
    backgroundRepeat: "no-repeat",
  };
}

/** How far a cell's text may reach over its empty neighbours, in pixels. */
export interface Room {
  readonly left: number;
  readonly right: number;
}

/** A cell as the grid shows it, conditional formats included. Its text is only ever a text node. */
export function printedCell(
  spreadsheet: Spreadsheet,
  sheet: Worksheet,
  row: number,
  column: number,
  room: () => Room,
  notation: Notation | undefined,
): HTMLTableCellElement {
  const shown = sheet.getCell(row, column) ?? {};
  const style = sheet.getComposedCellStyleByCellData(row, column, shown);
  const cell = document.createElement("td");
  Object.assign(cell.style, lookCss(style), barCss(shown));

  const value = spreadsheet.valueAt(sheet, row, column);
  if (value === null || value === "") return cell;
  const text = cell.appendChild(document.createElement("div"));
  const display = value instanceof ScrewSheetError ? value.code : getDisplayValueFromCell(shown);
  // The grid shows a quote's numbers as they are typed, but its print may go to the customer.
  const isFigure = typeof value === "number" && !DATE_OR_LOCALE.test(style.n?.pattern ?? "");
  text.textContent = notation && isFigure ? renotated(display, notation) : display;
  const align =
    ACROSS[style.ht ?? 0] ??
    (typeof value === "string" ? "left" : typeof value === "number" ? "right" : "center");
  text.style.textAlign = align;
  // Nothing is cut: a number stays on its line, and a text wraps where its room ends.
  if (typeof value !== "string") return cell;
  text.className = "wrapped";
  if (style.tb === WrapStrategy.WRAP) return cell;
  const { left, right } = room();
  const both = Math.min(left, right);
  const [before, after] = align === "left" ? [0, right] : align === "right" ? [left, 0] : [both, both];
  text.style.margin = `0 ${-after}px 0 ${-before}px`;
  return cell;
}
