import type { Worksheet } from "@univerjs/core";
import {
  deserializeRangeWithSheet,
  type IDefinedNamesServiceParam,
  IFunctionService,
  type ISequenceNode,
  LexerTreeBuilder,
  sequenceNodeType,
} from "@univerjs/engine-formula";
import { FUNCTIONS } from "../../functions/index";
import { definitionsIn } from "../adapter/names";
import { isErrorCode, type Spreadsheet } from "../engine/spreadsheet";
import { GIVE_ARRAYS, NOT_STORABLE, storedName, takesRange } from "./function-names";

export interface StoredFormula {
  /** Without its leading `=`. */
  readonly text: string;
  /** Whether it must be an array formula, as Excel would otherwise take one cell of a range in it. */
  readonly isArray: boolean;
}

type Token = string | ISequenceNode;

/** An open bracket: its function, if any, and the argument reached. */
interface Call {
  readonly name: string;
  argument: number;
}

const OURS = new Set(FUNCTIONS.map(({ name }) => name));
const SIGNS = /^[-+*/^&=<>%(),:\s]+$/;
/** Inside SUMPRODUCT, these still take one cell of a range. */
const TAKE_ONE_CELL = new Set(["IF", "IFERROR", "IFNA", "CHOOSE", "INDEX", "VLOOKUP", "HLOOKUP", "N", "T"]);

/** Replaces each text in quotation marks, and leaves a sheet's name alone. */
function withTexts(formula: string, replace: (text: string) => string): string {
  return formula.replace(/'[^']*'|(?:"[^"]*")+/g, (quoted) =>
    quoted.startsWith('"') ? replace(quoted) : quoted,
  );
}

function isMultiple(reference: string): boolean {
  const { startRow, endRow, startColumn, endColumn } = deserializeRangeWithSheet(reference).range;
  return startRow !== endRow || startColumn !== endColumn;
}

/** Whether a range between these tokens is read whole in a formula that is no array formula. */
function isReadWhole(calls: readonly Call[], before: Token | undefined, after: Token | undefined): boolean {
  const call = calls.at(-1);
  const isArgument = (before === "(" || before === ",") && (after === ")" || after === ",");
  if (call && isArgument && takesRange(call.name, call.argument)) return true;
  const product = calls.map(({ name }) => name).lastIndexOf("SUMPRODUCT");
  return product >= 0 && !calls.slice(product).some(({ name }) => TAKE_ONE_CELL.has(name));
}

/** Says how a file with some of the workbook's sheets holds a formula, and notes the names that those use. */
export class FormulaWriter {
  readonly usedNames = new Set<IDefinedNamesServiceParam>();
  private readonly lexer: LexerTreeBuilder;
  private readonly definitions: readonly IDefinedNamesServiceParam[];
  private readonly openNames = new Set<IDefinedNamesServiceParam>();

  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly sheets: readonly Worksheet[],
  ) {
    this.lexer = spreadsheet.injector.get(LexerTreeBuilder);
    this.definitions = definitionsIn(spreadsheet);
  }

  /** `undefined` where the file could not calculate it, or where Excel would call the file damaged. */
  stored(formula: string, home: Worksheet | undefined): StoredFormula | undefined {
    // Univer's tokens lose a doubled quotation mark, so the texts wait outside.
    const texts: string[] = [];
    const source = withTexts(formula.replace(/^=?/, "="), (text) => (texts.push(text), '"text"'));
    if (typeof this.lexer.treeBuilder(source) === "string") return undefined;
    const stored = this.written(this.lexer.sequenceNodesBuilder(source) ?? [], home);
    return stored && { ...stored, text: withTexts(stored.text, () => texts.shift()!) };
  }

  private written(tokens: readonly Token[], home: Worksheet | undefined): StoredFormula | undefined {
    const isSpace = (token: Token): boolean => typeof token === "string" && token.trim() === "";
    const solid = tokens.filter((token) => !isSpace(token));
    const calls: Call[] = [];
    const names: IDefinedNamesServiceParam[] = [];
    let [text, isArray, index, called] = ["", false, -1, ""];

    for (const token of tokens) {
      if (!isSpace(token)) index++;
      const [before, after] = [solid[index - 1], solid[index + 1]];
      const word = typeof token === "string" ? token : token.token.trim();
      if (typeof token === "string") {
        if (!SIGNS.test(token)) return undefined;
        if (token === "(") calls.push({ name: called, argument: 0 });
        if (token === "," && calls.length > 0) calls.at(-1)!.argument++;
        if (token === ")" && !this.isComplete(calls.pop(), before === "(")) return undefined;
        called = "";
      } else if (token.nodeType === sequenceNodeType.REFERENCE) {
        if (!this.isInFile(word)) return undefined;
        isArray ||= isMultiple(word) && !isReadWhole(calls, before, after);
      } else if (token.nodeType === sequenceNodeType.FUNCTION && after === "(") {
        called = word.toUpperCase();
        if (!this.isBuiltIn(called)) return undefined;
        isArray ||= GIVE_ARRAYS.has(called);
        text += storedName(called);
        continue;
      } else if (!isConstant(token)) {
        const name = this.definitionOf(word, home);
        if (!name || !this.meaningOf(name)) return undefined;
        names.push(name);
        const meaning = name.formulaOrRefString.replace(/^=/, "");
        isArray ||= /[:{]/.test(meaning) && !isReadWhole(calls, before, after);
      }
      text += typeof token === "string" ? token : token.token;
    }
    if (calls.length > 0 || text === "") return undefined;
    for (const name of names) this.usedNames.add(name);
    return { text, isArray };
  }

  /** What a name stands for, where the file can hold that. */
  meaningOf(name: IDefinedNamesServiceParam): StoredFormula | undefined {
    if (this.openNames.has(name)) return undefined;
    this.openNames.add(name);
    const stored = this.stored(
      name.formulaOrRefString,
      this.spreadsheet.book.getSheetBySheetId(name.localSheetId ?? "") ?? undefined,
    );
    this.openNames.delete(name);
    return stored;
  }

  private definitionOf(word: string, home: Worksheet | undefined): IDefinedNamesServiceParam | undefined {
    const { book } = this.spreadsheet;
    const alike = this.definitions.filter(({ name }) => name.toLowerCase() === word.toLowerCase());
    return (
      alike.find(({ localSheetId }) => home && localSheetId === home.getSheetId()) ??
      alike.find(({ localSheetId = "" }) => !book.getSheetBySheetId(localSheetId))
    );
  }

  private isInFile(reference: string): boolean {
    const { unitId, sheetName } = deserializeRangeWithSheet(reference);
    return (
      !unitId && (!sheetName || this.sheets.some((sheet) => sheet === this.spreadsheet.findSheet(sheetName)))
    );
  }

  private isBuiltIn(name: string): boolean {
    // Its text may name any sheet.
    if (name === "INDIRECT") return this.sheets.length === this.spreadsheet.book.getSheets().length;
    return (
      !OURS.has(name) &&
      !NOT_STORABLE.has(name) &&
      this.spreadsheet.injector.get(IFunctionService).hasExecutor(name)
    );
  }

  /** Whether a call that closes has a number of arguments that its function takes. */
  private isComplete(call: Call | undefined, isEmpty: boolean): boolean {
    if (!call?.name) return call !== undefined && !isEmpty;
    const { minParams, maxParams } = this.spreadsheet.injector.get(IFunctionService).getExecutor(call.name)!;
    const count = isEmpty ? 0 : call.argument + 1;
    return count >= minParams && (maxParams < 0 || count <= maxParams);
  }
}

function isConstant({ nodeType, token }: ISequenceNode): boolean {
  const { NUMBER, STRING, ARRAY } = sequenceNodeType;
  return (
    [NUMBER, STRING, ARRAY].includes(nodeType) ||
    /^\s*(true|false)\s*$/i.test(token) ||
    isErrorCode(token.trim())
  );
}
