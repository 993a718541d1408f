export const POINTS_PER_PIXEL = 0.75;
/** A file counts widths in digits of its default font. */
export const PIXELS_PER_DIGIT = 7;
