import type { Hand } from "../../../catalog/part";
import type { Cell } from "../../../cells";
import { type Heading, isEmpty, isText, wordsOf } from "../../../input/table";
import { everywhere } from "../../../text/patterns";
import { CONDITION_WORDS } from "../../../text/price-conditions";
import { CELL_WORDS } from "../../../text/table-cells";
import { hasClass, mayHoldRemarks } from "./classes";

const LEFT = CONDITION_WORDS.anywhere("left");
const RIGHT = CONDITION_WORDS.anywhere("right");
const LETTERS = { LH: CONDITION_WORDS.alone("leftLetter"), RH: CONDITION_WORDS.alone("rightLetter") };
const THREAD_WORDS = everywhere(CONDITION_WORDS.anywhere("besideHand"));
const OTHER_HAND = CONDITION_WORDS.anywhere("otherHand");
const EITHER = CONDITION_WORDS.alone("eitherHand");
const YES = CELL_WORDS.alone("yes", "yesInShort");
const NO = CELL_WORDS.alone("no", "noInShort");

function handAmong(words: string): Hand | undefined {
  const [isLeft, isRight] = [LEFT.test(words), RIGHT.test(words)];
  return isLeft === isRight ? undefined : isLeft ? "LH" : "RH";
}

/** `links`, `left-hand thread` or `pas à gauche`, with no other word. */
function handAlone(words: string): Hand | undefined {
  return /^[^a-z]*[a-z]+[^a-z\d]*$/.test(words.replace(THREAD_WORDS, "")) ? handAmong(words) : undefined;
}

/** What a cell says of the thread's hand. `unclear` is a cell in a column of hands that names none. */
type HandReader = (cell: Cell | undefined) => Hand | "unclear" | undefined;

/** How to read a hand from this column. A remark gives one only where it says nothing else. */
export function handReader({ text, column }: Heading<string>): HandReader | undefined {
  const header = wordsOf(text);
  const [flagged, isForHands] = [handAlone(header), hasClass(header, "hand")];
  const isDescription = !!column || hasClass(header, "variant", "thread");
  if (!isForHands && !isDescription && !mayHoldRemarks(header)) return undefined;
  return (cell) => {
    if (isEmpty(cell) || typeof cell === "object" || !(flagged || isForHands || isText(cell)))
      return undefined;
    const words = wordsOf(String(cell));
    if (flagged && YES.test(words)) return flagged;
    if (flagged && NO.test(words)) return flagged === "LH" ? "RH" : "LH";
    if (flagged && typeof cell === "number") return "unclear";
    if (isForHands || hasClass(header, "thread")) {
      if (LETTERS.LH.test(words)) return "LH";
      if (LETTERS.RH.test(words)) return "RH";
    }
    const hand = handAmong(words);
    if (isForHands) {
      const isEither = EITHER.test(words) || (!hand && LEFT.test(words)) || /^[rl] ?[/+,] ?[rl]$/.test(words);
      return isEither ? undefined : hand && !OTHER_HAND.test(words) ? hand : "unclear";
    }
    if (!hand || OTHER_HAND.test(words)) return undefined;
    return isDescription || words.split(/[,;]/).some(handAlone) ? hand : undefined;
  };
}

/** A column of hands or of variants, as against a remark. */
export function isHandColumn({ text }: Heading<string>): boolean {
  const header = wordsOf(text);
  return !!handAlone(header) || hasClass(header, "hand", "thread", "variant");
}

export function namesHand(words: string): boolean {
  return LEFT.test(words) || RIGHT.test(words);
}

export function handText(hand: Hand): string {
  return hand === "LH" ? "left-hand" : "right-hand";
}
