import { findName, findPack, PACK_SOURCE, spelledOut } from "../../../core";
import { attempt } from "../../../errors";
import { COUNT, COUNT_WORDS } from "../../../text/counts";
import { GRAMMAR_WORDS } from "../../../text/grammar";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { SCREW_WORDS } from "../../../text/screws";
import { tidied } from "../words/asides";

/** A line of an inquiry, taken apart. */
export interface CountedLine {
  readonly position?: string;
  readonly quantity?: number;
  /** Further quantities that the customer wants a price for, as in `10/25/50 pcs`. */
  readonly otherQuantities?: readonly number[];
  /** The customer asks for the line as an option, or in place of another. */
  readonly isAlternative?: boolean;
  /** The quantity counts metres. */
  readonly inMetres?: boolean;
  /** The word that the quantity counts, such as `VPE`, where that may be more than a piece. */
  readonly pack?: string;
  /** All that is neither of them. */
  readonly text: string;
  /** A number at the line's start, which the other lines show to be a position or a quantity. */
  readonly bareNumber?: number;
  readonly assumptions?: readonly string[];
  /** Why the quantity cannot be told. */
  readonly doubt?: string;
}

const END = String.raw`(?![\p{L}\d])`;
const PIECES = String.raw`${COUNT_WORDS.pattern("pieces")}${END}\.?`;
const QUANTITY_WORD = COUNT_WORDS.pattern("quantity");
const METRE = COUNT_WORDS.pattern("metre", "runningMetre");
const OF = `(?:${GRAMMAR_WORDS.pattern("of")} |d')`;
/** What follows a number that is a measure or part of a size. */
const MEASURE = new RegExp(
  String.raw`^(?:(?:${METRE}|${COUNT_WORDS.pattern("foot", "inch")}|mm|cm|tpi|kg|h|%)${END}|[x×*/] ?\d)`,
  "iu",
);

const NUMBER_WORDS = (
  ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"] as const
).map(
  (number) =>
    new RegExp(`^${COUNT_WORDS.pattern(number)} (?!${SCREW_WORDS.pattern("start")})(?:${PIECES} )?`, "iu"),
);

const BULLET = /^(?:[>•·*▪◦-]+ ?)+/;
const POSITION = new RegExp(
  String.raw`^(?:(?:${COUNT_WORDS.pattern("position", "item")}|#)\.? ?(\d{1,4}(?:\.\d{1,2})?)(?:[.:)]| -)?(?: |$)|(\d{1,3})(?:\.?\) ?|[.:] )|(\d\.\d) (?!m\b))`,
  "i",
);
const BARE_NUMBER = new RegExp(
  String.raw`^(?:${COUNT_WORDS.pattern("numberSign")}\.? ?)?(0*[1-9]\d{0,5}) (?=\S)`,
  "i",
);

/** The ways to write a quantity. The first group of each is what precedes the quantity, and the second is its number. */
const QUANTITIES = [
  String.raw`(^|[\s,;(])${QUANTITY_WORD}\.? ?[:=]? ?(${COUNT})(?![\d/]|[.,]\d| ?${METRE}${END})(?: ?${PIECES})?`,
  String.raw`(^|[\s;:(]|\D,)(${COUNT}) ?${PIECES}(?: (?:x|${GRAMMAR_WORDS.pattern("of")})(?= ))?`,
  String.raw`(^)(${COUNT}) ?${COUNT_WORDS.pattern("numberSign")}s?\.? (?!\.? ?\d{5})`,
  // "16 x 5" is a size, but "4 x 16x5" and "2x 1605" are not.
  String.raw`(^)(${COUNT})(?: ?[x×*] (?=\D|\d+[x×/]\d|\d{4}(?![\d ]*mm))|[x×*] (?=\d)|[x×*](?=\p{L}))`,
  String.raw`(^|[,;:(] ?)(${COUNT}) ?[x×] ?(?=\d+(?:[.,]\d+)? ?(?:m|ft)${END})`,
  String.raw`([,;:] )([1-9]\d{0,2}) (?:${OF})?${COUNT_WORDS.pattern("each")}$`,
  String.raw`([,;:] )([1-9]\d{0,2}) (?=${LETTER_WORDS.pattern("bar")}${END})`,
  String.raw`([\s,;(])(${COUNT}) ?[x×](?=\)|[,;]|$)`,
  String.raw`([,;(] ?|\d{3} ?mm |\d ?(?:c?m|ft) |\d ?mm (?=[x×]\d)|\p{L}{4} )[x×] ?([1-9]\d?)(?=\)|$)`,
].map((pattern) => new RegExp(pattern, "iu"));
/** As in `BK12, pz. 4`. A number before the word is the quantity, unless it is part of a size or a code. */
const PIECES_FIRST = new RegExp(
  String.raw`(^|[,;(] ?|[^\d\s] |[\p{L}/=]\d+ )(?!${COUNT_WORDS.pattern("notPieces")}${END})${PIECES}:? ?([1-9]\d{0,2})(?=$|[,;)]| (?!mm${END}|[x×] ?\d)\p{L})`,
  "iu",
);
const CHOICE_OF_QUANTITIES = new RegExp(
  String.raw`(?:^|[\s,;:(])\d+(?:(?: ?[/-] ?| ${GRAMMAR_WORDS.pattern("or", "orLetter", "upTo")}\.? )\d+)+ ?(?:${PIECES}|(?:${PACK_SOURCE}|${COUNT_WORDS.pattern("sets")})${END})`,
  "iu",
);

const SEVERAL = String.raw`(?:${COUNT})(?:(?: ?/ ?|, | ${GRAMMAR_WORDS.pattern("or", "orLetter", "and", "andLetter")}\.? )(?:${COUNT}))+`;
/** The groups are as in `QUANTITIES`. */
const SEVERAL_QUANTITIES = [
  String.raw`(^|[\s,;(])${QUANTITY_WORD}\.? ?[:=]? ?(${SEVERAL})(?![\d.]| ?(?:mm|[x×]))(?: ?${PIECES})?`,
  String.raw`(^|[\s,;:(])(${SEVERAL.replace("|, |", "|")}) ?${PIECES}(?! ?\d+(?:$|[,;]))`,
  String.raw`(^)(${SEVERAL}) ?(?:${PIECES}|[x×] )`,
].map((pattern) => new RegExp(pattern, "iu"));

/** The first word of `10 off and 30 off`. */
const REPEATED_PIECES = new RegExp(
  String.raw`(\d) ?${PIECES}(?=(?: ?/ ?|, | ${GRAMMAR_WORDS.pattern("or", "and")} )\d+ ?${PIECES}(?:$|[,;)]|(?: ?/ ?| ${GRAMMAR_WORDS.pattern("or", "and")} )\d))`,
  "giu",
);

/** Longer than any bar, so that it cannot be the length of one piece. */
const LONGEST_BAR_M = 6;
const LEADING_METRES = new RegExp(String.raw`^(\d+(?:[.,]\d{1,2})?) ?${METRE}${END}\.? ?${OF}?`, "iu");
const LATER_METRES = new RegExp(
  String.raw`[\s,;](${QUANTITY_WORD}\.? ?[:=]? ?)?(\d+) ?(?:(${COUNT_WORDS.pattern("runningMetre")})|${METRE})${END}\.?`,
  "iu",
);
const LEAD_IN = new RegExp(
  String.raw`^(?:(?:${LETTER_WORDS.pattern("leadIn")}|${COUNT_WORDS.pattern("each")})[:,]? )+(?=\d)`,
  "iu",
);
const PRICE_FOR = String.raw`(?:${LETTER_WORDS.pattern("please")},? )?${LETTER_WORDS.pattern("priceFor")}:? `;
const LEADING_PRICE_FOR = new RegExp(String.raw`^${PRICE_FOR}(?=.*\d)`, "iu");
const PRICE_FOR_QUANTITY = new RegExp(
  String.raw`([\s,;(])${PRICE_FOR}(?=\d[\d/ ]*(?:${PIECES}|[,;)] |\)?$))`,
  "iu",
);
const PRICE_FOR_NUMBER = new RegExp(String.raw`([\s,;(])${PRICE_FOR}(?=\d)`, "iu");
const AS_ALTERNATIVE = new RegExp(String.raw`^${LETTER_WORDS.pattern("asAlternative")}[:,]? (?=.*\d)`, "iu");

const BUNDLES = [
  { pieces: 2, word: new RegExp(`^${LETTER_WORDS.pattern("pair")} ${OF}?`, "i") },
  { pieces: 12, word: new RegExp(`^${COUNT_WORDS.pattern("dozen")} ${OF}?`, "i") },
];

/** Turns pairs and dozens into pieces, which is what prices are for. */
export function inPieces<Line extends CountedLine>(line: Line): Line {
  const text = line.text.replace(LEADING_ARTICLE, "");
  const bundle = BUNDLES.find(({ word }) => word.test(text));
  const count = line.quantity ?? (text === line.text ? undefined : 1);
  if (!bundle || count === undefined) return line;
  const assumption = `${count} ${text.split(" ")[0]} as ${count * bundle.pieces} pieces`;
  return {
    ...line,
    quantity: count * bundle.pieces,
    text: text.replace(bundle.word, ""),
    assumptions: [...(line.assumptions ?? []), assumption],
  };
}

const COUNTED_WORD = new RegExp(
  String.raw`(^|[\s;:(]|\D,)(?:${QUANTITY_WORD}\.? ?[:=]? ?)?(${COUNT}) ?(?:[x×] ?)?(\p{L}+)(?![\p{L}\d-])\.?`,
  "giu",
);
const PACK_SIZE = new RegExp(
  String.raw`^ ?\(?(?:${COUNT_WORDS.pattern("holding")}|[@x×]) ?(?:${COUNT_WORDS.pattern("each")} )?(${COUNT})(?:( ?${PIECES})\)?|\)|(?= \p{L}|[,;]|$))`,
  "iu",
);
const AFTER_QUANTITY = new RegExp(`^(?:${PIECES}|[x×*] |000 )`, "iu");
const LEADING_OF = new RegExp(`^ ${OF}`, "i");
const LEADING_ARTICLE = new RegExp(`^${GRAMMAR_WORDS.pattern("article")} `, "i");

/** As in `qty 4` or `4 pcs`. */
function hasQuantityByWord(text: string): boolean {
  return QUANTITIES.slice(0, 2).some((pattern) => pattern.test(text));
}

/** Also as in `4 no.` or `4 x` at the start. */
function hasQuantity(text: string): boolean {
  return QUANTITIES.slice(0, 4).some((pattern) => pattern.test(text));
}

/** Whether the line has a quantity or a position, even one that is in doubt. */
export function isCounted({ quantity, position, doubt }: CountedLine): boolean {
  return (quantity ?? position ?? doubt) !== undefined;
}

function wholeNumber(digits: string): number {
  return Number(digits.replace(/\D/g, ""));
}

/** The size that follows a pack's word. `2 sets of 1605 screws` and `2 boxes of 608 bearings` give none. */
function sizeAfter(pack: string, tail: string): { pieces: number; rest: string } | undefined {
  const [all, digits, piecesWord] = PACK_SIZE.exec(tail) ?? [];
  if (!all) return undefined;
  const [pieces, rest] = [wholeNumber(digits!), tail.slice(all.length)];
  const isUsual = findPack(pack) !== "set" && (pieces <= 25 || (pieces % 50 === 0 && pieces <= 1000));
  return piecesWord || (isUsual && !MEASURE.test(rest.trim())) ? { pieces, rest } : undefined;
}

/** `2 VPE`, or `2 boxes of 100`, which the line itself turns into pieces. */
function withPacks(text: string): CountedLine | undefined {
  const match = [...text.matchAll(COUNTED_WORD)].find((each) => findPack(each[3]!));
  if (!match) return undefined;
  const [all, before, digits, pack = ""] = match;
  const [head, tail] = [text.slice(0, match.index) + before, text.slice(match.index + all.length)];
  const [count, size] = [wholeNumber(digits!), sizeAfter(pack, tail)];
  const rest = tidied(head + (size?.rest ?? tail).replace(LEADING_OF, " "));
  if (hasQuantity(rest)) {
    // In `200 pcs washers (2 boxes)` the packs are only a remark.
    return before === "("
      ? undefined
      : { text, doubt: "the number of pieces, since the line has two quantities" };
  }
  if (!size) return { text: rest, quantity: count, pack };
  const quantity = count * size.pieces;
  return { text: rest, quantity, assumptions: [`${count} ${pack} × ${size.pieces} as ${quantity} pieces`] };
}

/** `10/25/50 pcs`. The numbers must rise, and must not be the size of the screw. */
function withSeveralQuantities(text: string): CountedLine | undefined {
  for (const pattern of SEVERAL_QUANTITIES) {
    const numbers = pattern.exec(text)?.[2]!.match(new RegExp(COUNT, "g"))!.map(wholeNumber) ?? [];
    const rest = tidied(text.replace(pattern, "$1"));
    const isRising = numbers.length > 1 && numbers.every((number, at) => number > (numbers[at - 1] ?? 0));
    if (!isRising || hasQuantityByWord(rest)) continue;
    const [withThem, without] = [text, rest].map((each) => attempt(() => findName(each)));
    if (without || !withThem || withThem instanceof Error)
      return { text: rest, quantity: numbers[0], otherQuantities: numbers.slice(1) };
  }
  return undefined;
}

/** `10 m Tr20x4`, in a line that counts no pieces. `1.5 m Tr20x4` is one piece of that length. */
function withMetres(text: string): CountedLine | undefined {
  // Only of a screw is "ml" a running metre, and beside grease not even there.
  if (/\d ?ml\b/i.test(spelledOut(text)) || (/\d ?ml\b/i.test(text) && !attempt(() => findName(text))))
    return undefined;
  const [leading, amount = ""] = LEADING_METRES.exec(text) ?? [];
  const metres = Number(amount.replace(",", "."));
  if (leading && !Number.isInteger(metres) && metres < LONGEST_BAR_M)
    return { text, quantity: 1, assumptions: [`${amount} m as one piece`] };
  if (leading) return { text: tidied(text.slice(leading.length)), quantity: metres, inMetres: true };
  const [later, label, digits, running] = LATER_METRES.exec(text) ?? [];
  return later && (label || running || Number(digits) > LONGEST_BAR_M) && attempt(() => findName(text))
    ? { text: tidied(text.replace(later, " ")), quantity: Number(digits), inMetres: true }
    : undefined;
}

function withQuantity(text: string): CountedLine | undefined {
  const counted = PIECES_FIRST.exec(text);
  const uncounted = tidied(text.replace(PIECES_FIRST, "$1"));
  if (counted && !hasQuantity(uncounted)) return { text: uncounted, quantity: Number(counted[2]) };
  const several = withSeveralQuantities(text);
  if (several) return several;
  const choice = CHOICE_OF_QUANTITIES.exec(text)?.[0].trim();
  const [first = 0, second = 0] = choice?.match(/\d+/g)!.map(Number) ?? [];
  // In `310110 - 2 pcs` the first number is the item.
  if (choice && !(first > second && choice.includes(" - ")))
    return { text: tidied(text.replace(choice, "")), doubt: `one quantity, since "${choice}" gives several` };
  const packed = withPacks(text);
  if (packed) return packed;
  for (const pattern of QUANTITIES) {
    const match = pattern.exec(text);
    if (!match) continue;
    const [rest, quantity] = [tidied(text.replace(pattern, "$1")), wholeNumber(match[2]!)];
    const other = hasQuantityByWord(rest);
    return other ? { text, doubt: "one quantity, since the line has two" } : { text: rest, quantity };
  }
  const index = NUMBER_WORDS.findIndex((pattern) => pattern.test(text));
  const isSentence = /[.?!]$/.test(text) && !/\d/.test(text);
  if (index < 0 || isSentence) return undefined;
  const rest = text.replace(NUMBER_WORDS[index]!, "");
  const [word = ""] = rest.split(" ");
  if (LETTER_WORDS.alone("roughCount").test(normalize(word)))
    return {
      text: tidied(rest.slice(word.length).replace(LEADING_OF, "")),
      doubt: `the quantity for “${word}”`,
    };
  return withPacks(`${index + 1} ${rest}`) ?? { text: rest, quantity: index + 1 };
}

function withoutBareNumber(text: string): { number: number; rest: string } | undefined {
  const match = BARE_NUMBER.exec(text);
  const rest = text.slice(match?.[0].length);
  const isQuantity = AFTER_QUANTITY.test(rest) || findPack(/^\p{L}+(?![\p{L}\d-])/u.exec(rest)?.[0] ?? "");
  if (!match || isQuantity || MEASURE.test(rest)) return undefined;
  const isArticleNumber = /^[1-9]\d{4,}$/.test(match[1]!) && !match[1]!.endsWith("000");
  const startsChoice = SEVERAL_QUANTITIES.some((pattern) => pattern.exec(text)?.[2]!.startsWith(match[0]));
  if (isArticleNumber || startsChoice) return undefined;
  // As in "1605 ball screw", where the rest names no screw without it.
  const isSize = match[1]!.length === 4 && !attempt(() => findName(rest)) && attempt(() => findName(text));
  return isSize ? undefined : { number: Number(match[1]), rest };
}

function countedAfter(position: string | undefined, text: string): CountedLine {
  const bare = withoutBareNumber(text);
  if (!bare) return { position, ...(withQuantity(text) ?? withMetres(text) ?? { text }) };
  const counted = withQuantity(bare.rest);
  if (position)
    return { position, ...((counted && withQuantity(text)) ?? { text: bare.rest, quantity: bare.number }) };
  const assumptions = /^\d{3}\b/.test(bare.rest)
    ? [`the ${bare.number} is a position, and not thousands`]
    : [];
  if (counted) return { position: String(bare.number), assumptions, ...counted };
  const second = withoutBareNumber(bare.rest);
  if (second)
    return { position: String(bare.number), quantity: second.number, text: second.rest, assumptions };
  return { bareNumber: bare.number, text: bare.rest };
}

/** Every line asks for a price, so "price for" says only that a quantity may follow. */
function withoutPriceFor(text: string): string {
  return text
    .replace(LEADING_PRICE_FOR, "")
    .replace(PRICE_FOR_QUANTITY, "$1qty ")
    .replace(PRICE_FOR_NUMBER, "$1");
}

/** Reads a line's position number and quantity, in English, German, French or Italian. `line` is plain text. */
export function countedLine(line: string): CountedLine {
  const unmarked = line.replace(BULLET, "");
  const marked = POSITION.exec(unmarked);
  const text = unmarked.slice(marked?.[0].length);
  const counted = countedAfter(
    marked?.slice(1).find(Boolean),
    withoutPriceFor(text.replace(AS_ALTERNATIVE, "")).replace(LEAD_IN, "").replace(REPEATED_PIECES, "$1"),
  );
  return AS_ALTERNATIVE.test(text) ? { ...counted, isAlternative: true } : counted;
}
