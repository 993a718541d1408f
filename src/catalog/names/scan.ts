import { plainText } from "../../input/text";
import { designationAt } from "../designation";
import { mechanismOf } from "../part";
import { FIGURE_RULES, OTHER_NUMBER_RULES, withLabelsBound } from "./figures";
import { NAME_RULES, SIZE_RULES, THREAD_RULE } from "./sizes";
import { type Meaning, type Rule, rule, type Token } from "./token";
import { WORD_RULES } from "./words";

const MARKS: Readonly<Record<string, Meaning["role"]>> = { "+": "with", "&": "with", "/": "or" };

const LATER_RULES: readonly Rule[] = [
  ...NAME_RULES,
  ...WORD_RULES,
  ...OTHER_NUMBER_RULES,
  ...SIZE_RULES,
  ...FIGURE_RULES,
  rule(String.raw`([+&/,;|()[\]]|\.(?= ))`, ([mark]) => ({ role: MARKS[mark!] ?? "comma" })),
  rule(String.raw`[A-Z\d\u00c0-\u1fff\u2e80-\uffff]+(?:\.\d+)?`, () => ({ role: "unknown" })),
];

/** Capitals without accents, with one sign for "times", one for a diameter, and a decimal point. */
function normalized(line: string): string {
  return plainText(line)
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toUpperCase()
    .replace(/[⌀∅Φ]/g, "Ø")
    .replace(/([\d"]|MM) ?[*Х] ?(?=\d)|[×✕]/g, "$1X")
    .replace(/(\d),(?=\d\d?(?!\d|[ -]?(?:START|PCS)))|((?:^|[^\dX])\d),(?=\d{3})/g, "$1$2.")
    .replace(/(\d)'(?=\d{3})/g, "$1")
    .replace(/_/g, " ");
}

function byRules(rules: readonly Rule[], text: string, at: number): Token | undefined {
  for (const [pattern, read] of rules) {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    const meaning = match && read(match.slice(1));
    if (meaning) return { ...meaning, text: match[0] };
  }
  return undefined;
}

/** Words that occur in order codes, but begin one only where it stands alone. */
const ORDINARY_WORD =
  /^(?:BRONZE|POM|BIG|HAL|MES|LEFT|RIGHT|LINKS|RECHTS|[LR]H|NUT|SCREW|TRADE|ROOT|[DGPT]|IT)(?![A-Z])/;

/** A designation as a catalog maker spells it. It begins with a letter, since a bare size might be anything's. */
function byMakers(text: string, at: number): Token | undefined {
  const found =
    /[A-Z]/.test(text[at]!) && !ORDINARY_WORD.test(text.slice(at, at + 8))
      ? designationAt(text, at)
      : undefined;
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
  return { role: kind === "square" ? "size" : "name", text: facts.code, facts };
}

/** The pieces of a line, each with what it says. */
export function scan(line: string): Token[] {
  const text = normalized(line);
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const token =
      text[at] === " "
        ? undefined
        : (byRules([THREAD_RULE], text, at) ?? byMakers(text, at) ?? byRules(LATER_RULES, text, at));
    if (token) tokens.push(token);
    at += token?.text.length ?? 1;
  }
  return withLabelsBound(tokens);
}
