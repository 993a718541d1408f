import { LexerTreeBuilder } from "@univerjs/engine-formula";
import { tokensOf } from "../files/formula-parts";

const buildTree = LexerTreeBuilder.prototype.treeBuilder;

/** Univer takes the sign of `-Mass` for a part of the name. */
function withSignsSetOff(formula: string): string {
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

/** Univer puts a name's text in its place, so that `Total*2` would be `A1+A2*2`. */
function asOneOperand(meaning: string): string {
  const [, equals, formula] = /^(=?)([^]*)$/.exec(meaning)!;
  const hasOperator = tokensOf(formula!).some(({ text }) => /^[-+*/^&=<>%]+$/.test(text));
  // In brackets, a function could not be called.
  return hasOperator && !/^\s*LAMBDA\(/i.test(formula!)
    ? `${equals}(${withSignsSetOff(formula!)})`
    : withSignsSetOff(meaning);
}

/** Has defined names calculate as they do in Excel. The formulas and names themselves stay as they are written. */
export function calculateNamesAsOperands(): void {
  LexerTreeBuilder.prototype.treeBuilder = function (formula, transformSuffix, names) {
    if (!names) return buildTree.call(this, formula, transformSuffix);
    return buildTree.call(this, withSignsSetOff(formula), transformSuffix, {
      ...names,
      getValueByName(...where) {
        const name = names.getValueByName(...where);
        return name && { ...name, formulaOrRefString: asOneOperand(name.formulaOrRefString) };
      },
    });
  };
}
