import type { IDefinedNamesServiceParam } from "@univerjs/engine-formula";
import type { Area } from "../../../taskpane/workbook/port";
import { definitionsIn } from "../../adapter/names";
import type { Spreadsheet } from "../../engine/spreadsheet";
import { nameSet, OUR_FUNCTIONS } from "../../formula/function-names";
import { cellsOfRange, type Token, tokensOf } from "../../formula/tokens";

/** What a formula reads and which kinds of function it calls, also through the defined names in it. */
export interface FormulaFacts {
  /** With their sheets' names in capitals. */
  readonly areas: readonly Area[];
  /** It reads cells that its text does not name. */
  readonly readsElsewhere: boolean;
  readonly usesOurs: boolean;
  readonly isVolatile: boolean;
  /** Sums and products, which every spreadsheet calculates alike. */
  readonly isArithmetic: boolean;
}

const VOLATILE = nameSet("NOW RAND RANDARRAY RANDBETWEEN TODAY");
const ARITHMETIC = nameSet("ABS AVERAGE FIXEDARRAY MAX MIN PI PRODUCT SQRT SUM");

/** Reads what the formulas of a workbook depend on. */
export class Precedents {
  private readonly definitions = new Map<string, IDefinedNamesServiceParam[]>();

  constructor(spreadsheet: Spreadsheet) {
    for (const definition of definitionsIn(spreadsheet)) {
      const key = definition.name.toUpperCase();
      this.definitions.set(key, [...(this.definitions.get(key) ?? []), definition]);
    }
  }

  of(formula: string, home: string): FormulaFacts {
    const tokens = this.tokensWithNames(formula.replace(/^=/, ""), new Set());
    const functions = tokens.filter(({ suffix }) => suffix === "(").map(({ word }) => word!.toUpperCase());
    return {
      areas: tokens.flatMap(({ sheet = home, range }) => {
        const cells = range && cellsOfRange(range);
        return cells ? { ...cells, sheet: sheet.toUpperCase() } : [];
      }),
      readsElsewhere: functions.includes("INDIRECT") || functions.includes("OFFSET"),
      usesOurs: functions.some((name) => OUR_FUNCTIONS.has(name)),
      isVolatile: functions.some((name) => VOLATILE.has(name)),
      isArithmetic:
        functions.every((name) => ARITHMETIC.has(name)) && !tokens.some(({ text }) => /^["&<=>]/.test(text)),
    };
  }

  private tokensWithNames(formula: string, seen: Set<string>): Token[] {
    return tokensOf(formula).flatMap((token) => {
      const key = token.word?.toUpperCase();
      if (key === undefined || seen.has(key)) return token;
      seen.add(key);
      const meanings = this.definitions.get(key)?.map(({ formulaOrRefString }) => formulaOrRefString) ?? [];
      return [token, ...meanings.flatMap((meaning) => this.tokensWithNames(meaning.replace(/^=/, ""), seen))];
    });
  }
}
