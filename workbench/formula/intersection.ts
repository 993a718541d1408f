import { argumentKind, CALCULATE_ARRAYS } from "./argument-kinds";
import { GIVE_ARRAYS, nameSet, OUR_FUNCTIONS } from "./function-names";
import { cellsOfRange, type FormulaPart } from "./tokens";
import {
  functionOf,
  hasOperator,
  type Operand,
  operandsOf,
  type Term,
  termsOf,
  termText,
  textOf,
  withOperands,
} from "./terms";

/** The formula that a defined name stands for. */
export type NameResolver = (name: FormulaPart) => string | undefined;

const OLDER_ARRAY_FUNCTIONS = nameSet("FREQUENCY GROWTH LINEST LOGEST MINVERSE MMULT TRANSPOSE TREND");
/** How many levels of defined names are followed, since they may refer to each other in a circle. */
export const DEEPEST_NAME = 16;

/** Tells which parts of a formula stand for several values. */
class ArrayFinder {
  /** `whereUnsure` is the answer for a function that may give either. */
  constructor(
    private readonly meaningOf: NameResolver,
    private readonly whereUnsure: boolean,
    private readonly depth: number = 0,
  ) {}

  areIn(terms: readonly Term[]): boolean {
    return operandsOf(terms).some((operand) => this.isOne(operand));
  }

  isOne(operand: Operand): boolean {
    const term = operand[0]!;
    if (term.text === "@") return false;
    if (operand.length > 1)
      return this.whereUnsure || operand.some(({ text }) => text === ":" || text === "#");
    if (term.args) return this.isGivenBy(functionOf(term)!, term.args);
    if (term.range) return isSeveralCells(term.range);
    const meaning = term.word && this.depth < DEEPEST_NAME && this.meaningOf(term);
    if (!meaning) return term.text.startsWith("{");
    return new ArrayFinder(this.meaningOf, this.whereUnsure, this.depth + 1).areIn(termsOf(meaning));
  }

  /** Whether a function gives several cells even where each of its values is a single one. */
  isRangeFrom(name: string, [first = [], ...others]: readonly Term[][]): boolean {
    const texts = others.map((terms) => textOf(terms).trim());
    if (name === "ROW" || name === "COLUMN") return this.areIn(first);
    if (name === "INDEX") return this.whereUnsure || texts.some((text) => text === "" || text === "0");
    if (name === "OFFSET") return this.areIn(first) || texts.slice(2).some((text) => text !== "1");
    return name === "INDIRECT" || (name === "XLOOKUP" && this.whereUnsure);
  }

  private isGivenBy(name: string, args: readonly Term[][]): boolean {
    if (GIVE_ARRAYS.has(name) || OLDER_ARRAY_FUNCTIONS.has(name) || this.isRangeFrom(name, args)) return true;
    if (argumentKind(name, 0))
      return args.some((terms, index) => argumentKind(name, index) !== "range" && this.areIn(terms));
    if (name === "SUMPRODUCT") return false;
    return this.whereUnsure || (OUR_FUNCTIONS.has(name) && args.some((terms) => this.areIn(terms)));
  }
}

function isSeveralCells(range: string): boolean {
  const cells = cellsOfRange(range);
  return cells !== undefined && cells.rowCount * cells.columnCount > 1;
}

/** Whether a formula's result could ever be more than one value. */
export function mayGiveArray(formula: string, meaningOf: NameResolver): boolean {
  return new ArrayFinder(meaningOf, true).areIn(termsOf(formula));
}

/** Whether a formula's result is an array by its very form. */
export function givesArray(formula: string, meaningOf: NameResolver): boolean {
  return new ArrayFinder(meaningOf, false).areIn(termsOf(formula));
}

/** A formula, without its `=`, that gives only its first value where it would spill. */
export function withSingleResult(formula: string, meaningOf: NameResolver): string {
  if (!givesArray(formula, meaningOf)) return formula;
  return termsOf(formula).length === 1 ? `@${formula}` : `@(${formula})`;
}

/**
 * A file's formula that is no array formula, without its `=`, as today's Excel shows it: with `@` before each range
 * that stands where one value is wanted. The arguments of a function that is not known stay as they are.
 */
export function withIntersections(formula: string, meaningOf: NameResolver): string {
  const arrays = new ArrayFinder(meaningOf, false);
  const ofTerms = (terms: readonly Term[], wantsValue: boolean): string =>
    withOperands(terms, (operand) => ofOperand(operand, wantsValue || hasOperator(terms)));

  const ofCall = (call: Term, name: string, wantsValue: boolean): string =>
    termText(call, (terms, index) => {
      const kind = argumentKind(name, index);
      // `CHOOSE({1,2},A:A,B:B)` joins its ranges.
      const isChosenByArray =
        kind === "branch" && name !== "" && call.args![0]!.some(({ text }) => text[0] === "{");
      if (!kind || isChosenByArray || (kind === "range" && CALCULATE_ARRAYS.has(name))) return textOf(terms);
      return ofTerms(terms, kind === "branch" ? wantsValue : kind === "value");
    });

  const ofOperand = (operand: Operand, wantsValue: boolean): string => {
    const term = operand[0]!;
    const name = operand.length === 1 ? functionOf(term) : undefined;
    const text = name === undefined ? textOf(operand) : ofCall(term, name, wantsValue);
    const isRange =
      name === undefined ? text[0] !== "{" && arrays.isOne(operand) : arrays.isRangeFrom(name, term.args!);
    return wantsValue && isRange ? `@${text}` : text;
  };
  return ofTerms(termsOf(formula), true);
}

/**
 * Where its condition is one value, Univer's IF hands on only one cell of a range. CHOOSE means the same, and
 * hands on all, so it takes the place of such an IF.
 */
export function withWholeBranches(formula: string, meaningOf: NameResolver): string {
  if (!/\bIF\(/i.test(formula)) return formula;
  const arrays = new ArrayFinder(meaningOf, false);
  const ofTerms = (terms: readonly Term[]): string => terms.map(ofTerm).join("");
  const ofTerm = (term: Term): string => {
    const [condition = [], ...branches] = term.args ?? [];
    if (
      functionOf(term) !== "IF" ||
      arrays.areIn(condition) ||
      !branches.some((terms) => arrays.areIn(terms))
    )
      return termText(term, ofTerms);
    const [yes, no = "FALSE"] = branches.map((terms) => ofTerms(terms).trim() || "0");
    return `CHOOSE(IF(${ofTerms(condition)},1,2),${yes},${no})`;
  };
  return ofTerms(termsOf(formula));
}
