import type { Value } from "../../src/cells";
import { numberText } from "../../src/format";

/** Thousands are set off by a narrow space, which no locale takes for a decimal mark. */
function grouped(digits: string): string {
  return /^-?\d{5,}$/.test(digits) ? digits.replace(/\B(?=(?:\d{3})+$)/g, "\u202f") : digits;
}

/** A calculated figure for the pane, to about four digits. */
export function rounded(value: number): string {
  return grouped(numberText(value));
}

/** A catalog value for the pane, with every printed digit. */
export function displayed(value: Value | undefined): string {
  if (value === undefined || value === "") return "–";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string") return value;
  return Number(value.toFixed(3)) === value ? grouped(String(value)) : rounded(value);
}

/** A check that fails never reads 100 %. */
export function percent(share: number): string {
  return `${rounded(Math.max(Math.round(share * 100), share > 1 ? 101 : 0))}\u00a0%`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A starting value for a field. Three decimals could be read as thousands. */
export function typed(value: number): string {
  return String(Number(value.toFixed(2)) || value);
}
