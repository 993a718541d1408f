import { ColorKit, type IColorStyle } from "@univerjs/core";
import type { Element, Package } from "./package";

/** A colour element as Univer's colour, or `undefined` where it is automatic. */
export type Palette = (color: Element | undefined) => IColorStyle | undefined;

const BASIC = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF";
/** The palette that `indexed` counts in, from ECMA-376. */
const INDEXED = `${BASIC} ${BASIC} 800000 008000 000080 808000 800080 008080 C0C0C0 808080
  9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF
  00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696
  003366 339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);

/** A cell counts the theme's light colours before its dark ones. */
const THEME_ORDER = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(
  " ",
);

function tinted(hex: string, tint: number): string {
  return ColorKit.mix(`#${hex}`, tint < 0 ? "#000000" : "#FFFFFF", Math.abs(tint)).toHexString();
}

export async function readPalette(file: Package, themePath: string | undefined): Promise<Palette> {
  const theme = new Map<string, string | undefined>();
  const clrScheme = ({ children }: Element): void => {
    for (const {
      name,
      children: [color],
    } of children) {
      if (!theme.has(name)) theme.set(name, color?.attributes.lastClr ?? color?.attributes.val);
    }
  };
  if (themePath) await file.read(themePath, { clrScheme });
  return (color) => {
    const { rgb, theme: position, indexed, tint = 0 } = color?.attributes ?? {};
    const hex = rgb?.slice(-6) ?? theme.get(THEME_ORDER[Number(position)] ?? "") ?? INDEXED[Number(indexed)];
    return hex && /^[\dA-F]{6}$/i.test(hex) ? { rgb: tinted(hex, Number(tint)) } : undefined;
  };
}
