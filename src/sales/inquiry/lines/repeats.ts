import { spelledOut } from "../../../core";
import { COUNT_WORDS } from "../../../text/counts";
import { GRAMMAR_WORDS } from "../../../text/grammar";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { SCREW_WORDS } from "../../../text/screws";
import { sizedLine } from "../listed/size-rows";
import { tidied } from "../words/asides";
import { namesNut, screwIn, sizeNameOf } from "../words/screw-words";
import { asksForRightHand } from "../words/wishes";
import type { InquiryLine } from "./splitting";

// A line such as "same as item 1, but 1100 long" repeats an earlier one.

const ITEM = `${COUNT_WORDS.pattern("position", "item")}\\.?`;
const REPEAT = new RegExp(
  String.raw`^${LETTER_WORDS.pattern("sameAs")}\.?(?: (?:${ITEM} ?(\d+)|(${LETTER_WORDS.pattern("first")}) ${ITEM}|(${LETTER_WORDS.pattern("above")})))?(?:[,:]? (?:${LETTER_WORDS.pattern("but")} )?(.+))?$`,
  "iu",
);
const MATCHING = new RegExp(`(^| )${LETTER_WORDS.pattern("matching")}(?=[ ,]|$)`, "giu");
const RIGHT_HAND = new RegExp(`(^| )${SCREW_WORDS.pattern("right", "rightAlone")}(?=[ ,]|$)`, "giu");
const SIZE = /\d+ ?[x/] ?\d+/i;
const FOR_POSITION = new RegExp(String.raw` ${GRAMMAR_WORDS.pattern("for", "madeFor")} ${ITEM} ?(\d+)`, "iu");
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

/** Only the length or the hand may differ. Any other change could contradict the earlier line's words. */
function repeated(earlier: string, change: string | undefined): string | undefined {
  if (!change) return earlier;
  const screw = screwIn(`Tr20x4, ${spelledOut(change)}`);
  if (!screw || screw.accuracy || screw.unread.some((word) => /\d|\p{L}{3}/u.test(word)) || namesNut(change))
    return undefined;
  const { lengthMm, hand } = screw;
  if (hand === "RH" && (!lengthMm || asksForRightHand(change))) return undefined;
  const text = lengthMm ? withLength(spelledOut(earlier), lengthMm) : earlier;
  return text && hand === "LH"
    ? `${tidied(text.replace(RIGHT_HAND, "$1"))}, ${lengthMm ? "LH" : change}`
    : text;
}

function itemAt(position: string, items: readonly InquiryLine[]): InquiryLine | undefined {
  const isNumbered = items.some((item) => item.position);
  return isNumbered ? items.find((item) => item.position === position) : items[Number(position) - 1];
}

/** `4 nuts to suit` are for the screw in the line above, and `4 nuts for item 1` for that one. */
function nutOfEarlier(text: string, items: readonly InquiryLine[]): string | undefined {
  const [, position] = FOR_POSITION.exec(text) ?? [];
  const words = text.replace(FOR_POSITION, "");
  if (!namesNut(words) || /\d/.test(words)) return undefined;
  const size = sizeNameOf((position ? itemAt(position, items) : items.at(-1))?.text ?? "");
  return size ? `${tidied(words.replace(MATCHING, "$1"))} ${size}` : undefined;
}

/** A screw whose nuts are the next line is asked for without one. Spare nuts come on top. */
function isBeforeItsNuts({ text }: InquiryLine, next: string = ""): boolean {
  const [size, nutSize] = [text, next].map((each) => SIZE.exec(each)?.[0].replaceAll(" ", "").toLowerCase());
  const isSpare = LETTER_WORDS.anywhere("spare").test(normalize(next));
  const areNuts = namesNut(next) && !screwIn(next)?.lengthMm && !isSpare;
  return size !== undefined && size === nutSize && areNuts && sizedLine(text)?.subject === "screw";
}

/** Gives each line that refers to an earlier one the words that it leaves out. */
export function withRepeatsSpelledOut(lines: readonly InquiryLine[]): InquiryLine[] {
  const items: InquiryLine[] = [];
  const spelled = lines.map((line): InquiryLine => {
    if ((line.quantity ?? line.position) === undefined || line.isFrame) return line;
    const [isRepeat, position, first, above, change] = REPEAT.exec(line.text) ?? [];
    const earlier = position ? itemAt(position, items) : items.at(first ? 0 : -1);
    const refusal = (position ?? first ?? above) ? UNCLEAR : undefined;
    const text =
      (isRepeat && earlier && repeated(earlier.text, change)) || (!refusal && nutOfEarlier(line.text, items));
    const ownWords = isRepeat ? undefined : line.text;
    items.push(
      text
        ? { ...line, text, ownWords, assumptions: [...line.assumptions, `“${text}”`] }
        : { ...line, refusal },
    );
    return items.at(-1)!;
  });
  return spelled.map((line, at) =>
    isBeforeItsNuts(line, spelled[at + 1]?.text) ? { ...line, isScrewAlone: true } : line,
  );
}
