import type { Value } from "./value";

const LONGEST_QUOTE = 40;

/** A number for a sentence: whole from 1000 up, else four digits, and no separators to misread. */
export function numberText(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e10) return value.toExponential(2);
  return String(size >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

/** A number and its unit, if it has one. */
export function withUnit(value: number, unit: string): string {
  return unit === "" || unit === "°" ? numberText(value) + unit : `${numberText(value)} ${unit}`;
}

/** A user's value as a message repeats it. */
export function shown(value: Value): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number") return String(Number(value.toPrecision(10)));
  return `"${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
}

/** A number for a formula. Excel keeps 15 digits of it, and cuts off the rest without rounding. */
export function numberLiteral(value: number): string {
  return String(Number(value.toPrecision(15))).toUpperCase();
}

/** `2,000,000` */
export function counted(count: number): string {
  return count.toLocaleString("en-US");
}

export function capitalized(text: string): string {
  return text[0]!.toUpperCase() + text.slice(1);
}

/** `a, b or c` */
export function listed(items: readonly string[], conjunction: "or" | "and" = "or"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** The first items that fit into `room` characters, and a count of the rest. */
export function listedWithin(items: readonly string[], room: number): string {
  let count = items.length;
  while (count > 1 && items.slice(0, count).join(", ").length > room) count--;
  const rest = items.length - count;
  return items.slice(0, count).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** The tokens that are given, with spaces between. */
export function words(...tokens: (Value | undefined)[]): string {
  return tokens.filter(Boolean).join(" ");
}
