import { type Job, type Pattern, patternOf } from "./packing";

const MOST_PATTERNS = 6000;
const MOST_STEPS = 1_000_000;
const MOST_PIECES = 8;

/**
 * The patterns that leave no offcut, those with two pieces first, then three, until there are too many.
 * Where a job can fill its bars exactly, column generation is slow to find these by itself.
 */
export function fullBars({ sizes, demand, capacity }: Job): Pattern[] {
  const pieceOfSize = new Map(sizes.map((size, piece) => [size, piece]));
  const shortest = sizes.at(-1)!;
  const found: Pattern[] = [];
  const chosen: number[] = [];
  let steps = 0;
  const isOver = (): boolean => steps > MOST_STEPS || found.length > MOST_PATTERNS;

  function extend(from: number, room: number, pieces: number): void {
    if (pieces === 1) {
      const last = pieceOfSize.get(room);
      if (last === undefined || last < from) return;
      const pattern = patternOf([...chosen, last]);
      if (pattern.every(([piece, count]) => count <= demand[piece]!)) found.push(pattern);
      else steps += 20;
      return;
    }
    for (let piece = from; piece < sizes.length && sizes[piece]! * pieces >= room && !isOver(); piece++) {
      steps++;
      if (sizes[piece]! + shortest * (pieces - 1) > room) continue;
      chosen.push(piece);
      extend(piece, room - sizes[piece]!, pieces - 1);
      chosen.pop();
    }
  }

  for (let pieces = 2; pieces <= MOST_PIECES; pieces++) {
    const complete = found.length;
    extend(0, capacity, pieces);
    if (isOver()) return found.slice(0, complete);
  }
  return found;
}
