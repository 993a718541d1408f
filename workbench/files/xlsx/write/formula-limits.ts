import type { Token } from "../../../formula/tokens";

const LONGEST_TEXT = 255;
const LONGEST_FORMULA = 8192;
const DEEPEST_CALL = 64;
const MOST_ARGUMENTS = 255;

function hasLongText({ text }: Token): boolean {
  const texts = /^["{]/.test(text) ? (text.match(/"(?:[^"]|"")*"/g) ?? []) : [];
  return texts.some((quoted) => quoted.slice(1, -1).replaceAll('""', '"').length > LONGEST_TEXT);
}

/** Excel calls a whole file damaged for one formula beyond its limits. */
export function isWithinLimits(tokens: readonly Token[]): boolean {
  const open: { depth: number; argumentCount: number }[] = [];
  for (const { text, suffix } of tokens) {
    const bracket = open.at(-1);
    if (text === "(" || suffix === "(")
      open.push({ depth: (bracket?.depth ?? 0) + (suffix ? 1 : 0), argumentCount: 1 });
    else if (text === ")") open.pop();
    else if (text === "," && bracket) bracket.argumentCount++;
    if (bracket && (bracket.depth > DEEPEST_CALL || bracket.argumentCount > MOST_ARGUMENTS)) return false;
  }
  return (
    tokens.reduce((length, { text }) => length + text.length, 0) <= LONGEST_FORMULA &&
    !tokens.some(hasLongText)
  );
}
