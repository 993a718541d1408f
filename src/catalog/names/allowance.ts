import { badInput } from "../../errors";

// Excel restarts an add-in that blocks for 5 s, and a line of free text takes many times as long as a calculation.

export const MOST_NAMES = 20_000;
const MOST_CHARACTERS = 400_000;

interface Allowance {
  left: number;
  readonly paidFor: Set<string>;
}

let allowances: Record<"names" | "characters", Allowance> | undefined;

export const USED_UP = badInput(
  `Not read: one formula takes at most ${MOST_NAMES} different names, and ${MOST_CHARACTERS} characters of free text. Use smaller ranges.`,
);

/** Runs one call of a function. Outside of one, there is no limit. */
export function withAllowances<T>(call: () => T): T {
  allowances = {
    names: { left: MOST_NAMES, paidFor: new Set() },
    characters: { left: MOST_CHARACTERS, paidFor: new Set() },
  };
  try {
    return call();
  } finally {
    allowances = undefined;
  }
}

/** Each text is paid for once, even where a cache has it, so that the same rows are refused every time. */
export function spend(kind: "names" | "characters", text: string, cost: number): void {
  const allowance = allowances?.[kind];
  if (!allowance || allowance.paidFor.has(text)) return;
  if ((allowance.left -= cost) < 0) throw USED_UP;
  allowance.paidFor.add(text);
}
