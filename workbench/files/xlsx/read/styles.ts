import {
  BooleanNumber,
  BorderStyleTypes,
  HorizontalAlign,
  type IBorderData,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { Palette } from "./colors";
import { child, type Element, isSet, type Package } from "./package";

export interface Styles {
  /** By a cell's `s`. */
  readonly ofCells: readonly IStyleData[];
  /** By a conditional format's `dxfId`. */
  readonly ofRules: readonly IStyleData[];
}

/** The formats that a file names by number alone (ECMA-376, 18.8.30). Excel shows 14 and 22 in the reader's own order. */
const BUILT_IN_FORMATS: Readonly<Record<string, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
  // East Asian editions have further dates and times.
  ...Object.fromEntries([27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58].map((id) => [id, "yyyy-mm-dd"])),
  32: "h:mm",
  33: "h:mm:ss",
};

const HORIZONTAL: Readonly<Record<string, HorizontalAlign>> = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const VERTICAL: Readonly<Record<string, VerticalAlign>> = {
  top: VerticalAlign.TOP,
  center: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
};
const LINES: Readonly<Record<string, BorderStyleTypes>> = {
  hair: BorderStyleTypes.HAIR,
  dotted: BorderStyleTypes.DOTTED,
  dashed: BorderStyleTypes.DASHED,
  double: BorderStyleTypes.DOUBLE,
  medium: BorderStyleTypes.MEDIUM,
  thick: BorderStyleTypes.THICK,
};
const SIDES = { t: "top", r: "right", b: "bottom", l: "left" } as const;

function fontStyle(font: Element | undefined, palette: Palette): IStyleData {
  const valueOf = (name: string): string | undefined => child(font, name)?.attributes.val;
  const on = (name: string): BooleanNumber.TRUE | undefined =>
    child(font, name) && !["0", "false", "none"].includes(valueOf(name) ?? "")
      ? BooleanNumber.TRUE
      : undefined;
  return {
    ff: valueOf("name"),
    fs: Number(valueOf("sz")) || undefined,
    bl: on("b"),
    it: on("i"),
    ul: on("u") && { s: BooleanNumber.TRUE },
    st: on("strike") && { s: BooleanNumber.TRUE },
    cl: palette(child(font, "color")),
  };
}

function borderStyle(border: Element | undefined, palette: Palette): IBorderData | undefined {
  const lines = Object.entries(SIDES).flatMap(([key, side]) => {
    const line = child(border, side);
    const { style = "none" } = line?.attributes ?? {};
    const cl = palette(child(line, "color")) ?? { rgb: "#000000" };
    return style === "none" ? [] : [[key, { s: LINES[style] ?? BorderStyleTypes.THIN, cl }]];
  });
  return lines.length > 0 ? Object.fromEntries(lines) : undefined;
}

export async function readStyles(file: Package, path: string | undefined, palette: Palette): Promise<Styles> {
  let sheet: Element | undefined;
  if (path) await file.read(path, { styleSheet: (element) => (sheet = element) });
  const listed = (name: string): Element[] => child(sheet, name)?.children ?? [];
  const [fonts, fills, borders] = [listed("fonts"), listed("fills"), listed("borders")];
  const formats = new Map(
    listed("numFmts").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );

  const ofCell = (format: Element): IStyleData => {
    const { numFmtId = "0", fontId = 0, fillId = 0, borderId = 0 } = format.attributes;
    const { horizontal = "", vertical = "", wrapText } = child(format, "alignment")?.attributes ?? {};
    const pattern = formats.get(numFmtId) ?? BUILT_IN_FORMATS[numFmtId];
    const fill = child(fills[Number(fillId)], "patternFill");
    return {
      ...fontStyle(fonts[Number(fontId)], palette),
      n: pattern && !/^general$/i.test(pattern) ? { pattern } : undefined,
      bg: fill?.attributes.patternType === "solid" ? palette(child(fill, "fgColor")) : undefined,
      bd: borderStyle(borders[Number(borderId)], palette),
      ht: HORIZONTAL[horizontal],
      vt: VERTICAL[vertical],
      tb: isSet(wrapText) ? WrapStrategy.WRAP : undefined,
    };
  };
  const ofRule = (format: Element): IStyleData => ({
    ...fontStyle(child(format, "font"), palette),
    bg: palette(child(child(child(format, "fill"), "patternFill"), "bgColor")),
  });
  // Univer lays styles over each other, and there a key without a value would hide the one below.
  const withoutGaps = (style: IStyleData): IStyleData => JSON.parse(JSON.stringify(style)) as IStyleData;
  return {
    ofCells: listed("cellXfs").map(ofCell).map(withoutGaps),
    ofRules: listed("dxfs").map(ofRule).map(withoutGaps),
  };
}
