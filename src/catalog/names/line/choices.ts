import { noData, type ScrewSheetError } from "../../../errors";
import { shown } from "../../../format";
import { exactly, grammarWord, screwWord } from "../tokens/capitals";
import { isSame } from "./agreement";
import { isThing } from "./clauses";
import { SHORTEST_MM } from "../tokens/numbers";
import { type Facts, has, isThreadMeasure, type Token } from "../tokens/token";

// A shop's title offers a choice, as in "lead 2/8 mm", and we cannot know which was bought.

/** How two tokens are joined: by a word that offers a choice, a slash, as in "2-8" or "2 to 8", by " - ", or as in a list. */
type Link = "or" | "slash" | "range" | "dash" | "list";

/** A token that says something of the screw, and a bare number beside it that may be its alternative. */
interface Pair {
  readonly piece: Token;
  readonly other: Token;
  readonly link: Link;
  readonly isOtherAfter: boolean;
  /** Whether a third number follows, or a word for what `other` counts. */
  readonly next: "or" | "number" | "word" | undefined;
  /** Whether `other` opens the line or follows a word such as "item". */
  readonly mayBeCount: boolean;
}

const JOINING_WORD = exactly(grammarWord("orLetter", "optionally", "upTo", "and", "andLetter"), "[&+X]");
const CHOICE_WORD = exactly(grammarWord("orLetter", "optionally"));
const RANGE_WORD = exactly(grammarWord("upTo"));
const ENDS_WITH_PROCESS = new RegExp(`${screwWord("rolled", "ground")}$`);
/** The first letters of the two hands, as in "R/L", "LH/RH" and "re/li". */
const BOTH_HANDS = /^(?:LH?\/R[HE]?|R[HE]?\/LH?)$/;
const LONGEST_LEAD_MM = 100;
const THINNEST_MM = 6;

function isJoining(token: Token | undefined): boolean {
  return has(token, "or", "comma") || JOINING_WORD.test(token?.text ?? "");
}

/** `last` is the later of the two tokens. A times sign alone joins the numbers of one size. */
function linkOf(between: readonly Token[], last: Token): Link | undefined {
  if (between.some(({ role, text }) => (role === "or" && text !== "/") || CHOICE_WORD.test(text)))
    return "or";
  if (between.some(({ text }) => text === "X")) return undefined;
  if (between.some(({ text }) => text === "/")) return "slash";
  const isSpanned = between.length === 0 && /~|\.\./.test(last.gap ?? "");
  if (last.gap === "-" || isSpanned || between.some(({ text }) => RANGE_WORD.test(text))) return "range";
  return last.gap?.includes("-") ? "dash" : "list";
}

function isBareNumber(token: Token | undefined): token is Token {
  return has(token, "number") && !token!.measure;
}

function pairAt(tokens: readonly Token[], at: number, side: 1 | -1): Pair | undefined {
  let place = at + side;
  while (isJoining(tokens[place])) place += side;
  const other = tokens[place];
  if (!isBareNumber(other)) return undefined;
  const [first, last] = [Math.min(at, place), Math.max(at, place)];
  const link = linkOf(tokens.slice(first + 1, last), tokens[last]!);
  const beyond = pairAt(tokens, place, side);
  const isCount =
    side === 1 &&
    (has(tokens[place + 1], "hint", "unknown", "filler") ||
      (!!tokens[place + 1] && isThing(tokens[place + 1]!)));
  const third = beyond && beyond.other.value! < SHORTEST_MM && (beyond.link === "or" ? "or" : "number");
  const next = third || (isCount ? "word" : undefined);
  return (
    link && {
      piece: tokens[at]!,
      other,
      link,
      isOtherAfter: side === 1,
      next,
      mayBeCount: place === 0 || has(tokens[place - 1], "unknown"),
    }
  );
}

/** Alternatives and ranges are written in rising order. */
function rises({ other, isOtherAfter }: Pair, value: number): boolean {
  return isOtherAfter ? other.value! > value : other.value! < value;
}

function mayBeDiameter({ value }: Token, { nominalMm }: Facts): boolean {
  return nominalMm === undefined ? value! >= THINNEST_MM : isSame(value, nominalMm);
}

/** "2/8 mm lead", "2 to 8 mm lead", "2, 4, 8 mm lead". A larger number is the diameter: "16/5 mm lead". */
function offersLeadBefore(pair: Pair, size: Facts): boolean {
  const { piece, other, link, next, mayBeCount } = pair;
  const [isRising, isDiameter] = [rises(pair, piece.value!), mayBeDiameter(other, size)];
  if (link === "slash") return isRising || !isDiameter;
  if (link === "list") return isRising && !isDiameter && next !== undefined;
  const isSeparator = link === "dash" && (mayBeCount || (isDiameter && !!other.unit));
  return isRising && !isSeparator;
}

/** "Lead 2/8 mm", "lead 5-10", "lead 2, 4, 8 mm". In "5 mm lead / 16 mm" the label parts the two numbers. */
function offersLeadAfter(pair: Pair, size: Facts): boolean {
  const { piece, other, link, next } = pair;
  const isDiameter = mayBeDiameter(other, size) && !!other.unit;
  if (isDiameter && !piece.pointsAhead) return false;
  if (link === "slash" || link === "range") return true;
  const isCount = !other.unit && (!!piece.unit || next === "word");
  if (isCount || (isDiameter && !!piece.unit && next === "word")) return false;
  if (link === "dash") return rises(pair, piece.value!) || !piece.unit;
  // After a pitch, or where the line has no other, a further number is more likely the diameter.
  const isLikelyDiameter =
    mayBeDiameter(other, size) && (piece.measure !== "lead" || size.nominalMm === undefined);
  return (
    !!piece.pointsAhead &&
    rises(pair, piece.value!) &&
    (!isLikelyDiameter || next === "or" || next === "number")
  );
}

function offersLead(pair: Pair, size: Facts): boolean {
  const { piece, other, link } = pair;
  if (piece.measure === "tpi" && other.unit) return false;
  if (link === "or") return other.value! <= LONGEST_LEAD_MM;
  if (other.value! > SHORTEST_MM || (other.value === SHORTEST_MM && other.unit)) return false;
  const isOtherLead = !!other.unit && !mayBeDiameter(other, size) && !isSame(other.value, size.pitchMm ?? 0);
  return isOtherLead || (pair.isOtherAfter ? offersLeadAfter : offersLeadBefore)(pair, size);
}

/** "SFU1605/10", "Tr8x2 or 8", "16x5, 10 or 16", and "T8x2-8", which may be a pitch and a lead. */
function offersSize({ piece, other, link, isOtherAfter, next }: Pair): boolean {
  const [value, { nominalMm, leadMm }] = [other.value!, piece.facts];
  if (value >= SHORTEST_MM) return false;
  if (link === "or") return true;
  const isDiameter = isSame(value, nominalMm) && (!!other.unit || !isOtherAfter);
  if (link === "slash") return !isDiameter;
  if (!isOtherAfter || isDiameter) return false;
  return next === "or" || (other.gap === "-" && next !== "word" && value > leadMm! && value % leadMm! === 0);
}

function offersChoice(pair: Pair, size: Facts): boolean {
  const { piece, other, link } = pair;
  const { measure, facts } = piece;
  const own = facts.starts ?? facts.leadMm ?? piece.value;
  if (own === undefined || isSame(other.value, own)) return false;
  if (isThreadMeasure(measure) || measure === "tpi") return offersLead(pair, size);
  if (facts.leadMm) return offersSize(pair);
  if (link === "list" || !rises(pair, own)) return false;
  if (facts.starts)
    return !pair.isOtherAfter && !other.unit && Number.isInteger(other.value) && !pair.mayBeCount;
  const ratio = Math.max(other.value! / own, own / other.value!);
  return measure === "diameter" && ratio <= 2;
}

/** Throws where a line offers lengths, as in "L=300 or 500" and "100-500 mm". */
export function refuseLengthChoice(text: string, tokens: readonly Token[]): void {
  tokens.forEach(({ measure, value, facts }, at) => {
    const lengthMm = measure === "length" ? value : facts.lengthMm;
    for (const side of lengthMm ? ([1, -1] as const) : []) {
      const pair = pairAt(tokens, at, side);
      if (!pair || !["or", "slash", "range"].includes(pair.link)) continue;
      if (rises(pair, lengthMm!) && pair.other.value! >= SHORTEST_MM) throw pairError(text, pair);
    }
  });
}

/** The second size of "SGS 10/50 o 10/12", which has no name of its own. */
function sizeAfter(tokens: readonly Token[], at: number): Token | undefined {
  const { role, text, facts } = tokens[at]!;
  if (role !== "name" || !text.includes("/")) return undefined;
  const from = isJoining(tokens[at + 1]) || has(tokens[at + 1], "with") ? at + 2 : at + 1;
  const [diameter, slash, lead] = tokens.slice(from);
  if (!isBareNumber(diameter) || slash?.text !== "/" || !isBareNumber(lead)) return undefined;
  const isOther = !isSame(diameter.value, facts.nominalMm) || !isSame(lead.value, facts.leadMm);
  return isOther && diameter.value! < SHORTEST_MM
    ? { ...diameter, text: `${diameter.text}/${lead.text}` }
    : undefined;
}

/** "R/L", "rolled or ground", "single or four start". Other details that differ are found to disagree. */
function offersDetail(first: Token, link: Token, second: Token): boolean {
  if (link.role !== "or") return false;
  if (BOTH_HANDS.test(`${first.text}/${second.text}`)) return true;
  if (second.facts.process) return !!first.facts.process || ENDS_WITH_PROCESS.test(first.text);
  return link.text !== "/" && !!second.facts.starts && first.role === "unknown";
}

/** "Lead 20/10" and the end of "1/2-10/8" look like sizes, and "lead 1/4" of a metric screw like inches. */
function isChoiceItself(
  { role, text, measure, gap }: Token,
  before: Token | undefined,
  size: Facts,
): boolean {
  if (role === "size" && gap === "-" && before?.unit === "inch") return text.includes("/");
  if (!isThreadMeasure(measure)) return false;
  return role === "size" || (/^\d\/\d$/.test(text) && size.nominalMm !== undefined && !size.inInches);
}

function choiceError(text: string, ...pieces: Token[]): ScrewSheetError {
  const offered = pieces.map((piece) => piece.text.toLowerCase()).join(" or ");
  return noData(`${shown(text)} names more than one screw: it offers ${offered}. Keep one.`);
}

function pairError(text: string, { piece, other, isOtherAfter }: Pair): ScrewSheetError {
  return isOtherAfter ? choiceError(text, piece, other) : choiceError(text, other, piece);
}

/** Throws where a line offers alternatives or a range. `size` is what its names say. */
export function refuseChoices(text: string, tokens: readonly Token[], size: Facts): void {
  const nominalMm = size.nominalMm ?? tokens.find(({ measure }) => measure === "diameter")?.value;
  const pitchMm = size.pitchMm ?? tokens.find(({ measure }) => measure === "pitch")?.value;
  tokens.forEach((token, at) => {
    if (isChoiceItself(token, tokens[at - 1], size)) throw choiceError(text, token);
    const otherSize = sizeAfter(tokens, at);
    if (otherSize) throw choiceError(text, token, otherSize);
    const [link, second] = [tokens[at + 1], tokens[at + 2]];
    if (link && second && offersDetail(token, link, second)) throw choiceError(text, token, second);
    if (!token.measure && !token.facts.leadMm && !token.facts.starts) return;
    for (const side of [1, -1] as const) {
      const pair = pairAt(tokens, at, side);
      if (pair && offersChoice(pair, { nominalMm, pitchMm })) throw pairError(text, pair);
    }
  });
}
