import { type Token, tokensOf } from "./tokens";

/** A token, or a function or bracket with all that it holds. */
export interface Term extends Token {
  readonly args?: Term[][];
  isClosed?: boolean;
}

/** What stands between two operators: mostly one term, but also `@A1:A9`, `B1#` or `A1:INDEX(…)`. */
export type Operand = readonly Term[];

const OPERATOR = /^(?:[-+*/^&=<>%]|<>|<=|>=)$/;

export function termsOf(formula: string): Term[] {
  const top: Term[] = [];
  const open: Term[] = [];
  for (const token of tokensOf(formula)) {
    const bracket = open.at(-1);
    const terms = bracket?.args!.at(-1) ?? top;
    if (bracket && token.text === ",") bracket.args!.push([]);
    else if (bracket && token.text === ")") open.pop()!.isClosed = true;
    else if (token.text === "(" || token.suffix === "(") {
      open.push({ ...token, args: [[]] });
      terms.push(open.at(-1)!);
    } else terms.push(token);
  }
  return top;
}

/** A term with each of its arguments as `write` gives it. */
export function termText(term: Term, write: (terms: Term[], index: number) => string = textOf): string {
  return term.text + (term.args?.map(write).join(",") ?? "") + (term.isClosed ? ")" : "");
}

export function textOf(terms: readonly Term[]): string {
  return terms.map((term) => termText(term)).join("");
}

/** The terms in their order, with those of an operand together. Operators and the spaces around them are text. */
function piecesOf(terms: readonly Term[]): (Operand | string)[] {
  const pieces: (Term[] | string)[] = [];
  let spaces: Term[] = [];
  for (const term of terms) {
    if (term.text.trim() === "") {
      spaces.push(term);
      continue;
    }
    const last = pieces.at(-1);
    if (OPERATOR.test(term.text)) pieces.push(textOf(spaces) + term.text);
    else if (Array.isArray(last)) last.push(...spaces, term);
    else pieces.push(textOf(spaces), [term]);
    spaces = [];
  }
  return [...pieces, textOf(spaces)].filter((piece) => piece !== "");
}

export function operandsOf(terms: readonly Term[]): Operand[] {
  return piecesOf(terms).filter((piece) => typeof piece !== "string");
}

export function hasOperator(terms: readonly Term[]): boolean {
  return terms.some(({ text }) => OPERATOR.test(text));
}

/** The terms' text, with each operand as `write` gives it. */
export function withOperands(terms: readonly Term[], write: (operand: Operand) => string): string {
  return piecesOf(terms)
    .map((piece) => (typeof piece === "string" ? piece : write(piece)))
    .join("");
}

/** A function's name in capitals, `""` for a plain bracket, and `undefined` for any other term. */
export function functionOf({ args, word = "" }: Term): string | undefined {
  return args && word.toUpperCase();
}
