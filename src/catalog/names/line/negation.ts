import { noData } from "../../../errors";
import { shown } from "../../../format";
import { unknown } from "./clauses";
import {
  type Denial,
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

const denial = (denies: Denial, patterns: string): Rule => phrases(patterns, { role: "unknown", denies });

const UNWANTED =
  "(?:NOT|NICHT|NON|PAS) (?:REQUI|NEEDED|WANTED|ERFORDERLICH|BENOE?TIGT|NOE?TIG|GEWUE?NSCHT|NECESSA|RICHIEST)[A-Z]*";

/** In French, "pas" is the lead too: "pas à gauche" is a left-hand thread. */
export const DENIAL_RULES: readonly Rule[] = [
  rule(String.raw`${UNWANTED}(?= ?(?:$|[,;|)]))|PAS DE FILET(?:AGE)?\b`, () => ({
    role: "unknown",
    denies: "unclear",
  })),
  denial(
    "not",
    String.raw`NOT (?:IS|ARE)N'?T NEVER NEITHER NOR EXCEPT INSTEAD_OF RATHER_THAN NICHT KEIN(?:E[MNRS]?)? WEDER (?:AN)?STATT ANSTELLE(?:_VON)? AUSSER
     NON(?:_PAS)? N'EST_PAS PAS(?=_(?:RECTIFI|ROULE)) SAUF AU_LIEU_DE INVECE_DI ANZICHE TRANNE`,
  ),
  denial("without", String.raw`WITHOUT W\/O OHNE SANS(?!_FIN) SENZA(?!_FINE)`),
  denial("no", String.raw`NO(?!\.|[:#]?_\d) NONE NEIN FALSE`),
];

/** Any word that denies, as a pattern. */
export const DENYING = DENIAL_RULES.map(([{ source }]) => source).join("|");

/** "Without ball nut" still speaks of a ball screw, and "part no SFU1605" denies nothing. */
const DENIABLE: Readonly<Record<Denial, readonly Role[]>> = {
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

function isPassedOver(token: Token | undefined): boolean {
  return has(token, "filler") || /^FILET/.test(token?.text ?? "");
}

/** The pieces that a word may or may not deny. After a colon it may be an answer: "LH: no", "nut: no LH". */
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

/** The line with each denied piece turned into its opposite, or else passed over. */
export function withDenialsApplied(text: string, given: readonly Token[]): Token[] {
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
