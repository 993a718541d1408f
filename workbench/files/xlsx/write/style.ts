import {
  BorderStyleTypes,
  ColorKit,
  DEFAULT_STYLES,
  HorizontalAlign,
  type IBorderStyleData,
  type IColorStyle,
  isDefaultFormat,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { Alignment, Border, BorderStyle, Color, Font, Style } from "exceljs";

const HORIZONTAL: Partial<Record<HorizontalAlign, Alignment["horizontal"]>> = {
  [HorizontalAlign.LEFT]: "left",
  [HorizontalAlign.CENTER]: "center",
  [HorizontalAlign.RIGHT]: "right",
};
const VERTICAL: Partial<Record<VerticalAlign, Alignment["vertical"]>> = {
  [VerticalAlign.TOP]: "top",
  [VerticalAlign.MIDDLE]: "middle",
};
const LINES: Partial<Record<BorderStyleTypes, BorderStyle>> = {
  [BorderStyleTypes.HAIR]: "hair",
  [BorderStyleTypes.DOTTED]: "dotted",
  [BorderStyleTypes.DASHED]: "dashed",
  [BorderStyleTypes.DOUBLE]: "double",
  [BorderStyleTypes.MEDIUM]: "medium",
  [BorderStyleTypes.THICK]: "thick",
};

export function colorOf(color: Nullable<IColorStyle>): Partial<Color> | undefined {
  if (!color?.rgb) return undefined;
  return { argb: `FF${new ColorKit(color.rgb).toHexString().slice(1, 7).toUpperCase()}` };
}

function lineOf(line: Nullable<IBorderStyleData>): Partial<Border> | undefined {
  return line?.s ? { style: LINES[line.s] ?? "thin", color: colorOf(line.cl) } : undefined;
}

function emphasisOf({ bl, it, ul, st, cl }: IStyleData): Partial<Font> {
  return {
    ...(bl && { bold: true }),
    ...(it && { italic: true }),
    ...(ul?.s && { underline: true }),
    ...(st?.s && { strike: true }),
    color: colorOf(cl),
  };
}

export function cellStyle(style: IStyleData): Partial<Style> {
  const { ff, fs, bg, bd, ht, vt, tb, n } = style;
  const fgColor = colorOf(bg);
  return {
    font: { name: ff ?? "Arial", size: fs ?? DEFAULT_STYLES.fs, ...emphasisOf(style) },
    alignment: {
      horizontal: HORIZONTAL[ht ?? 0],
      vertical: VERTICAL[vt ?? 0],
      wrapText: tb === WrapStrategy.WRAP,
    },
    ...(fgColor && { fill: { type: "pattern", pattern: "solid", fgColor } }),
    ...(bd && {
      border: { top: lineOf(bd.t), right: lineOf(bd.r), bottom: lineOf(bd.b), left: lineOf(bd.l) },
    }),
    ...(!isDefaultFormat(n?.pattern) && { numFmt: n?.pattern }),
  };
}

/** Excel takes a conditional fill from the background colour, and a cell's own from the foreground. */
export function conditionalStyle(style: IStyleData): Partial<Style> {
  const bgColor = colorOf(style.bg);
  return {
    font: emphasisOf(style),
    ...(bgColor && { fill: { type: "pattern", pattern: "solid", bgColor } }),
  };
}
