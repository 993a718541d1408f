import type { ArrayValueObject, BaseValueObject } from "@univerjs/engine-formula";
import type { Value } from "../../../src/cells";

const LIGATURES: Readonly<Record<string, string>> = { æ: "ae", œ: "oe" };

/** What a lookup compares: numbers to 15 digits, and text without its letter case. A number never equals text. */
export function keyOf(value: Value): Value {
  if (typeof value === "number") return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  if (typeof value === "boolean") return value;
  return value
    .toLowerCase()
    .normalize("NFC")
    .replace(/[ßæœﬀ-ﬆ]/g, (letter) => LIGATURES[letter] ?? letter.toUpperCase().toLowerCase());
}

const LONG_LIST = 100;
const KINDS = ["number", "string", "boolean"];

function compare(one: Value, other: Value): number {
  if (typeof one !== typeof other) return KINDS.indexOf(typeof one) - KINDS.indexOf(typeof other);
  return typeof one === "string" ? one.localeCompare(other as string) : Number(one) - Number(other);
}

/** A binary search for the number of entries that pass the test. Those that pass must all come first. */
function leadingCount<T>(entries: readonly T[], passes: (entry: T) => boolean): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(entries[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function wildcardPattern(text: string): RegExp {
  const source = text.replace(/~[*?~]|\*+|[?\\^$.+()[\]{}|]/g, (found) => {
    if (found.startsWith("*")) return ".*";
    if (found === "?") return ".";
    return found === "~~" ? "~" : `\\${found.at(-1)}`;
  });
  return new RegExp(`^${source}$`, "s");
}

interface Entry {
  readonly key: Value;
  readonly position: number;
}

/** The numbers, the texts or the booleans of a row or column, in the order of their cells. */
interface TypedEntries {
  readonly entries: readonly Entry[];
  readonly rises: boolean;
  readonly falls: boolean;
  readonly largest: Value | undefined;
}

type End = "first" | "last";

const indexes = new WeakMap<ArrayValueObject, SearchIndex>();

/** A row or column, read once for all the lookups of a calculation. Positions count from 0. */
export class SearchIndex {
  /** Where its empty cells are. */
  empty: Partial<Record<End, number>> = {};
  private readonly entries: Entry[] = [];
  private readonly positions = new Map<Value, Record<End, number>>();
  private readonly patternPositions = new Map<string, number | undefined>();
  private readonly byType = new Map<string, TypedEntries>();
  private sortedKeys: Value[] | undefined;

  /** Within one calculation Univer hands every call the same object for a range. */
  static of(line: ArrayValueObject): SearchIndex {
    if (!indexes.has(line)) indexes.set(line, new SearchIndex(line));
    return indexes.get(line)!;
  }

  private constructor(line: ArrayValueObject) {
    line.iterator((cell: BaseValueObject | null | undefined | void, row, column) => {
      if (cell?.isNull()) this.empty = { first: this.empty.first ?? row + column, last: row + column };
      if (!cell || cell.isNull() || cell.isError()) return;
      const [key, position] = [keyOf(cell.getValue()), row + column];
      this.entries.push({ key, position });
      this.positions.set(key, { first: this.positions.get(key)?.first ?? position, last: position });
    });
  }

  equal(value: Value, end: End): number | undefined {
    return this.positions.get(keyOf(value))?.[end];
  }

  /** In text, `*` and `?` are wildcards, and `~` before one takes it as it is. */
  matching(value: Value, end: End): number | undefined {
    if (typeof value !== "string" || !/[*?]|~~/.test(value)) return this.equal(value, end);
    const search = `${end} ${value}`;
    if (!this.patternPositions.has(search)) {
      const pattern = wildcardPattern(keyOf(value) as string);
      const matches = ({ key }: Entry): boolean => typeof key === "string" && pattern.test(key);
      const entries = end === "first" ? this.entries : [...this.entries].reverse();
      this.patternPositions.set(search, entries.find(matches)?.position);
    }
    return this.patternPositions.get(search);
  }

  /** The value or else its neighbour in size, in cells of any order. */
  nearest(value: Value, side: "smaller" | "larger", end: End): number | undefined {
    const key = keyOf(value);
    if (this.positions.has(key)) return this.equal(key, end);
    const keys = (this.sortedKeys ??= [...this.positions.keys()].sort(compare));
    const below = leadingCount(keys, (other) => compare(other, key) < 0);
    const found = keys[side === "smaller" ? below - 1 : below];
    return found === undefined ? undefined : this.positions.get(found)![end];
  }

  /**
   * An approximate match: the last cell of the value's type that does not go beyond the value. It gives
   * `"unsorted"` where the cells are not in that order.
   */
  lastUpTo(value: Value, order: "rising" | "falling"): number | undefined | "unsorted" {
    const key = keyOf(value);
    const { entries, rises, falls, largest } = this.entriesOfType(typeof key);
    // MATCH(1E+99, A:A) is the usual way to find a column's last number.
    const isPastAll = largest !== undefined && compare(largest, key) < 0;
    if (order === "rising" ? !rises && !isPastAll : !falls) return "unsorted";
    const sign = order === "rising" ? 1 : -1;
    return entries[leadingCount(entries, (entry) => sign * compare(entry.key, key) <= 0) - 1]?.position;
  }

  private entriesOfType(kind: string): TypedEntries {
    let typed = this.byType.get(kind);
    if (!typed) {
      const entries = this.entries.filter(({ key }) => typeof key === kind);
      const keys = entries.map(({ key }) => key);
      const steps = keys.slice(1).map((key, index) => compare(keys[index]!, key));
      // A heading does not spoil the order of a long list of names.
      if (kind === "string" && steps.length >= LONG_LIST) steps.shift();
      typed = {
        entries,
        rises: steps.every((step) => step <= 0),
        falls: steps.every((step) => step >= 0),
        largest: keys.reduce((most, key) => (compare(key, most!) > 0 ? key : most), keys[0]),
      };
      this.byType.set(kind, typed);
    }
    return typed;
  }
}
