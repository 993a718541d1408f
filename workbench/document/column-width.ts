const DIGIT_PIXELS = 8;
const PADDING_PIXELS = 6;

/** Excel counts a column's width in digits of its standard font, and Univer in pixels. */
export function widthInPixels(characters: number): number {
  return Math.round(characters * DIGIT_PIXELS + PADDING_PIXELS);
}

export const EXCEL_DIGIT_PIXELS = 7;
const EXCEL_PADDING_PIXELS = 5;

/** The pixels that Excel gives a column of as many characters. A document's page is laid out for those. */
export function excelPixels(pixels: number): number {
  return Math.max(0, ((pixels - PADDING_PIXELS) / DIGIT_PIXELS) * EXCEL_DIGIT_PIXELS + EXCEL_PADDING_PIXELS);
}

/** The reverse of `excelPixels`. */
export function screenPixels(pixels: number): number {
  return widthInPixels((pixels - EXCEL_PADDING_PIXELS) / EXCEL_DIGIT_PIXELS);
}
