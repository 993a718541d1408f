import { noData } from "../../../errors";
import { shown } from "../../../format";
import { exactly, grammarWord, screwWord } from "../tokens/capitals";
import { unknown } from "./clauses";
import {
  type Negation,
  type Facts,
  has,
  phrases,
  type Role,
  type Rule,
  rule,
  type Token,
  tokenOf,
} from "../tokens/token";
import { SEVERAL } from "../tokens/words";

// "Not LH" must not be read as "LH".

const negation = (denies: Negation, ...patterns: string[]): Rule =>
  phrases(patterns, { role: "unknown", denies });

const UNWANTED = `${grammarWord("not", "notOrLead")} ${grammarWord("required")}`;

/** In French, "pas" is the lead too: "pas à gauche" is a left-hand thread. */
export const NEGATION_RULES: readonly Rule[] = [
  rule(String.raw`${UNWANTED}(?= ?(?:$|[,;|)]))|${screwWord("noThreadOrLead")}\b`, () => ({
    role: "unknown",
    denies: "unclear",
  })),
  negation(
    "not",
    grammarWord("not", "ratherNot"),
    `${grammarWord("notOrLead")}(?=_${screwWord("ground", "rolled")})`,
  ),
  negation("without", `(?!${screwWord("endless")})${grammarWord("without")}`),
  negation("no", String.raw`${grammarWord("no")}(?!\.|[:#]?_\d)`, grammarWord("noAsAnswer")),
];

/** Any word that denies, as a pattern. */
export const DENYING = NEGATION_RULES.map(([{ source }]) => source).join("|");

/** "Without ball nut" still speaks of a ball screw, and "part no SFU1605" denies nothing. */
const DENIABLE: Readonly<Record<Negation, readonly Role[]>> = {
  not: ["detail", "name", "size", "number", "noun"],
  without: ["detail", "name", "size"],
  no: ["detail"],
  unclear: [],
};

/** What holds instead, for a detail that has only two values. */
function oppositeOf({ hand, process, starts }: Facts): Facts | undefined {
  if (hand) return { hand: hand === "LH" ? "RH" : "LH" };
  if (process) return { process: process === "ground" ? "rolled" : "ground" };
  if (starts === 1 || starts === SEVERAL) return { starts: starts === 1 ? SEVERAL : 1 };
  return undefined;
}

const THREAD = exactly(screwWord("thread"));

function isPassedOver(token: Token | undefined): boolean {
  return has(token, "filler") || THREAD.test(token?.text ?? "");
}

/** The tokens that a word may or may not deny. After a colon it may be an answer: "LH: no", "nut: no LH". */
function inDoubt(
  { denies, gap = "" }: Token,
  before: Token | undefined,
  after: Token | undefined,
): (Token | undefined)[] {
  if (denies === "unclear") return [before, after];
  if (!/[:=]/.test(gap)) return [];
  if (!after || has(after, "comma")) return [before];
  return denies === "no" ? [after] : [];
}

/** The line with each denied token turned into its opposite, or else passed over. */
export function withNegationsApplied(text: string, given: readonly Token[]): Token[] {
  const tokens = [...given];
  given.forEach(({ denies, text: word }, at) => {
    // "Machined or not" denies nothing that follows.
    if (!denies || has(given[at - 1], "or")) return;
    let place = at + 1;
    while (isPassedOver(given[place])) place++;
    const denied = given[place];
    if (inDoubt(given[at]!, given[at - 1], denied).some((token) => token && oppositeOf(token.facts)))
      throw noData(
        `${shown(text)} leaves open what "${word.toLowerCase()}" denies. Write only what the screw is, such as LH or RH.`,
      );
    if (!denied || !DENIABLE[denies].includes(denied.role)) return;
    const opposite = denied.role === "detail" && oppositeOf(denied.facts);
    tokens[place] = opposite ? tokenOf(denied.text, { role: "detail", facts: opposite }) : unknown(denied);
    if (opposite) tokens[at] = tokenOf(word, { role: "filler" });
  });
  return tokens;
}
