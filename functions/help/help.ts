import type { Value } from "../../src/cells";

/** An argument as a formula writes it: a value, an array constant, or `null` for one left out. */
export type Literal = Value | null | readonly (readonly Value[])[];

export interface Example {
  readonly args: readonly Literal[];
  /** A number is right to the digits given. For a table, its top left corner. */
  readonly result: Value | readonly (readonly Value[])[];
}

export interface Help {
  /** One line, at most 128 characters. */
  readonly summary: string;
  /** What each argument means, by its name. */
  readonly args: Readonly<Record<string, string>>;
  /** What comes back, with its unit. */
  readonly returns: string;
  /** The equation, or the method in a sentence or two. */
  readonly formula: string;
  /** Where the method holds, and what is assumed or inferred. */
  readonly limits: string;
  readonly source: string;
  /** Other words that people search for. */
  readonly keywords?: string;
  readonly example: Example;
}

export type HelpByName = Readonly<Record<string, Help>>;
