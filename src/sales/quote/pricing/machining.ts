import { noData } from "../../../errors";
import { wordsOf } from "../../../input/table";
import { EXPORT_WORDS } from "../../../text/exports";
import type { Offer } from "../list/described-rows";
import { offerOf } from "../list/price-list";
import type { PriceRow } from "../list/price-row";

export const SCREW_ENDS = ["fixedEnd", "floatingEnd"] as const;

/** The end that a row of machining is for, where its words name just one. */
export function machinedEndOf({ words }: PriceRow): (typeof SCREW_ENDS)[number] | undefined {
  const [end, other] = EXPORT_WORDS.meaningsIn(wordsOf(words.at(-1)!), SCREW_ENDS);
  return other ? undefined : (end as (typeof SCREW_ENDS)[number] | undefined);
}

const BY_END = [undefined, ...SCREW_ENDS].map((end) => offerOf((row) => machinedEndOf(row) === end));

/** The offers for each term of the machining. A list may price the fixed and the floating end apart, and both are charged. */
export function machiningOffers(offers: readonly Offer[]): (readonly Offer[])[] {
  const [whole, ...ends] = BY_END.map((ofEnd) =>
    offers.flatMap(({ rows, specificity }) => ofEnd(rows).map((offer) => ({ ...offer, specificity }))),
  );
  if (whole!.length > 0 || offers.length === 0) return [whole!];
  if (ends.every((each) => each.length > 0)) return ends;
  throw noData(
    `${offers[0]!.rows[0]!.row.place} machines only one end. Name the other end's row machining too.`,
    { reason: "one end" },
  );
}
