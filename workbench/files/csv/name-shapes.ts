/** Digits with points, as both a name and a number may be written. */
const DOTTED = /^\d+(?:\.\d+)+\.?$/;
const THOUSANDS = /^[1-9]\d{0,2}(?:\.\d{3})+$/;
const MONTH_AND_YEAR = /^(?:0?[1-9]|1[0-2])\.(?:19|20)\d\d$/;

/** `1.2.3`, `21.12.2026` or `01.10` */
function isNoNumber(dotted: string): boolean {
  return /^0\d/.test(dotted) || (dotted.split(".").length > 2 && !THOUSANDS.test(dotted));
}

/** Whether they count on as positions do: `1`, `1.1`, `1.2`, `2.1`, or the same in tens. */
export function isOutline(figures: readonly string[]): boolean {
  if (figures.length < 2 || !figures.every((figure) => /^[1-9]\d*(?:\.\d{1,3})?$/.test(figure))) return false;
  const places = figures.map((figure) => figure.split(".").map(Number));
  const isNext = (step: number): boolean => step === 1 || step === 10;
  return places.every(([group, item = 0], at) => {
    const [groupBefore, itemBefore = 0] = places[at - 1] ?? [0];
    if (group === groupBefore) return isNext(item - itemBefore);
    return (at === 0 || isNext(group! - groupBefore!)) && (item === 0 || isNext(item));
  });
}

/** A format gives all its numbers the same decimals, and without one they end in no zero. */
function hasUnevenZeros(dotted: readonly string[]): boolean {
  const lengths = new Set(dotted.map((figure) => figure.split(".")[1]!.length));
  return lengths.size > 1 && dotted.some((figure) => /\.\d+0$/.test(figure));
}

/** Whether a figure is written as only a quantity is: with a sign, a decimal comma or a per cent sign, or below 1. */
export function isPlainlyQuantity(figure: string): boolean {
  return /^0?\.\d+$/.test(figure) || !/^[\d.]+$/.test(figure);
}

/** Whether a column's figures show that they are dates, versions or, in the first column, positions or article numbers. */
export function lookLikeNames(figures: readonly string[], isFirstColumn: boolean): boolean {
  const dotted = figures.filter((figure) => DOTTED.test(figure));
  if (dotted.length === 0 || figures.some(isPlainlyQuantity)) return false;
  if (dotted.some(isNoNumber) || figures.every((figure) => MONTH_AND_YEAR.test(figure))) return true;
  const isInGroups = figures.every((figure) => figure.split(".").length > 2);
  return isFirstColumn && (isOutline(figures) || hasUnevenZeros(dotted) || isInGroups);
}

export function isDotted(field: string): boolean {
  return DOTTED.test(field);
}
