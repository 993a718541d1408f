import {
  askTerms,
  DoubtfulRow,
  isPerEnd,
  itemByTheMetre,
  MM_PER_M,
  type PriceList,
  type Term,
} from "../../../src/core";
import type { ScrewSheetError } from "../../../src/errors";
import { words } from "../../../src/format";
import type { Entry } from "../../../src/sales/inquiry/entries";
import { barsOf, plainRowLike } from "../../../src/sales/inquiry/screw-rows";
import { ordersIn } from "../../../src/sales/order/orders";
import { neededItems } from "../../../src/sales/quote/list/needed-items";
import { counted } from "../../ui/numbers";
import { priceMessage } from "../stored/prices";
import { type Problem, toPrice } from "./problem";

// What stands between a line's code and its price in the list.

/** Proposes the bars that give the metres with the least left over, and of those the longest. */
function barsForMetres({ proposal }: Entry, metres: number, barsMm: readonly number[]): Problem {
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
        proposal: proposal && { ...proposal, settings: { ...proposal.settings, scope: "screw", length } },
      },
    },
  };
}

function doubtProblem({ doubt }: DoubtfulRow, list: PriceList): Problem {
  const { item } = doubt;
  const plain = plainRowLike(doubt.text, list);
  const [text, row] = plain ? [plain.text, plain.number || plain.text] : [doubt.text, doubt.articleOrText];
  return {
    text: words(
      `Is “${text}” your price for ${item}?`,
      isPerEnd(text, item) && "It is then charged twice, for both ends.",
    ),
    fix: { kind: "name", item, row },
  };
}

/** Why the list gives no price for a line's code. */
export function pricingProblem(
  entry: Entry,
  code: string,
  refusal: ScrewSheetError,
  list: PriceList,
): Problem {
  const item = itemByTheMetre(code) ?? code;
  const [barsMm, [order]] = [barsOf(item, list), ordersIn(item)];
  const metres = parseFloat(entry.quantity.replace(",", "."));
  if (entry.inMetres && barsMm.length > 0 && metres > 0) return barsForMetres(entry, metres, barsMm);
  const doubtful =
    refusal instanceof DoubtfulRow && list.rows.find(({ number }) => number === refusal.doubt.row);
  const isTooShort = doubtful && barsMm.length > 0 && (doubtful.barMm ?? Infinity) < (order?.lengthMm ?? 0);
  if (refusal instanceof DoubtfulRow && !isTooShort) return doubtProblem(refusal, list);
  const needed = neededItems(order ? [order] : [], list).find(
    ({ isFreeUnlessListed }) => !isFreeUnlessListed,
  );
  if (!needed) return toPrice(priceMessage(refusal));
  if (needed.kind === "screw" && barsMm.length > 0)
    return toPrice(`The longest bar of ${needed.name} in the price list has ${barsMm.at(-1)} mm.`);
  return { text: `The price list has no row for ${needed.name}.`, fix: { kind: "name", item: needed.name } };
}

function lacksHand({ charge: { kind }, tier: { row } }: Term): boolean {
  return (kind === "screw" || kind === "nut") && (row.item.hand ?? row.item.parts?.hand) !== "LH";
}

/** A row that names no hand prices both. In an export it is more often the right-hand article, so we ask once. */
export function handProblem(code: string, quantity: number, list: PriceList): Problem | undefined {
  if (!list.context.isClean || ordersIn(itemByTheMetre(code) ?? code)[0]?.hand !== "LH") return undefined;
  const problems = askTerms(code, quantity, list, (terms) =>
    terms.filter(lacksHand).map(({ charge, tier: { row } }): Problem => {
      const [text, item] = [row.words.at(-1)!, words(charge.name, row.item.barMm && `x ${row.item.barMm}`)];
      return {
        text: `“${text}” names no hand. Is it your price for ${item} too?`,
        fix: { kind: "name", item, row: list.numberOf(row) || text },
      };
    }),
  );
  return problems[0];
}
