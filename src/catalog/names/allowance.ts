import { badInput } from "../../errors";

// Excel restarts an add-in that blocks for 5 s, and a line of free text takes many times as long as a calculation.

export const MOST_NAMES = 20_000;
const MOST_CHARACTERS = 400_000;

interface Allowance {
  left: number;
  readonly counted: Set<string>;
}

let allowances: Record<"names" | "characters", Allowance> | undefined;

export const USED_UP = badInput(
  `Not read: one formula takes at most ${MOST_NAMES} different names, and ${MOST_CHARACTERS} characters of free text. Use smaller ranges.`,
);

/** Runs one call of a function. Outside of one, there is no limit. */
export function withAllowances<T>(call: () => T): T {
  allowances = {
    names: { left: MOST_NAMES, counted: new Set() },
    characters: { left: MOST_CHARACTERS, counted: new Set() },
  };
  try {
    return call();
  } finally {
    allowances = undefined;
  }
}

/** Counts a text against the limit, once. A cached text counts too, so that the same rows are refused every time. */
export function spend(kind: "names" | "characters", text: string, cost: number): void {
  const allowance = allowances?.[kind];
  if (!allowance || allowance.counted.has(text)) return;
  if ((allowance.left -= cost) < 0) throw USED_UP;
  allowance.counted.add(text);
}
