import { BoundedCache } from "../../cache";
import { LINES } from "../../makers";
import { type ListedLength, nearestListedLength } from "../../makers/listed-length";
import { mechanismOf, type Part } from "../part";

const known = new BoundedCache<string, ListedLength>(200);

/** The longest screw of this part's kind that any maker lists, in its diameter or else in the nearest. */
export function usualLengthOf(part: Part): ListedLength {
  const mechanism = mechanismOf(part);
  return known.get(`${mechanism} ${part.nominal_mm}`, () =>
    nearestListedLength(
      LINES.filter((line) => line.mechanism === mechanism).flatMap((line) => line.parts()),
      part.nominal_mm,
    ),
  );
}
