import type { Worksheet } from "@univerjs/core";
import { type IDefinedNamesServiceParam, IFunctionService } from "@univerjs/engine-formula";
import { FUNCTIONS } from "../../functions/index";
import { definitionsIn } from "../adapter/names";
import type { Spreadsheet } from "../engine/spreadsheet";
import { type Token, tokensOf } from "../files/formula-parts";
import { shapeOf } from "./formula-shape";
import { NOT_STORABLE, storedName } from "./function-names";
import { variablesIn } from "./let";

export interface StoredFormula {
  /** Without its leading `=`. */
  readonly text: string;
  readonly isArray: boolean;
}

const OURS = new Set(FUNCTIONS.map(({ name }) => name));

function isWord({ word, suffix }: Token): boolean {
  return word !== undefined && suffix !== "(" && !/^(true|false)$/i.test(word);
}

/** Says how a file with some of the workbook's sheets holds a formula, and notes the names that those use. */
export class FormulaWriter {
  readonly usedNames = new Set<IDefinedNamesServiceParam>();
  private readonly functions: IFunctionService;
  private readonly definitions: readonly IDefinedNamesServiceParam[];
  private readonly openNames = new Set<IDefinedNamesServiceParam>();

  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly sheets: readonly Worksheet[],
  ) {
    this.functions = spreadsheet.injector.get(IFunctionService);
    this.definitions = definitionsIn(spreadsheet);
  }

  /** `undefined` where the file could not calculate it, or where Excel would call the file damaged. */
  stored(formula: string, home: Worksheet | undefined): StoredFormula | undefined {
    const tokens = tokensOf(formula.replace(/^=/, ""));
    const variables = variablesIn(tokens);
    if (!variables) return undefined;
    const isName = (token: Token): boolean => isWord(token) && !variables.has(token);
    const nameOf = ({ sheet, word }: Token): IDefinedNamesServiceParam | undefined =>
      this.definitionOf(word!, sheet === undefined ? home : this.spreadsheet.findSheet(sheet));
    const isAtHand = (token: Token): boolean => {
      if (token.sheet !== undefined && !this.isInFile(token.sheet)) return false;
      if (token.suffix) return token.suffix === "(" && this.isBuiltIn(token.word!.toUpperCase());
      if (!isName(token)) return true;
      const name = nameOf(token);
      return name !== undefined && this.meaningOf(name) !== undefined;
    };
    if (!tokens.every(isAtHand)) return undefined;

    const shape = shapeOf(tokens, {
      takes: (name, count) => {
        const { minParams, maxParams } = this.functions.getExecutor(name)!;
        return count >= minParams && (maxParams < 0 || count <= maxParams);
      },
      isRange: (token) =>
        (isName(token) ? nameOf(token)!.formulaOrRefString : token.range)?.includes(":") ?? false,
    });
    if (shape === "malformed") return undefined;
    for (const token of tokens.filter(isName)) this.usedNames.add(nameOf(token)!);
    const texts = tokens.map((token) => {
      if (variables.has(token)) return `_xlpm.${token.text}`;
      return token.suffix ? storedName(token.word!.toUpperCase()) + token.suffix : token.text;
    });
    return { text: texts.join("").trim(), isArray: shape === "array" };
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

  private isInFile(sheetName: string): boolean {
    const named = this.spreadsheet.findSheet(sheetName);
    return named !== undefined && this.sheets.includes(named);
  }

  private isBuiltIn(name: string): boolean {
    // Its text may name any sheet.
    if (name === "INDIRECT") return this.sheets.length === this.spreadsheet.book.getSheets().length;
    return !OURS.has(name) && !NOT_STORABLE.has(name) && this.functions.hasExecutor(name);
  }
}
