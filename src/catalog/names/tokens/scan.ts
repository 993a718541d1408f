import { designationAt } from "../designation";
import { spelledOut } from "../shorthand";
import { lineInCapitals, screwWord } from "./capitals";
import { firstMatch } from "./first-match";
import { mechanismOf } from "../../part";
import { NEGATION_RULES } from "../line/negation";
import { NUMBER_RULES, OTHER_NUMBER_RULES, withLabelsBound } from "./numbers";
import { NAME_RULES, SIZE_RULES, THREAD_RULE } from "./sizes";
import { type Meaning, type Rule, rule, type Token, tokenOf } from "./token";
import { WORD_RULES } from "./words";

const MARKS: Readonly<Record<string, Meaning["role"]>> = { "+": "with", "&": "with", "/": "or" };

const LATER_RULES: readonly Rule[] = [
  rule(String.raw`(\+(?! ?\d{2,4}L)|[&/,;|•()[\]]|\.(?= ))`, ([mark]) => ({ role: MARKS[mark!] ?? "comma" })),
  ...NAME_RULES,
  ...NEGATION_RULES,
  ...WORD_RULES,
  ...OTHER_NUMBER_RULES,
  ...SIZE_RULES,
  ...NUMBER_RULES,
  // Chinese and Japanese put no space before a number.
  rule(String.raw`[\u1100-\u11ff\u2e80-\uffff]+|[A-Z\d\u00c0-\u10ff\u1200-\u1fff]+(?:\.\d+)?`, () => ({
    role: "unknown",
  })),
];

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

/** A code may begin at any letter. Words such as LH or BRONZE are part of some codes, but within a line they begin none. */
const MAY_BEGIN_CODE = new RegExp(
  `(?!(?:${screwWord("leftInCode", "rightInCode")}|BRONZE|POM|BIG|HAL|MES|NUT|SCREW|TRADE|ROOT|[DGPT]|IT)(?![A-Z]))[A-Z]`,
  "y",
);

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

/** The tokens of a line, each with what it says. */
export function scan(line: string): Token[] {
  const text = lineInCapitals(spelledOut(line));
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
