import { findPack } from "../../../core";
import { badInput } from "../../../errors";
import { LONGEST_TEXT, nameKey } from "../../../input/text";
import { COUNT_WORDS } from "../../../text/counts";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize, plainText } from "../../../text/normalize";
import { type CountedLine, countedLine, inPieces } from "./counting";

export interface InquiryLine extends Omit<CountedLine, "bareNumber"> {
  /** As the customer wrote it. */
  readonly written: string;
  readonly assumptions: readonly string[];
  /** Cells of a table that say nothing we use. */
  readonly unread: readonly string[];
  /** From a table's column of article numbers, which may be the customer's own. */
  readonly articleNumber?: string;
  /** Its nut has a line of its own. */
  readonly isScrewAlone?: boolean;
  /** A sentence that asks for freight or a certificate, and counts nothing. */
  readonly isCharge?: boolean;
  /** The customer's words for the item, where `text` has more, such as the size from the line above. */
  readonly ownWords?: string;
  /** Why its words cannot stand for an item. */
  readonly refusal?: string;
  /** A table's header or total. */
  readonly isFrame?: boolean;
}

const MOST_LINES = 300;

/** Each is held against a title's `nameKey`, which is empty for `#`. */
const COLUMN_WORDS = {
  position: new RegExp(
    `^(?:${COUNT_WORDS.pattern("position", "numberSign")}|${LETTER_WORDS.pattern("positionColumn")}|)$`,
  ),
  quantity: new RegExp(
    `^(?:${COUNT_WORDS.pattern("quantity")}|${LETTER_WORDS.pattern("quantityColumn")})${COUNT_WORDS.pattern("pieces")}?$`,
  ),
  unit: LETTER_WORDS.alone("unitColumn"),
  length: new RegExp(`^${LETTER_WORDS.pattern("lengthColumn")}(?:in)?(mm|cm|m|in|inch)?$`),
  hand: LETTER_WORDS.alone("handColumn"),
  price: LETTER_WORDS.anywhere("priceColumn"),
};
/** In a column of hands a letter is enough, also for gauche, sinistra, droite and destra. */
const HAND_LETTERS = {
  LH: new RegExp(`^${LETTER_WORDS.pattern("leftLetter")}$`, "i"),
  RH: new RegExp(`^${LETTER_WORDS.pattern("rightLetter")}$`, "i"),
};
const ARTICLE_COLUMN = new RegExp(
  `^(?:${LETTER_WORDS.pattern("yours")} )?${LETTER_WORDS.pattern("articleLabel")}`,
);
const TOTAL = new RegExp(`^${LETTER_WORDS.pattern("total")}:?$`, "i");
const PHONE_NUMBER = /^(?:\+|\(?0)\d[\d ()/-]{7,}\d$/;
const NAMES_POSITION = new RegExp(String.raw`\b${COUNT_WORDS.pattern("position", "item")}\.? ?(\d+)`, "i");
const BEGINS_LIKE_ITEM = new RegExp(String.raw`^(?:[^\p{L}]|${LETTER_WORDS.pattern("sameAs")} )`, "iu");
const PER_PACK = new RegExp(`/| ${LETTER_WORDS.pattern("perPack")} `, "i");

type Kind = keyof typeof COLUMN_WORDS;
type Read = CountedLine & Partial<InquiryLine>;

/** The pack in a title such as `Menge (VPE)` or `Qty in boxes`. */
function packCounted(title: string): string | undefined {
  const [first = "", ...others] = title.match(/\p{L}+/gu) ?? [];
  return COLUMN_WORDS.quantity.test(nameKey(first)) && !PER_PACK.test(title)
    ? others.find(findPack)
    : undefined;
}

function kindOf(title: string): Kind | undefined {
  if (packCounted(title)) return "quantity";
  return title
    ? (Object.keys(COLUMN_WORDS) as Kind[]).find((kind) => COLUMN_WORDS[kind].test(nameKey(title)))
    : undefined;
}

function cellsOf(line: string, mark: string): string[] {
  const cell = new RegExp(` *"((?:[^"]|"")*)" *[${mark}]|([^${mark}]*)[${mark}]`, "g");
  return [...`${line}${mark}`.matchAll(cell)].map(([, quoted, bare]) =>
    plainText(quoted?.replaceAll('""', '"') ?? bare!),
  );
}

function isHeader(cells: readonly string[]): boolean {
  return (
    cells.length > 1 &&
    cells.some((cell) => kindOf(cell) === "quantity") &&
    !cells.some((cell) => /\d/.test(cell))
  );
}

function isNumber(cell: string): boolean {
  return /^[\d.,' /-]+$/.test(cell);
}

function rowUnder(header: readonly string[], cells: readonly string[]): Read {
  if (cells.slice(header.length).some(Boolean)) {
    return {
      text: cells.join(" "),
      doubt: "the quantity, and check the line, which has more cells than its header",
    };
  }
  const cellOf = (kind: Kind): string => cells[header.findIndex((title) => kindOf(title) === kind)] ?? "";
  const quantityAt = header.findIndex((title) => kindOf(title) === "quantity");
  // Under any title, a pack's word beside the quantity is its unit.
  const packAt = findPack(cells[quantityAt + 1] ?? "") && !cellOf("unit") ? quantityAt + 1 : -1;
  const unit = cellOf("unit") || (cells[packAt] ?? packCounted(header[quantityAt]!) ?? "");
  const [length, amount] = [cellOf("length"), `${cellOf("quantity")} ${unit}`.trim()];
  const lengthUnit = COLUMN_WORDS.length.exec(
    nameKey(header.find((title) => kindOf(title) === "length") ?? ""),
  )?.[1];
  const hand = Object.entries(HAND_LETTERS).find(([, letter]) => letter.test(cellOf("hand")))?.[0];
  // "Item" heads the articles in some tables, and their running numbers in others.
  const isNumbered =
    LETTER_WORDS.alone("itemColumn").test(nameKey(header[0]!)) &&
    /^\d{1,3}$/.test(cells[0]!) &&
    header.filter((title) => !kindOf(title)).length > 1;
  const position = isNumbered ? cells[0]! : cellOf("position");
  const others = cells
    .map((cell, index) => ({ cell: index === packAt ? "" : cell, title: header[index] ?? "" }))
    .slice(Number(isNumbered))
    .filter(({ cell, title }) => cell && (kindOf(title) ?? "price") === "price");
  // A lone number under another title, a weight or the customer's own number, would be taken for a length or a size.
  const hasWords = others.some(({ cell }) => !isNumber(cell));
  const isUnread = ({ cell, title }: (typeof others)[number]): boolean =>
    kindOf(title) === "price" || (hasWords && isNumber(cell));
  const articleNumber = others.find(
    (other) => isUnread(other) && ARTICLE_COLUMN.test(normalize(other.title)),
  )?.cell;
  const texts = others.filter((other) => !isUnread(other)).map(({ cell }) => cell);
  const whole = amount.replace(/[.,]0{1,2}\b/, "").replace(/(\d) (?=\d{3}\b)/g, "$1");
  const counted = countedLine(isNumber(whole) ? `${whole} pcs` : whole);
  const isClear = counted.quantity !== undefined && counted.text === "" && !counted.position;
  return {
    isFrame: texts.length === 1 && TOTAL.test(texts[0]!),
    position: /\d/.test(position) ? position : undefined,
    quantity: isClear ? counted.quantity : undefined,
    otherQuantities: counted.otherQuantities,
    inMetres: isClear && counted.inMetres,
    pack: counted.pack,
    assumptions: counted.assumptions ?? [],
    doubt:
      cellOf("quantity") && !isClear ? `a number of pieces, since the quantity is "${amount}"` : undefined,
    text: [
      ...texts,
      ...(isClear || isNumber(amount) || !cellOf("quantity") ? [] : [amount]),
      ...(cellOf("hand") ? [hand ?? cellOf("hand")] : []),
      ...(length ? [`L=${length}${isNumber(length) ? ` ${lengthUnit ?? "mm"}` : ""}`] : []),
    ].join(", "),
    articleNumber,
    unread: others.filter(isUnread).map(({ cell, title }) => `${title} ${cell}`.trim()),
  };
}

/** Without a header, a whole number in the last cell is the quantity. */
function rowAlone(cells: readonly string[]): Read {
  const filled = cells.filter(Boolean);
  const [whole, last] = [countedLine(filled.join(" ")), filled.at(-1)!];
  if (whole.quantity !== undefined || filled.length < 2 || !/^[1-9]\d*$/.test(last)) return whole;
  const { position, bareNumber, text } = countedLine(filled.slice(0, -1).join(" "));
  const assumptions = [`the last cell, ${last}, is the quantity`];
  return { position: position ?? bareNumber?.toString(), quantity: Number(last), text, assumptions };
}

/** The bare numbers that begin lines are positions where they count on evenly with the other lines' positions. */
function areBareNumbersPositions(lines: readonly Read[]): boolean {
  const numbers = lines.flatMap(
    ({ position, bareNumber }) => bareNumber ?? (position ? Number(position) : []),
  );
  const step = numbers[0]!;
  const isEven =
    (step === 1 || step === 10) && numbers.every((number, index) => number === step * (index + 1));
  return isEven && (numbers.length > 2 || lines.some(({ position }) => position));
}

/** The lines of a pasted mail, or of a table whose cells are set off by tabs, bars, semicolons or commas. */
export function splitInquiry(inquiry: string): InquiryLine[] {
  const written = inquiry
    // A spreadsheet puts a copied cell with line breaks into quotes, and a narrow space only groups thousands.
    .replace(/(^|\t)"([^"\t]*\n[^"\t]*)"(?=\t|\r?$)/gm, (cell) => cell.replace(/\s*\n\s*/g, " "))
    .replace(/(\d)[\u2009\u202f](?=\d{3})/g, "$1")
    .split(/\r\n|[\n\r\u2028]/)
    .filter((line) => /[\p{L}\d]/u.test(line));
  if (written.length === 0) throw badInput("The inquiry is empty. Paste its lines first.");
  if (written.length > MOST_LINES)
    throw badInput(`The inquiry has ${written.length} lines, and at most ${MOST_LINES} can be read at once.`);
  const overlong = written.findIndex((line) => line.length > LONGEST_TEXT);
  if (overlong >= 0)
    throw badInput(
      `Line ${overlong + 1} has over ${LONGEST_TEXT} characters. Give each item a line of its own.`,
    );

  let header: { readonly titles: string[]; readonly mark: string } | undefined;
  const lines = written.map((line): Read => {
    const mark = ["\t", "|", ";", ","].find((each) => isHeader(cellsOf(line, each)));
    if (mark) header = { titles: cellsOf(line, mark), mark };
    if (mark) return { text: plainText(line), isFrame: true };
    if (PHONE_NUMBER.test(line.trim()) && line.trim().includes(" "))
      return { text: plainText(line), isFrame: true };
    if (header && line.includes(header.mark)) return rowUnder(header.titles, cellsOf(line, header.mark));
    return rowAlone(line.split(/[\t|]/).map(plainText));
  });
  const arePositions = areBareNumbersPositions(lines);
  // A sentence that names an earlier position speaks of that one, as in "Make position 6 sixty pieces".
  const isAboutEarlier = ({ position, quantity }: Read, index: number): boolean => {
    const sentence = written[index]!.trim();
    const named = position ?? NAMES_POSITION.exec(sentence)?.[1];
    const isOwnLine =
      position === undefined
        ? BEGINS_LIKE_ITEM.test(sentence)
        : quantity !== undefined || /^\d/.test(sentence);
    return named !== undefined && !isOwnLine && lines.slice(0, index).some((each) => each.position === named);
  };
  return lines
    .map((line, index): Read => (isAboutEarlier(line, index) ? { text: plainText(written[index]!) } : line))
    .map(({ bareNumber, ...line }, index) =>
      inPieces({
        assumptions: [],
        unread: [],
        ...line,
        ...(bareNumber && (arePositions ? { position: String(bareNumber) } : { quantity: bareNumber })),
        written: written[index]!.replace(/\s+/g, " ").trim(),
      }),
    );
}
