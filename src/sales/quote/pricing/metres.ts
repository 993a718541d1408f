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
  readonly isMachined?: boolean;
}

/** The code of a line of such pieces, such as `512204 [500 mm]`, or `512204 [500 mm] (ends E)` with machined ends. */
export function cutToLength({ item, lengthMm, isMachined }: CutItem): string {
  return `${item} [${lengthMm} mm]${isMachined ? " (ends E)" : ""}`;
}

/** Undoes `cutToLength`. `undefined` for any other code. */
export function cutItemOf(code: string): CutItem | undefined {
  const [, item, length, ends] = /^(.+) \[(\d+(?:\.\d+)?) mm\]( \(ends E\))?$/.exec(code) ?? [];
  return item && Number(length) > 0 ? { item, lengthMm: Number(length), isMachined: !!ends } : undefined;
}

/** A piece of a listed item in words. Beside a bar's own length, the piece's is marked. */
export function pieceText(itemText: string, lengthMm: number): string {
  return `${itemText}, ${/\d ?m+\b|x \d{3}/i.test(itemText) ? "L = " : ""}${lengthMm} mm`;
}
