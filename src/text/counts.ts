import de from "./de/counts";
import en from "./en/counts";
import fr from "./fr/counts";
import it from "./it/counts";
import { normalize } from "./normalize";
import { Vocabulary } from "./vocabulary";

/** Counts, positions and units. */
export const COUNT_WORDS = new Vocabulary({ en, de, fr, it });

/** A whole number, which may have marks between its thousands. */
export const COUNT = String.raw`[1-9]\d{0,2}(?:[.,']\d{3})+|[1-9]\d{0,2} 000|[1-9]\d*`;

const COUNTED_PIECES = new RegExp(String.raw`^(${COUNT}) ?${COUNT_WORDS.pattern("pieces")}\.?$`);

/** The number in a text that is a count of pieces and no more, such as `4 off`, `12 Stk.` or `1'000 pz`. */
export function readPieceCount(text: string): number | undefined {
  const digits = COUNTED_PIECES.exec(normalize(text))?.[1];
  return digits === undefined ? undefined : Number(digits.replace(/\D/g, ""));
}
