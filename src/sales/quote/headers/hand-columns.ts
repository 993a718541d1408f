import type { Cell } from "../../../cells";
import { type Heading, isEmpty, isText, wordsOf } from "../../../input/table";
import { VARIANT_HEADER } from "./column-words";
import { isOtherMatter } from "./classes";
import { anyWord, onlyWord } from "../wording/word-lists";

export type Hand = "RH" | "LH";

const WORDS = {
  LH: "lh, links, linksg*, left, lefthand*, gauche, sinistr*, sx",
  RH: "rh, rechts, rechtsg*, right, righthand*, droite, destr*, dx",
};
const [LEFT, RIGHT] = [anyWord(WORDS.LH), anyWord(WORDS.RH)];
const LETTERS = { LH: onlyWord("l, li, g, s"), RH: onlyWord("r, re, d") };
const HAND_HEADER = onlyWord(
  "hand, handed*, thread hand, hand of thread, direction, thread direction, rh lh, lh rh, r l, l r, right left, left right",
  "*richtung, drehsinn, gangart, rechts links, links rechts, re li, li re",
  "sens, sens du pas, sens du filet*, sens de filetage, sens d helice, senso, senso filett*, senso elica, verso, dx sx",
);
const THREAD_HEADER = onlyWord("thread, gewinde, gewindeart, filet, filetage, filetto, filettatura");
const THREAD_WORDS = new RegExp(
  anyWord("hand, handed, thread, gewinde, gangig, steigend, pas, filet*, a, elica, passo, nur, only").source,
  "g",
);
/** `Auch links lieferbar` and `bearing seat left` give the row no hand. */
const ASIDE = anyWord(
  "also, available, request, option*, not, end, side, seat, auch, lieferbar, anfrage, nicht, *ende, *seite, *zapfen, *lager",
  "aussi, disponib*, demande, non, cote, anche, richiesta, lato",
);
const EITHER = onlyWord("both, any, either, beide, alle, les deux, entrambi, n a, none, keine, ohne");
const YES = onlyWord("x, y, j, yes, ja, oui, si, true, 1");
const NO = onlyWord("n, no, nein, non, false, 0");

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
  const [flagged, isForHands] = [handAlone(header), HAND_HEADER.test(header)];
  const isDescription = !!column || VARIANT_HEADER.test(header) || THREAD_HEADER.test(header);
  if (!isForHands && !isDescription && isOtherMatter(header) && !/note|info/.test(header)) return undefined;
  return (cell) => {
    if (isEmpty(cell) || typeof cell === "object" || !(flagged || isForHands || isText(cell)))
      return undefined;
    const words = wordsOf(String(cell));
    if (flagged && YES.test(words)) return flagged;
    if (flagged && NO.test(words)) return flagged === "LH" ? "RH" : "LH";
    if (flagged && typeof cell === "number") return "unclear";
    if (isForHands || THREAD_HEADER.test(header)) {
      if (LETTERS.LH.test(words)) return "LH";
      if (LETTERS.RH.test(words)) return "RH";
    }
    const hand = handAmong(words);
    if (isForHands) {
      const isEither = EITHER.test(words) || (!hand && LEFT.test(words)) || /^[rl] ?[/+,] ?[rl]$/.test(words);
      return isEither ? undefined : hand && !ASIDE.test(words) ? hand : "unclear";
    }
    if (!hand || ASIDE.test(words)) return undefined;
    return isDescription || words.split(/[,;]/).some(handAlone) ? hand : undefined;
  };
}

/** A column of hands or of variants, as against a remark. */
export function isHandColumn({ text }: Heading<string>): boolean {
  const header = wordsOf(text);
  return (
    !!handAlone(header) || [HAND_HEADER, THREAD_HEADER, VARIANT_HEADER].some((list) => list.test(header))
  );
}

export function namesHand(words: string): boolean {
  return LEFT.test(words) || RIGHT.test(words);
}

export function handText(hand: Hand): string {
  return hand === "LH" ? "left-hand" : "right-hand";
}
