import {
  askTerms,
  DoubtfulRow,
  machinedEndOf,
  SCREW_ENDS,
  isNamed,
  MACHINED_ENDS,
  isPerEnd,
  itemByTheMetre,
  MM_PER_M,
  type PriceList,
  type Term,
} from "../../../src/core";
import type { ScrewSheetError } from "../../../src/errors";
import { listed, words } from "../../../src/format";
import type { Entry } from "../../../src/sales/inquiry/entries";
import { barsOf } from "../../../src/sales/inquiry/listed/bars";
import { ordersIn } from "../../../src/sales/order/orders";
import { neededItems } from "../../../src/sales/quote/list/needed-items";
import type { PriceRow } from "../../../src/sales/quote/list/price-row";
import { LETTER_WORDS } from "../../../src/text/letters";
import { normalize } from "../../../src/text/normalize";
import { counted } from "../../ui/numbers";
import { priceMessage } from "../stored/prices";
import { type Problem, toEdit, toPrice } from "./problem";

// What stands between a line's code and its price in the list.

const LONGEST = new RegExp(String.raw`\b${LETTER_WORDS.pattern("longest")}\.? (\d{3,5}) ?mm\b`);

/** Proposes the bars that give the metres with the least left over, and of those the longest. */
function barsForMetres({ proposal, bars }: Entry, metres: number, barsMm: readonly number[]): Problem {
  const countOf = (barMm: number): number => Math.ceil((metres * MM_PER_M) / barMm);
  const barMm = barsMm.reduce((best, each) => (countOf(each) * each <= countOf(best) * best ? each : best));
  const length = String(barMm);
  return {
    text: "The price list has this in bars, and not by the metre.",
    fix: {
      kind: "change",
      label: `Take ${counted(countOf(barMm), "bar")} of ${barMm} mm`,
      changes: {
        inMetres: false,
        quantity: String(countOf(barMm)),
        length,
        ...(bars && { picked: bars.find(({ row }) => row.barMm === barMm) }),
        proposal: proposal && { ...proposal, settings: { ...proposal.settings, scope: "screw", length } },
      },
    },
  };
}

function onRequest(text: string): Problem {
  return { text, fix: { kind: "change", label: "Quote it on request", changes: { price: "on request" } } };
}

function nameProblem(item: string, rows: readonly PriceRow[], list: PriceList): Problem {
  const texts = rows.map(({ words: own }) => own.at(-1)!);
  const quoted = listed(
    texts.map((text) => `“${text}”`),
    "and",
  );
  return {
    text: words(
      rows.length > 1
        ? `Are ${quoted} together your price for ${item}?`
        : `Is ${quoted} your price for ${item}?`,
      isPerEnd(texts[0]!, item) && "It is then charged twice, for both ends.",
    ),
    fix: { kind: "name", item, rows: rows.map((row, at) => list.numberOf(row) || texts[at]!) },
  };
}

/** The rows that may price the machining: one for both ends, or else one for each. A price of 0 is no offer. */
function machiningRows(list: PriceList): PriceRow[] {
  const named = list.rows.filter(({ item }) => item.kind === MACHINED_ENDS.kind);
  const rows = [...named, ...list.nearMisses.ofExtra(MACHINED_ENDS.kind)].filter(
    (row) => row.row.value("price") !== 0 && !row.itemWords,
  );
  const ends = SCREW_ENDS.flatMap((end) => rows.find((row) => machinedEndOf(row) === end) ?? []);
  const whole = rows.find((row) => !machinedEndOf(row) && isNamed(row.item));
  return whole ? [whole] : ends.length === SCREW_ENDS.length ? ends : [];
}

/** Why the list gives no price for a line's code. */
export function pricingProblem(
  entry: Entry,
  code: string,
  refusal: ScrewSheetError,
  list: PriceList,
): Problem {
  const item = itemByTheMetre(code) ?? code;
  const [order] = ordersIn(item);
  const barsMm = entry.bars?.map(({ row }) => row.barMm!).sort((a, b) => a - b) ?? barsOf(item, list);
  const metres = parseFloat(entry.quantity.replace(",", "."));
  if (entry.inMetres && barsMm.length > 0 && metres > 0) return barsForMetres(entry, metres, barsMm);
  const doubt = refusal instanceof DoubtfulRow ? refusal.doubt : undefined;
  const needed = neededItems(order ? [order] : [], list).find(
    ({ isFreeUnlessListed }) => !isFreeUnlessListed,
  );
  if ((doubt?.item ?? needed?.name) === MACHINED_ENDS.name || refusal.reason === "one end") {
    const rows = machiningRows(list);
    if (rows.length > 0) return nameProblem(MACHINED_ENDS.name, rows, list);
  }
  const doubtful = doubt && list.rows.find(({ number }) => number === doubt.row);
  const isTooShort = barsMm.length > 0 && (doubtful?.barMm ?? Infinity) < (order?.lengthMm ?? 0);
  if (doubt && doubtful && !isTooShort && !machinedEndOf(doubtful))
    return nameProblem(doubt.item, [doubtful], list);
  if (!needed)
    return refusal.reason === "blank price" && list.context.isClean
      ? onRequest("The price list gives no price for this.")
      : toPrice(priceMessage(refusal));
  if (needed.kind === "screw" && barsMm.length > 0)
    return toPrice(`The longest bar of ${needed.name} in the price list has ${barsMm.at(-1)} mm.`);
  return { text: `The price list has no row for ${needed.name}.`, fix: { kind: "name", item: needed.name } };
}

/** A row that names no hand prices both. In an export it is more often the right-hand article, so we ask once. */
function handProblem({ charge, tier: { row } }: Term, text: string, list: PriceList): Problem | undefined {
  if (!["screw", "nut"].includes(charge.kind) || (row.item.hand ?? row.item.parts?.hand) === "LH")
    return undefined;
  const item = words(charge.name, row.item.barMm && `x ${row.item.barMm}`);
  return {
    text: `“${text}” names no hand. Is it your price for ${item} too?`,
    fix: { kind: "name", item, rows: [list.numberOf(row) || text] },
  };
}

/** What speaks against a row of an export that prices the line. A price of 0 mostly means "on request". */
export function rowProblem(code: string, quantity: number, list: PriceList): Problem | undefined {
  const isLeftHand = ordersIn(itemByTheMetre(code) ?? code)[0]?.hand === "LH";
  const problemOf = (term: Term): Problem | undefined => {
    const { charge, amount, demand, tier } = term;
    const text = tier.row.words.at(-1)!;
    const longestMm = Number(LONGEST.exec(normalize(text))?.[1]);
    if (amount.eq(0) && (charge.kind === "whole" || charge === MACHINED_ENDS))
      return onRequest(`The price list has a price of 0 for “${text}”.`);
    if (demand.lengthMm! > longestMm)
      return toEdit(`The price list has it only up to ${longestMm} mm.`, "Change the length");
    return isLeftHand ? handProblem(term, text, list) : undefined;
  };
  if (!list.context.isClean) return undefined;
  // The parts that a short code fits have one price, so the first of them serves.
  let problem: Problem | undefined;
  askTerms(code, quantity, list, (terms) => void (problem ??= terms.map(problemOf).find(Boolean)));
  return problem;
}
