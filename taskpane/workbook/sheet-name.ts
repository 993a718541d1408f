const LONGEST_NAME = 31;
/** Excel keeps this name for itself. */
const RESERVED_NAME = "history";

/** Cuts to a length without splitting a surrogate pair. A name must not begin or end with an apostrophe. */
function shortened(name: string, length: number): string {
  return name
    .replace(/^[' ]+/, "")
    .slice(0, length)
    .replace(/[\uD800-\uDBFF]$/, "")
    .replace(/[' ]+$/, "");
}

/** The nearest name to the wish that Excel allows and no sheet has, in any letter case: `Quote (2)`. */
export function freeSheetName(wish: string, taken: readonly string[]): string {
  const legal = wish.replace(/[\\/:]/g, "-").replace(/[?*[\]\s\p{Cc}]+/gu, " ");
  const base = shortened(legal, LONGEST_NAME) || "Sheet";
  const unavailable = new Set([RESERVED_NAME, ...taken.map((name) => name.toLowerCase())]);
  let name = base;
  for (let copy = 2; unavailable.has(name.toLowerCase()); copy++) {
    const suffix = ` (${copy})`;
    name = shortened(base, LONGEST_NAME - suffix.length) + suffix;
  }
  return name;
}
