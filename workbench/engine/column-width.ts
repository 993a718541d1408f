const DIGIT_PIXELS = 8;
const PADDING_PIXELS = 6;

/** Excel counts a column's width in digits of its standard font, and Univer in pixels. */
export function widthInPixels(characters: number): number {
  return Math.round(characters * DIGIT_PIXELS + PADDING_PIXELS);
}
