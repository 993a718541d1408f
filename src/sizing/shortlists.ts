import type { Mounting } from "../mechanics/shaft";
import { type CheckedPart, nearestOf } from "./checked-part";
import type { LoadCase } from "./load-case";
import type { SizingOptions } from "./options";

/** Beyond what any argument admits, on both sides. */
const [LEAST, MOST] = [2 ** -32, 2 ** 32];
/** Making a shortlist costs about as much as this many searches, so it waits until it has been missed so often. */
const VISITS_TO_SHORTLIST = 3;
/** A shortlist this short is not worth dividing. */
const SHORT = 3;
/** Bounds the memory, counting each part on each shortlist. */
const MOST_ENTRIES = 1_000_000;
const ENTRIES_PER_BOX = 50;

/** The load cases between two corners, with the parts that can come first or nearest in any of them. */
interface Box {
  readonly lightest: LoadCase;
  readonly middle: LoadCase;
  readonly heaviest: LoadCase;
  readonly parts: readonly CheckedPart[];
  /** The eight boxes on either side of the middle. One that is not made yet is the count of its visits. */
  readonly inner: (Box | number)[];
}

function boxOf(lightest: LoadCase, heaviest: LoadCase, parts: readonly CheckedPart[]): Box {
  const middle = {
    loadN: Math.sqrt(lightest.loadN * heaviest.loadN),
    speedMmS: Math.sqrt(lightest.speedMmS * heaviest.speedMmS),
    spanMm: Math.sqrt(lightest.spanMm * heaviest.spanMm),
    mounting: lightest.mounting,
  };
  return { lightest, middle, heaviest, parts, inner: [0, 0, 0, 0, 0, 0, 0, 0] };
}

/** A bit each for load, speed and span, set where it is above the middle. */
function sideOf({ loadN, speedMmS, spanMm }: LoadCase, middle: LoadCase): number {
  return (
    (loadN > middle.loadN ? 1 : 0) + (speedMmS > middle.speedMmS ? 2 : 0) + (spanMm > middle.spanMm ? 4 : 0)
  );
}

function cornerOf(side: number, low: LoadCase, high: LoadCase): LoadCase {
  return {
    loadN: (side & 1 ? high : low).loadN,
    speedMmS: (side & 2 ? high : low).speedMmS,
    spanMm: (side & 4 ? high : low).spanMm,
    mounting: low.mounting,
  };
}

/**
 * Spares bulk sizing most of its checks. Each check is at its easiest and its hardest in a box's two corners, so those
 * tell which parts matter inside it. Boxes are divided where load cases crowd; a single case searches all parts.
 */
export class Shortlists {
  private readonly outermost: Partial<Record<Mounting, Box>> = {};
  private entries = 0;

  constructor(
    private readonly parts: readonly CheckedPart[],
    private readonly options: SizingOptions,
  ) {}

  /** In the parts' own order. It has the first part that passes, or where none does the nearest. */
  for(loadCase: LoadCase): readonly CheckedPart[] {
    const { mounting } = loadCase;
    const all = (size: number): LoadCase => ({ loadN: size, speedMmS: size, spanMm: size, mounting });
    let box = (this.outermost[mounting] ??= boxOf(all(LEAST), all(MOST), this.parts));
    while (box.parts.length > SHORT) {
      const side = sideOf(loadCase, box.middle);
      const inner = box.inner[side]!;
      if (typeof inner === "object") {
        box = inner;
        continue;
      }
      if (inner < VISITS_TO_SHORTLIST) box.inner[side] = inner + 1;
      else if (this.mayDivide(box)) return (box.inner[side] = this.innerBox(box, side)).parts;
      break;
    }
    return box.parts;
  }

  /** Parts that tie never drop out, however small the box. */
  private mayDivide({ lightest, heaviest }: Box): boolean {
    return this.entries < MOST_ENTRIES && heaviest.loadN > 1.05 * lightest.loadN;
  }

  private innerBox(outer: Box, side: number): Box {
    const lightest = cornerOf(side, outer.lightest, outer.middle);
    const heaviest = cornerOf(side, outer.middle, outer.heaviest);
    const parts = this.shortlist(outer.parts, lightest, heaviest);
    this.entries += ENTRIES_PER_BOX + parts.length;
    return boxOf(lightest, heaviest, parts);
  }

  private shortlist(parts: readonly CheckedPart[], lightest: LoadCase, heaviest: LoadCase): CheckedPart[] {
    const { options } = this;
    const mayMeet = (bound: number) => (part: CheckedPart) =>
      !part.exceedsInBoth(bound, lightest, heaviest, options);
    const sure = parts.findIndex((part) => part.passes(heaviest, options) && part.passes(lightest, options));
    if (sure >= 0) return parts.slice(0, sure + 1).filter(mayMeet(1));

    const nearest = nearestOf(parts, heaviest, options);
    const worst = [lightest, heaviest].map((corner) => nearest?.utilizationUpTo(Infinity, corner, options));
    return parts.filter(mayMeet(Math.max(1, worst[0] ?? Infinity, worst[1] ?? Infinity)));
  }
}
