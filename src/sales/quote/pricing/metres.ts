const MARK = " [m]";

/** The code of a line whose quantity counts metres of a screw or of a listed item, such as `Tr20x4 [m]`. */
export function byTheMetre(item: string): string {
  return item + MARK;
}

/** Undoes `byTheMetre`. `undefined` for any other code. */
export function itemByTheMetre(code: string): string | undefined {
  return code.endsWith(MARK) ? code.slice(0, -MARK.length) : undefined;
}

/** Pieces that are cut from a listed item which is sold by the metre, or as a longer bar. */
export interface CutItem {
  readonly item: string;
  readonly lengthMm: number;
}

/** The code of a line of such pieces, such as `512204 [500 mm]`. */
export function cutToLength({ item, lengthMm }: CutItem): string {
  return `${item} [${lengthMm} mm]`;
}

/** Undoes `cutToLength`. `undefined` for any other code. */
export function cutItemOf(code: string): CutItem | undefined {
  const [, item, length] = /^(.+) \[(\d+(?:\.\d+)?) mm\]$/.exec(code) ?? [];
  return item && Number(length) > 0 ? { item, lengthMm: Number(length) } : undefined;
}
