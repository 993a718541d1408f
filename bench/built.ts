import { readFileSync } from "node:fs";
import path from "node:path";
import { runInThisContext } from "node:vm";

export const DIST = path.resolve(__dirname, "../dist");

export type Matrix = unknown[][];
export type Call = (id: string, ...matrices: (Matrix | null)[]) => Matrix;

/** The built functions.js, behind as little of Excel as it needs. */
export function loadBuiltFunctions(): Call {
  const functions = new Map<string, (...args: unknown[]) => Matrix>();
  const CustomFunctions = {
    associate: (id: string, implementation: (...args: unknown[]) => Matrix) =>
      functions.set(id, implementation),
    Error: class {
      constructor(
        readonly code: string,
        readonly message?: string,
      ) {}
    },
  };
  Object.assign(globalThis, { CustomFunctions });
  const filename = path.join(DIST, "functions.js");
  runInThisContext(readFileSync(filename, "utf8"), { filename });
  return (id, ...matrices) => functions.get(id)!(...matrices);
}

/** Values spread evenly but out of order, the same in every run. */
export function scattered(
  count: number,
  low: number,
  high: number,
  stride: number = 0.6180339887,
): number[][] {
  return Array.from({ length: count }, (_, row) => [low * (high / low) ** (((row + 1) * stride) % 1)]);
}

/** The names in a scattered order. Each cell is a string of its own, as Excel delivers them. */
export function mixed(count: number, names: readonly string[]): string[][] {
  const rows = Array.from({ length: count }, (_, row) => [names[(row * 7919) % names.length]]);
  return JSON.parse(JSON.stringify(rows)) as string[][];
}
