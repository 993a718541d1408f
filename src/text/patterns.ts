/** Finds what any of the patterns finds. */
export function either(...patterns: (RegExp | string)[]): RegExp {
  return new RegExp(patterns.map((each) => (typeof each === "string" ? each : each.source)).join("|"));
}

/** Fits a text in which both patterns are found, in either order. */
export function both(first: RegExp, second: RegExp): RegExp {
  return new RegExp(`^(?=.*(?:${first.source})).*(?:${second.source})`);
}

/** The same pattern, for finding or replacing every match. */
export function everywhere(pattern: RegExp): RegExp {
  return new RegExp(pattern, "g");
}
