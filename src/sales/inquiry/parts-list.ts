import type { PriceList } from "../quote/list/price-list";
import { EMPTY_ENTRY, type Entry } from "./entries";
import { meaningOf } from "./read-meaning";

export interface ListedPart {
  readonly quantity: number;
  readonly kind: string;
  readonly name: string;
  readonly remark?: string;
  /** What its line in a quote says beside the name. */
  readonly wishes?: readonly string[];
  /** Whether the order code stands for it. */
  readonly isInCode: boolean;
  /** Its name is only that of what it must fit, so no price list has it. */
  readonly isToChoose?: boolean;
}

/** What to buy for an axis. */
export interface PartsList {
  /** The screw comes first. */
  readonly parts: readonly ListedPart[];
  /** The screw at its overall length with machined ends, and its nut. An own part has none. */
  readonly code?: string;
  /** What the drawing asks for and the code has no place for, such as a class or a preload. */
  readonly beyondCode: readonly string[];
}

/** The order code with its wishes, without which it orders something else. */
export function orderText({ code, beyondCode }: PartsList): string | undefined {
  return code && [code, ...beyondCode].join(", ");
}

/** The quote asks for the price of each wish. */
function codeEntry(code: string, count: number, wishes: readonly string[]): Entry {
  const text = [code, ...wishes].join(", ");
  const entry = { ...EMPTY_ENTRY, written: text, text, quantity: String(count) };
  const { proposal, refusal } = meaningOf(code, undefined);
  if (!proposal || refusal) return { ...entry, refusal };
  return { ...entry, kind: "part", proposal: { ...proposal, unread: wishes } };
}

function freeEntry(
  { quantity, kind, name, isToChoose, wishes = [] }: ListedPart,
  list: PriceList | undefined,
): Entry {
  const text = [`${kind} ${name}`, ...wishes].join(", ");
  const meanings = isToChoose ? [] : [name, text].map((words) => meaningOf(words, list));
  const { item, itemText, guesses } = meanings.find((meaning) => meaning.item) ?? meanings[0] ?? {};
  return { ...EMPTY_ENTRY, written: text, text, quantity: String(quantity), item, itemText, guesses };
}

/** The lines of a quote for the parts: the order code, and a free line for each part beside it. */
export function entriesOfParts({ parts, code, beyondCode }: PartsList, list: PriceList | undefined): Entry[] {
  return [
    ...(code === undefined ? [] : [codeEntry(code, parts[0]!.quantity, beyondCode)]),
    ...parts.filter(({ isInCode }) => !isInCode).map((part) => freeEntry(part, list)),
  ];
}
