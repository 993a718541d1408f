import { type Operand, type Term, termsOf, termText, withOperands } from "./terms";

/** The functions that a file holds for `@A1:A9` and `B1#`. */
export const SINGLE = "SINGLE";
export const ANCHORARRAY = "ANCHORARRAY";
/** `FIXEDARRAY(formula, rows, columns)` is a formula entered over a range with Ctrl+Shift+Enter. */
export const FIXEDARRAY = "FIXEDARRAY";

/** The formula with functions in the place of `@` and `#`. An `@` stays before an operand that `keepsOperator` accepts. */
export function spelledOut(
  formula: string,
  keepsOperator: (operand: Operand) => boolean = () => false,
): string {
  if (!/[@#]/.test(formula)) return formula;
  const ofTerms = (terms: readonly Term[]): string => withOperands(terms, ofOperand);
  const ofOperand = (operand: Operand): string => {
    if (operand.length > 1 && operand[0]!.text === "@") {
      const rest = operand.slice(1);
      return keepsOperator(rest) ? `(@(${ofOperand(rest)}))` : `${SINGLE}(${ofOperand(rest)})`;
    }
    const texts: string[] = [];
    for (const term of operand) {
      const isSpill = term.text === "#" && texts.length > 0;
      texts.push(isSpill ? `${ANCHORARRAY}(${texts.pop()})` : termText(term, ofTerms));
    }
    return texts.join("");
  };
  return ofTerms(termsOf(formula));
}
