import type { Literal } from "../../../functions/help/help";

export type Call = readonly [name: string, ...args: (Literal | { readonly call: Call })[]];

/** A figure that was published, and the call that should meet it. The tests and docs/examples.md share these. */
export interface PublishedCase {
  readonly call: Call;
  /** The row to take, where the function gives a table, and its column, where that is not the second. */
  readonly row?: string;
  readonly column?: string;
  readonly printed: number;
  /** Relative. */
  readonly within: number;
  readonly remark?: string;
}

/** By the place where they are published. */
export type Cases = Readonly<Record<string, readonly PublishedCase[]>>;
