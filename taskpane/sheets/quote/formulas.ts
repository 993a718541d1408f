import { LANGUAGES, type Phrase } from "../../../src/core";
import { type Layout, placeCell } from "./places";

/** The phrase in the language that the sheet is set to. */
export function translated(layout: Layout, [english, ...others]: Phrase): string {
  const language = placeCell(layout, "language");
  return others.reduceRight(
    (rest, words, index) => `IF(${language}="${LANGUAGES[index + 1]}","${words}",${rest})`,
    `"${english}"`,
  );
}

/** Half up to the quote's step, as in decimal: the inner ROUND drops the binary noise that would tip an exact half. */
export function roundedToStep(layout: Layout, amount: string): string {
  const step = placeCell(layout, "rounding");
  return `ROUND(ROUND(ROUND(${amount}/${step},6),0)*${step},2)`;
}

/**
 * A test for a bad percentage. It catches text, which compares as above any number. 100 % is refused too, since it
 * may be a pasted 1 that meant 1 %.
 */
export function isNoPercentage(cell: string): string {
  return `OR(${cell}<0,${cell}>=1)`;
}

/** A list's price in the quote's currency: to the cent, unless the list itself has more decimals. */
export function converted(price: string, rate: string): string {
  return `ROUND(ROUND(${price}*${rate},8),IF(ROUND(${price},2)=${price},2,6))`;
}
