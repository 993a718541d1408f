import { COUNT_WORDS } from "../../../text/counts";
import { LETTER_WORDS } from "../../../text/letters";
import { tidied } from "../words/asides";
import { namesNut, screwIn, sizeNameOf } from "../words/screw-words";
import type { InquiryLine } from "./splitting";

// A line such as "same as item 1, but 1100 long" repeats an earlier one.

const ITEM = `${COUNT_WORDS.pattern("position", "item")}\\.?`;
const REPEAT = new RegExp(
  String.raw`^${LETTER_WORDS.pattern("sameAs")}\.?(?: (?:${ITEM} ?(\d+)|(${LETTER_WORDS.pattern("first")}) ${ITEM}|(${LETTER_WORDS.pattern("above")})))?(?:[,:]? (?:${LETTER_WORDS.pattern("but")} )?(.+))?$`,
  "iu",
);
const MATCHING = new RegExp(`(^| )${LETTER_WORDS.pattern("matching")}(?= |$)`, "giu");
const UNCLEAR = "This repeats another line with a change that must be written out.";
const MEASURE = /\d+(?:[.,']\d+)?(?: ?(?:mm|cm|m)\b)?/g;

/** The screw's text with another length, found by trying each of its numbers. */
function withLength(text: string, lengthMm: number): string | undefined {
  return [...text.matchAll(MEASURE)]
    .map(
      ({ 0: measure, index }) => `${text.slice(0, index)}${lengthMm} mm${text.slice(index + measure.length)}`,
    )
    .find((changed) => {
      const screw = screwIn(changed);
      return screw?.lengthMm === lengthMm && screw.name === screwIn(text)?.name;
    });
}

/** Only a length may differ. Any other change could contradict the earlier line's words. */
function repeated(earlier: string, change: string | undefined): string | undefined {
  if (!change) return earlier;
  const { lengthMm, hand, accuracy, unread } = screwIn(`Tr20x4, ${change}`) ?? {};
  const isLengthAlone = lengthMm && hand === "RH" && !accuracy && !namesNut(change) && unread!.length === 0;
  return isLengthAlone ? withLength(earlier, lengthMm) : undefined;
}

/** `4 nuts to suit` are for the screw in the line above. */
function nutOfEarlier(text: string, items: readonly InquiryLine[]): string | undefined {
  if (!namesNut(text) || /\d/.test(text)) return undefined;
  const size = sizeNameOf(items.at(-1)?.text ?? "");
  return size ? `${tidied(text.replace(MATCHING, "$1"))} ${size}` : undefined;
}

/** Gives each line that repeats an earlier one that line's words. */
export function withRepeatsSpelledOut(lines: readonly InquiryLine[]): InquiryLine[] {
  const items: InquiryLine[] = [];
  return lines.map((line) => {
    const [isRepeat, position, first, above, change] = REPEAT.exec(line.text) ?? [];
    const earlier = position
      ? (items.find((item) => item.position === position) ??
        (items.some((item) => item.position) ? undefined : items[Number(position) - 1]))
      : items.at(first ? 0 : -1);
    const isItem = (line.quantity ?? line.position) !== undefined && !line.isFrame;
    const text = isRepeat && isItem && earlier && repeated(earlier.text, change);
    const refusal = isItem && (position ?? first ?? above) ? UNCLEAR : undefined;
    const nutText = isItem && !text && !refusal ? nutOfEarlier(line.text, items) : undefined;
    if (nutText) return { ...line, text: nutText, assumptions: [...line.assumptions, `“${nutText}”`] };
    const read = text
      ? { ...line, text, assumptions: [...line.assumptions, `“${text}”`] }
      : { ...line, refusal };
    if (isItem) items.push(read);
    return read;
  });
}
