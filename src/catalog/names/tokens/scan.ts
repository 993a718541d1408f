import { plainText } from "../../../input/text";
import { designationAt } from "../designation";
import { firstMatch } from "./first-match";
import { mechanismOf } from "../../part";
import { DENIAL_RULES } from "../line/negation";
import { NUMBER_RULES, OTHER_NUMBER_RULES, withLabelsBound } from "./numbers";
import { NAME_RULES, SIZE_RULES, THREAD_RULE } from "./sizes";
import { type Meaning, type Rule, rule, type Token, tokenOf } from "./token";
import { WORD_RULES } from "./words";

const MARKS: Readonly<Record<string, Meaning["role"]>> = { "+": "with", "&": "with", "/": "or" };

const LATER_RULES: readonly Rule[] = [
  rule(String.raw`(\+(?! ?\d{2,4}L)|[&/,;|()[\]]|\.(?= ))`, ([mark]) => ({ role: MARKS[mark!] ?? "comma" })),
  ...NAME_RULES,
  ...DENIAL_RULES,
  ...WORD_RULES,
  ...OTHER_NUMBER_RULES,
  ...SIZE_RULES,
  ...NUMBER_RULES,
  rule(String.raw`[A-Z\d\u00c0-\u1fff\u2e80-\uffff]+(?:\.\d+)?`, () => ({ role: "unknown" })),
];

/** Capitals without accents, with one sign for "times", one for a diameter, a decimal point and no thousands marks. */
export function normalized(line: string): string {
  const plain = /[^ -~]/.test(line)
    ? plainText(line)
        .normalize("NFD")
        .replace(/[\u0300-\u036f]/g, "")
        .replace(/[⌀∅Φφ]/g, "Ø")
        .replace(/\p{Sc}/gu, "€")
    : plainText(line);
  return plain
    .toUpperCase()
    .replace(/([\d"]|MM) ?[*Х] ?(?=\d)|[×✕]/g, "$1X")
    .replace(/(\d),(?=\d\d?(?!\d|[ -]?(?:START|PCS)))|((?:^|[^\dX])\d),(?=\d{3})/g, "$1$2.")
    .replace(/(\d)'(?=\d{3})|(\b\d(?= 0)|(?:L ?=|LENGTH|NGE|GUEUR|GHEZZA):? ?\d) (?=\d{3}(?!\d))/g, "$1$2")
    .replace(/_/g, " ");
}

function reader(rules: readonly Rule[]): (text: string, at: number) => Token | undefined {
  const first = firstMatch(rules.map(([pattern]) => pattern));
  const read = (place: number, match: RegExpExecArray): Token | false => {
    const meaning = rules[place]![1](match.slice(1));
    return meaning && tokenOf(match[0], meaning);
  };
  return (text, at) => first(text, at, read);
}

const byThreadRule = reader([THREAD_RULE]);
const byLaterRules = reader(LATER_RULES);

/** A letter, but not of the words that begin an order code only where it stands alone. */
const MAY_BEGIN_CODE =
  /(?!(?:BRONZE|POM|BIG|HAL|MES|LEFT|RIGHT|LINKS|RECHTS|[LR]H|NUT|SCREW|TRADE|ROOT|[DGPT]|IT)(?![A-Z]))[A-Z]/y;

/** A designation as a catalog maker spells it. It begins with a letter, since a bare size might be anything's. */
function byMakers(text: string, at: number): Token | undefined {
  MAY_BEGIN_CODE.lastIndex = at;
  const found = MAY_BEGIN_CODE.test(text) && designationAt(text, at);
  if (!found) return undefined;
  const { code, end } = found;
  const { family, nominalMm, leadMm, pitchMm, hand, lengthMm, accuracy } = code;
  const kind = family === "square" ? family : mechanismOf({ family: family! });
  const facts = {
    code: text.slice(at, end),
    kind,
    nominalMm,
    leadMm,
    pitchMm,
    hand,
    lengthMm,
    accuracy,
  } as const;
  // Tubes and bars are square too.
  return tokenOf(facts.code, { role: kind === "square" ? "size" : "name", facts });
}

/** The pieces of a line, each with what it says. */
export function scan(line: string): Token[] {
  const text = normalized(line);
  const tokens: Token[] = [];
  for (let at = 0, end = 0; at < text.length;) {
    const token =
      text[at] === " " ? undefined : (byThreadRule(text, at) ?? byMakers(text, at) ?? byLaterRules(text, at));
    if (token) {
      token.gap = text.slice(end, at);
      tokens.push(token);
      end = at + token.text.length;
    }
    at += token?.text.length ?? 1;
  }
  return withLabelsBound(tokens);
}
