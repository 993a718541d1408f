import type { Value } from "../cells";
import { badInput } from "../errors";
import { listed, shown } from "../format";
import { CELL_WORDS } from "../text/table-cells";
import { type Quantity, readQuantity, splitQuantity } from "./quantity";
import { nameKey } from "./text";

/** Reads one cell that is not blank. `name` is what a message calls it. */
export interface Reader<T> {
  (name: string, cell: Value): T;
  /** The numbers that it takes, where it takes any. */
  readonly quantity?: Quantity;
}

export interface Choice<T extends string> extends Reader<T> {
  readonly words: readonly T[];
  /** The word that the cell stands for, if any. */
  readonly find: (cell: Value) => T | undefined;
}

/** `+` and `-` are words too, but a number with a sign or a decimal point is not its digits. */
function wordKey(cell: Value): string {
  return typeof cell === "number" ? String(cell) : nameKey(String(cell)) || String(cell).trim();
}

/** A reader for one of `words`, in any case and spacing. `synonyms` lists other words for each, split at spaces. */
export function choiceOf<const T extends string>(
  words: readonly T[],
  synonyms: Partial<Record<NoInfer<T>, string>> = {},
): Choice<T> {
  const byKey = new Map<string, T>();
  for (const word of words) {
    for (const spelling of [word, ...(synonyms[word]?.split(" ") ?? [])]) byKey.set(wordKey(spelling), word);
  }
  const find = (cell: Value): T | undefined => byKey.get(wordKey(cell));
  const read = (name: string, cell: Value): T => {
    const word = find(cell);
    if (word === undefined) throw badInput(`${name} is ${shown(cell)}, but it must be ${listed(words)}.`);
    return word;
  };
  return Object.assign(read, { words, find });
}

export function quantityReader(quantity: Quantity): Reader<number> {
  return Object.assign((name: string, cell: Value) => readQuantity(name, cell, quantity), { quantity });
}

/** A reader for one of the words, or a number. */
export function wordOrQuantity<T extends string>(choice: Choice<T>, quantity: Quantity): Reader<T | number> {
  const read: Reader<T | number> = (name, cell) => {
    const word = choice.find(cell);
    if (word !== undefined) return word;
    if (typeof cell === "number" || splitQuantity(String(cell))) return readQuantity(name, cell, quantity);
    throw badInput(`${name} is ${shown(cell)}, but it must be ${listed([...choice.words, "a number"])}.`);
  };
  return Object.assign(read, { quantity });
}

/** A reader for a number, or for a word that stands for one. */
export function namedQuantity(values: Readonly<Record<string, number>>, quantity: Quantity): Reader<number> {
  const readEither = wordOrQuantity(choiceOf(Object.keys(values)), quantity);
  const read: Reader<number> = (name, cell) => {
    const given = readEither(name, cell);
    return typeof given === "number" ? given : values[given]!;
  };
  return Object.assign(read, { quantity });
}

const readYesOrNo = choiceOf(["TRUE", "FALSE"], {
  TRUE: CELL_WORDS.entries("on").join(" "),
  FALSE: CELL_WORDS.entries("off").join(" "),
});

export const readFlag: Reader<boolean> = (name, cell) => readYesOrNo(name, cell) === "TRUE";

/** A reader for several values in one cell, split at commas, spaces, `+`, `/` or `|`. */
export function listOf<T>(read: Reader<T>): Reader<T[]> {
  return (name, cell) => {
    const items = typeof cell === "string" ? cell.split(/[\s,+/|]+/).filter(Boolean) : [];
    return items.length === 0 ? [read(name, cell)] : items.map((item) => read(name, item));
  };
}
