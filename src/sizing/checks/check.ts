import type { Part } from "../../catalog/part";
import type { Wording } from "../../sentence";
import { math } from "../expression/build";
import { type Expression, type Named, namedIn } from "../expression/expression";
import type { SizingOptions } from "../options";
import type { CheckId } from "./names";

/** One limit, written once for every part and load case. It passes where demand over limit is at most 1. */
export interface Check {
  readonly id: CheckId;
  readonly unit: string;
  readonly demand: Named;
  readonly limit: Named;
  /** Whose method it is, without the numbers of a case. */
  readonly method: string;
  /** What the working should add about this part. */
  readonly remark?: (part: Part, options: SizingOptions) => Wording;
  /** What its method takes for granted, beside the defaults of its quantities. */
  readonly assumed?: (part: Part, options: SizingOptions) => Wording | false;
  /** A yes-or-no check, such as whether the nut fits. It shows a utilization only where it fails. */
  readonly isCondition?: boolean;
  /** It depends on the support unit, so with `support=any` it decides which unit is taken. */
  readonly isOfSupport?: boolean;
  /** Under a cycle it is made for each step's own load and speed, and the worst counts. */
  readonly byStep?: boolean;
  /**
   * A shortcut for the search: a simpler check whose share is never above this one's.
   * A check without a shortcut is as right, and only slower.
   */
  readonly atLeast?: Check;
  /** Another shortcut: its share is proportional to this load, and never falls as speed or span grow. */
  readonly proportionalTo?: Named;
}

export function shareOf({ demand, limit }: Check): Expression {
  return math`${demand} / ${limit}`;
}

const quantities = new WeakMap<Check, readonly Named[]>();

export function quantitiesOf(check: Check): readonly Named[] {
  if (!quantities.has(check)) quantities.set(check, namedIn(check.demand, check.limit));
  return quantities.get(check)!;
}

/** The defaults and inferences that its verdict rests on, under any load case. */
export function assumedBy(check: Check, part: Part, options: SizingOptions): Wording[] {
  return [assumedIn(quantitiesOf(check), part, options), check.assumed?.(part, options) || []].flat();
}

export function assumedIn(quantities: readonly Named[], part: Part, options: SizingOptions): Wording[] {
  return quantities.flatMap((quantity) => {
    if (quantity.kind === "figure") return quantity.assumed?.(part, options) ?? [];
    return quantity.kind === "option" && quantity.read(options) === undefined ? (quantity.assumed ?? []) : [];
  });
}
