/** Digits with points, as both a name and a number may be written. */
const DOTTED = /^\d+(?:\.\d+)+\.?$/;
const THOUSANDS = /^[1-9]\d{0,2}(?:\.\d{3})+$/;
const MONTH_AND_YEAR = /^(?:0?[1-9]|1[0-2])\.(?:19|20)\d\d$/;

/** `1.2.3`, `21.12.2026` or `01.10` */
function isNoNumber(dotted: string): boolean {
  return /^0\d/.test(dotted) || (dotted.split(".").length > 2 && !THOUSANDS.test(dotted));
}

/** Whether they count on as positions do: `1`, `1.1`, `1.2`, `2.1`, or the same in tens. */
export function isOutline(numerals: readonly string[]): boolean {
  if (numerals.length < 2 || !numerals.every((numeral) => /^[1-9]\d*(?:\.\d{1,3})?$/.test(numeral)))
    return false;
  const places = numerals.map((numeral) => numeral.split(".").map(Number));
  const isNext = (step: number): boolean => step === 1 || step === 10;
  return places.every(([group, item = 0], at) => {
    const [groupBefore, itemBefore = 0] = places[at - 1] ?? [0];
    if (group === groupBefore) return isNext(item - itemBefore);
    return (at === 0 || isNext(group! - groupBefore!)) && (item === 0 || isNext(item));
  });
}

/**
 * Whether they mix forms such as `4711.10` and `4711.2`. Numbers would all have the same decimals, or else no
 * trailing zeros.
 */
function hasUnevenZeros(dotted: readonly string[]): boolean {
  const lengths = new Set(dotted.map((numeral) => numeral.split(".")[1]!.length));
  return lengths.size > 1 && dotted.some((numeral) => /\.\d+0$/.test(numeral));
}

/** Whether a numeral can only be a quantity: it has a sign, a decimal comma or a per cent sign, or is below 1. */
export function isPlainlyQuantity(numeral: string): boolean {
  return /^0?\.\d+$/.test(numeral) || !/^[\d.]+$/.test(numeral);
}

/** Whether a column's numerals show that they are dates, versions or, in the first column, positions or article numbers. */
export function lookLikeNames(numerals: readonly string[], isFirstColumn: boolean): boolean {
  const dotted = numerals.filter((numeral) => DOTTED.test(numeral));
  if (dotted.length === 0 || numerals.some(isPlainlyQuantity)) return false;
  if (dotted.some(isNoNumber) || numerals.every((numeral) => MONTH_AND_YEAR.test(numeral))) return true;
  const isInGroups = numerals.every((numeral) => numeral.split(".").length > 2);
  return isFirstColumn && (isOutline(numerals) || hasUnevenZeros(dotted) || isInGroups);
}

export function isDotted(field: string): boolean {
  return DOTTED.test(field);
}
