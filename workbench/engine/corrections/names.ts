import { LexerTreeBuilder } from "@univerjs/engine-formula";
import { cellsOfRange, shiftedFormula, tokensOf } from "../../formula/tokens";
import { hasOperator, type Operand, termsOf } from "../../formula/terms";
import { spelledOut } from "../../formula/array-operators";

const buildTree = LexerTreeBuilder.prototype.treeBuilder;

/** Writes `-Mass` as `-(Mass)`, since Univer takes the minus for a part of the name. */
function withNegatedNamesBracketed(formula: string): string {
  if (!formula.includes("-")) return formula;
  let before = "";
  return tokensOf(formula)
    .map(({ text, word, suffix }) => {
      const isSigned = before === "-" && word !== undefined && !suffix;
      if (text.trim()) before = text;
      return isSigned ? `(${text})` : text;
    })
    .join("");
}

/** Puts brackets around a name's formula. Univer substitutes it as text, so `Total*2` would become `A1+A2*2`. */
function asOneOperand(meaning: string): string {
  const [, equals, formula] = /^(=?)([^]*)$/.exec(meaning)!;
  const hasOperator = tokensOf(formula!).some(({ text }) => /^[-+*/^&=<>%]+$/.test(text));
  // In brackets, a function could not be called.
  return hasOperator && !/^\s*LAMBDA\(/i.test(formula!)
    ? `${equals}(${withNegatedNamesBracketed(formula!)})`
    : withNegatedNamesBracketed(meaning);
}

/**
 * Whether an operand is a range of one row or one column, or a name for one. Univer's own `@` is right only for
 * these. We use it there, since the formula then depends on just one cell.
 */
function isLine(operand: Operand, meaningOf: (name: string) => string | undefined): boolean {
  const [first] = operand;
  if (operand.length > 1 || first!.args) return false;
  const tokens = first!.word ? tokensOf(meaningOf(first!.word)?.replace(/^=/, "") ?? "") : operand;
  const cells = tokens.length === 1 && cellsOfRange(tokens[0]!.range ?? "");
  return Boolean(cells && (cells.rowCount === 1) !== (cells.columnCount === 1));
}

/** A formula that is only `@A1:A9` shows a blank cell as 0. Univer does that for the result of an IF. */
function withBlankAsZero(formula: string): string {
  const intersection = /^=\s*(@[^]*)$/.exec(formula)?.[1];
  return intersection && !hasOperator(termsOf(intersection)) ? `=IF(TRUE,${intersection})` : formula;
}

/** Has defined names, `@` and `#` calculate as they do in Excel. The formulas and names themselves stay as they are written. */
export function calculateNamesAsOperands(): void {
  LexerTreeBuilder.prototype.treeBuilder = function (formula, transformSuffix, names) {
    const meaningOf = (name: string): string | undefined =>
      names?.getValueByName(names.unitId ?? "", name, names.sheetId)?.formulaOrRefString;
    const spelled = (text: string): string => spelledOut(text, (operand) => isLine(operand, meaningOf));
    const own = spelled(withBlankAsZero(formula));
    if (!names) return buildTree.call(this, own, transformSuffix);
    return buildTree.call(this, withNegatedNamesBracketed(own), transformSuffix, {
      ...names,
      getValueByName(...where) {
        const name = names.getValueByName(...where);
        if (!name) return name;
        const { formulaOrRefString: meaning } = name;
        // Without `=`, a relative reference counts from A1. Univer would move it one column too few.
        const here = meaning.startsWith("=")
          ? meaning
          : `=${shiftedFormula(meaning, names.refOffsetY, names.refOffsetX)}`;
        return { ...name, formulaOrRefString: asOneOperand(spelled(here)) };
      },
    });
  };
}
