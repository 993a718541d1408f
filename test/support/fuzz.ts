import fc from "fast-check";

/** Seeded, so that a failure repeats. */
export function holds(property, numRuns = 200) {
  fc.assert(property, { seed: 2904, numRuns });
}

export function between(min, max) {
  return fc.integer({ min: 0, max: 1e6 }).map((step) => min * (max / min) ** (step / 1e6));
}

/** Text glued together from pieces that mean something to a parser, and some that do not. */
export function soup(...pieces) {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces, " ", "__proto__"), weight: 6 },
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  return fc.array(piece, { maxLength: 9 }).map((parts) => parts.join(""));
}
