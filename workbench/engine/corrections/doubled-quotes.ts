import { LexerTreeBuilder } from "@univerjs/engine-formula";

/** The lexer's private steps. */
interface Lexer {
  _nodeMaker(formula: string, ...rest: unknown[]): unknown;
  _pushSegment(character: string): void;
  _addSequenceArray(sequence: unknown, character: string, at: number): void;
}

const lexer = LexerTreeBuilder.prototype as unknown as Lexer;
const { _nodeMaker: makeNodes, _pushSegment: pushSegment, _addSequenceArray: addToSequence } = lexer;
const { moveFormulaRefOffset: moveReferences } = LexerTreeBuilder.prototype;

/** Two of Unicode's noncharacters, which no text has, stand in for a quotation mark. */
const WHILE_READ = "\ufdd0";
const WHILE_MOVED = "\ufdd1";

/** A sheet's name is matched only so that a quotation mark in it starts no text. */
const TEXT_OR_SHEET = /"[^"]*(?:""[^"]*)*"?|'[^']*'/g;

function withStandIns(formula: string, standIn: string): string {
  if (!formula.includes('""')) return formula;
  return formula.replace(TEXT_OR_SHEET, (token) =>
    token.startsWith("'") ? token : `"${token.slice(1).replaceAll('""', standIn + standIn)}`,
  );
}

function restored(character: string): string {
  return character === WHILE_READ ? '"' : character;
}

/**
 * Univer's lexer makes one quotation mark of a doubled one. An inch mark then ends its text wherever the tokens are
 * read again: in an array constant, beside a defined name, and in a formula that is rewritten for inserted rows.
 */
export function keepQuotesDoubledInTokens(): void {
  lexer._nodeMaker = function (formula, ...rest) {
    return makeNodes.call(this, withStandIns(formula, WHILE_READ), ...rest);
  };
  lexer._pushSegment = function (character) {
    pushSegment.call(this, restored(character));
  };
  lexer._addSequenceArray = function (sequence, character, at) {
    addToSequence.call(this, sequence, restored(character), at);
  };
  // `moveFormulaRefOffset` doubles the quotation marks again, so they are hidden from it as well.
  LexerTreeBuilder.prototype.moveFormulaRefOffset = function (formula, ...offset) {
    return moveReferences
      .call(this, withStandIns(formula, WHILE_MOVED), ...offset)
      .replaceAll(WHILE_MOVED, '"');
  };
}
