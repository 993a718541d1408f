import { QUOTE_AN_INQUIRY } from "./quote-an-inquiry";
import { SIZE_AN_AXIS } from "./size-an-axis";
import type { WalkThrough } from "./walk-through";
import { WHAT_IF } from "./what-if";

/** After a change, run `npm run docs` and `npm run pictures`. */
export const WALK_THROUGHS: readonly WalkThrough[] = [SIZE_AN_AXIS, QUOTE_AN_INQUIRY, WHAT_IF];
