const MARK = " [m]";

/** The code of a line whose quantity counts metres of a screw or of a listed item, such as `Tr20x4 [m]`. */
export function byTheMetre(item: string): string {
  return item + MARK;
}

/** Undoes `byTheMetre`. `undefined` for any other code. */
export function itemByTheMetre(code: string): string | undefined {
  return code.endsWith(MARK) ? code.slice(0, -MARK.length) : undefined;
}
