import type { Worksheet } from "@univerjs/core";
import { FormulaDataModel, type IDefinedNamesServiceParam, IFunctionService } from "@univerjs/engine-formula";
import { ScrewSheetError } from "../../../../src/errors";
import { absolute, rangeAddress } from "../../../../taskpane/workbook/address";
import type { Rectangle } from "../../../../taskpane/workbook/content";
import { definitionsIn } from "../../../adapter/names";
import { toArea } from "../../../adapter/ranges";
import { FIXEDARRAY, spelledOut } from "../../../formula/array-operators";
import type { Spreadsheet } from "../../../engine/spreadsheet";
import { cellsOfRange, type FormulaPart, partText, type Token, tokensOf } from "../../../formula/tokens";
import { functionOf, termsOf, textOf } from "../../../formula/terms";
import { givesArray, type NameResolver, withIntersections } from "../../../formula/intersection";
import { isWithinLimits } from "./formula-limits";
import { shapeOf } from "./formula-shape";
import { NOT_STORABLE, OUR_FUNCTIONS, storedName } from "../../../formula/function-names";
import { variablesIn } from "./let";

interface StoredFormula {
  /** Without its leading `=`. */
  readonly text: string;
  readonly isArray: boolean;
}

interface CellFormula extends StoredFormula {
  /** The cells that it fills now. */
  readonly cells: Rectangle;
  /** It is to spill as far as its result goes. */
  readonly isDynamic: boolean;
}

function isWord({ word, suffix }: Token): boolean {
  return word !== undefined && suffix !== "(" && !/^(true|false)$/i.test(word);
}

/** The formula with a number for each range after an `@`, to show whether anything else in it is an array. */
function withoutIntersected(formula: string): string {
  const tokens = tokensOf(formula);
  return tokens
    .map(({ text, suffix }, index) =>
      text === "@" ? "" : tokens[index - 1]?.text === "@" && !suffix ? "1" : text,
    )
    .join("");
}

/**
 * Translates formulas for a file that holds some or all of the workbook's sheets, and collects the names that they
 * use.
 */
export class FormulaWriter {
  readonly usedNames = new Set<IDefinedNamesServiceParam>();
  private readonly functions: IFunctionService;
  private readonly definitions: readonly IDefinedNamesServiceParam[];
  private readonly openNames = new Set<IDefinedNamesServiceParam>();
  private readonly openCells = new Set<string>();

  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly sheets: readonly Worksheet[],
  ) {
    this.functions = spreadsheet.injector.get(IFunctionService);
    this.definitions = definitionsIn(spreadsheet);
  }

  /** A cell's formula, or `undefined` where the file gets only its value. */
  inCell(sheet: Worksheet, row: number, column: number): CellFormula | undefined {
    const source = this.spreadsheet.formulaAt(sheet, row, column)?.replace(/^=/, "");
    const key = `${sheet.getSheetId()} ${row} ${column}`;
    if (!source || this.openCells.has(key) || this.isBlocked(sheet, row, column)) return undefined;
    const terms = termsOf(source.trim());
    const isFixed = terms.length === 1 && functionOf(terms[0]!) === FIXEDARRAY;
    const formula = isFixed ? textOf(terms[0]!.args![0]!) : source;
    const cells = this.filledBy(sheet, row, column);
    const meaningOf: NameResolver = (name) => this.named(name, sheet)?.formulaOrRefString.replace(/^=/, "");
    const mustBeArray = isFixed || cells.rowCount * cells.columnCount > 1;
    // In a plain formula Excel takes one cell of a range by itself, and every edition can read that.
    const bare = tokensOf(formula)
      .map(({ text }) => (text === "@" ? "" : text))
      .join("");
    const readsAsPlain = !mustBeArray && withIntersections(bare, meaningOf) === formula;

    this.openCells.add(key);
    const isImplicit =
      readsAsPlain && bare !== formula && !this.stored(withoutIntersected(formula), sheet)?.isArray;
    const stored = this.stored(isImplicit ? bare : formula, sheet);
    this.openCells.delete(key);
    if (!stored) return undefined;
    const isArray = !isImplicit && (stored.isArray || !readsAsPlain);
    return {
      text: stored.text,
      cells,
      isArray,
      isDynamic: !isFixed && isArray && (mustBeArray || givesArray(formula, meaningOf)),
    };
  }

  /** `undefined` where the file could not calculate it, or where Excel would call the file damaged. */
  stored(formula: string, home: Worksheet | undefined): StoredFormula | undefined {
    const text = this.withSpillReferences(formula.replace(/^=/, ""), home);
    if (text === undefined) return undefined;
    const tokens = tokensOf(spelledOut(text));
    const variables = variablesIn(tokens);
    if (!variables || !isWithinLimits(tokens)) return undefined;
    const isName = (token: Token): boolean => isWord(token) && !variables.has(token);
    const nameOf = (token: Token): IDefinedNamesServiceParam | undefined => this.named(token, home);
    const isAvailable = (token: Token): boolean => {
      if (token.sheet !== undefined && !this.isInFile(token.sheet)) return false;
      if (token.suffix) return token.suffix === "(" && this.isBuiltIn(token.word!.toUpperCase());
      if (!isName(token)) return true;
      const name = nameOf(token);
      return name !== undefined && this.meaningOf(name) !== undefined;
    };
    if (!tokens.every(isAvailable)) return undefined;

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

  /**
   * Keeps `B1#` where B1 spills in the file too. Otherwise B1 is written as fixed values, and the reference becomes
   * their range.
   */
  private withSpillReferences(formula: string, home: Worksheet | undefined): string | undefined {
    const tokens = tokensOf(formula);
    const texts = tokens.map(({ text }) => text);
    for (const [index, { text }] of tokens.entries()) {
      if (text !== "#") continue;
      const anchor = tokens[index - 1] ?? { text };
      const sheet = this.sheetOf(anchor, home);
      const { row = -1, column = -1 } = cellsOfRange(anchor.range ?? "") ?? {};
      if (
        !sheet ||
        row < 0 ||
        !this.spreadsheet.formulaAt(sheet, row, column) ||
        this.isBlocked(sheet, row, column)
      )
        return undefined;
      if (this.sheets.includes(sheet) && this.inCell(sheet, row, column)?.isDynamic) continue;
      const range = absolute(rangeAddress(this.filledBy(sheet, row, column)));
      texts.splice(index - 1, 2, partText({ sheet: anchor.sheet, range }), "");
    }
    return texts.join("");
  }

  private filledBy(sheet: Worksheet, row: number, column: number): Rectangle {
    const spills = this.spreadsheet.injector.get(FormulaDataModel).getArrayFormulaRange();
    const spill = spills[sheet.getUnitId()]?.[sheet.getSheetId()]?.[row]?.[column];
    return spill ? toArea(sheet, spill) : { row, column, rowCount: 1, columnCount: 1 };
  }

  private isBlocked(sheet: Worksheet, row: number, column: number): boolean {
    const value = this.spreadsheet.valueAt(sheet, row, column);
    return value instanceof ScrewSheetError && value.code === "#SPILL!";
  }

  private sheetOf({ sheet }: FormulaPart, home: Worksheet | undefined): Worksheet | undefined {
    return sheet === undefined ? home : this.spreadsheet.findSheet(sheet);
  }

  private named(
    part: FormulaPart,
    formulaHome: Worksheet | undefined,
  ): IDefinedNamesServiceParam | undefined {
    const { book } = this.spreadsheet;
    const [word, home] = [part.word ?? "", this.sheetOf(part, formulaHome)];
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
    return !OUR_FUNCTIONS.has(name) && !NOT_STORABLE.has(name) && this.functions.hasExecutor(name);
  }
}
