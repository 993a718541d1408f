const IN_BATCH = 8;

/** Compiling the batches takes as long as this many readings without them. */
const READINGS_UNBATCHED = 5000;

export type FirstMatch = <Reading>(
  text: string,
  at: number,
  read: (place: number, match: RegExpExecArray) => Reading | false,
) => Reading | undefined;

/**
 * Tries sticky patterns in turn, until `read` makes something of a match. One test rules out a whole batch of them,
 * in a fraction of the time that they take singly.
 */
export function firstMatch(patterns: readonly RegExp[]): FirstMatch {
  const batches: RegExp[] = [];
  let readings = 0;
  const batchFrom = (place: number): RegExp =>
    new RegExp(
      patterns
        .slice(place, place + IN_BATCH)
        .map(({ source }) => source)
        .join("|"),
      "y",
    );
  return (text, at, read) => {
    const isBatched = ++readings > READINGS_UNBATCHED;
    for (let place = 0; place < patterns.length; place++) {
      if (isBatched && place % IN_BATCH === 0) {
        const batch = (batches[place / IN_BATCH] ??= batchFrom(place));
        batch.lastIndex = at;
        if (!batch.test(text)) {
          place += IN_BATCH - 1;
          continue;
        }
      }
      const pattern = patterns[place]!;
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      const reading = match && read(place, match);
      if (reading) return reading;
    }
    return undefined;
  };
}
