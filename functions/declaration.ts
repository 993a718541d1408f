import type { Part } from "../src/catalog/part";
import type { Grid, Value } from "../src/cells";
import type { ScrewSheetError } from "../src/errors";
import type { Option } from "../src/input/options";
import type { HostGrid } from "./runner/host-cell";

interface ArgumentBase {
  /** As messages name it: `speed`. */
  readonly name: string;
  /** With its unit, as a tooltip shows it: `speed_mm_s`. */
  readonly label: string;
  readonly unit?: string;
  /** What is allowed, in words: `above 0`. */
  readonly allowed?: string;
  /** The usual words, where the argument is a choice. */
  readonly choices?: readonly string[];
  /** What a blank stands for, in words. An argument without it is required. */
  readonly whenBlank?: string;
}

/** An argument that takes one value for each result, so a range of them spills. */
export interface CellArgument<T> extends ArgumentBase {
  readonly kind: "cell";
  /** `part` is the part that the function's first argument names, if it names one. */
  readonly read: (cell: Value | null, part: Part | undefined) => T;
  /** The parts that a cell names, or `undefined` where it holds a plain number. Set where a part is accepted. */
  readonly partsOf?: (cell: Value) => readonly Part[] | undefined;
  /** Whether `read` looks at its `part`. */
  readonly readsPart?: boolean;
  /** Numbers in this closed range are read as themselves, so the runner need not call `read`. */
  readonly plainRange?: readonly [min: number, max: number];
}

/** An argument that takes a whole table. */
export interface TableArgument<T> extends ArgumentBase {
  readonly kind: "table";
  /** Set where the table holds named options. */
  readonly options?: Readonly<Record<string, Option>>;
  /** `grid` is `undefined` where the argument is left out or wholly blank. */
  readonly read: (grid: Grid | undefined) => T;
  /** An earlier reading of the same cells, which saves checking them again. */
  readonly known?: (grid: HostGrid) => T | undefined;
}

export type Argument<T = unknown> = CellArgument<T> | TableArgument<T>;

export type Result = Value | ScrewSheetError;

export interface Declaration {
  /** The name in a formula: `SPEEDY.FPER`. */
  readonly name: string;
  readonly args: readonly Argument[];
  /** A table function takes single values in its cell arguments and returns rows. */
  readonly returnsTable: boolean;
  /** The most results that one call may give, where the work for each is large. */
  readonly mostResults?: number;
  readonly calculate: (...values: unknown[]) => Result | Result[][];
}

type ValuesOf<Args extends readonly Argument[]> = {
  -readonly [K in keyof Args]: ReturnType<Args[K]["read"]>;
};

interface Definition<Args extends readonly Argument[], Returned> {
  readonly name: string;
  readonly args: Args;
  readonly mostResults?: number;
  readonly calculate: (...values: ValuesOf<Args>) => Returned;
}

/** Declares a function that gives one value, and spills where it is given ranges. */
export function valueFunction<const Args extends readonly Argument[]>(
  definition: Definition<Args, Result>,
): Declaration {
  return { ...definition, returnsTable: false, calculate: definition.calculate as Declaration["calculate"] };
}

/** Declares a function that gives a table. */
export function tableFunction<const Args extends readonly Argument[]>(
  definition: Definition<Args, Result[][]>,
): Declaration {
  return { ...definition, returnsTable: true, calculate: definition.calculate as Declaration["calculate"] };
}

/** Workbooks store this id, so it never changes. */
export function functionId(declaration: Declaration): string {
  return declaration.name.replace(".", "_");
}

/** An argument of a call: a range, or `null` where it is left out. */
export type CallArgument = HostGrid | null;
