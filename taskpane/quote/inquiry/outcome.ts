import { attempt, ScrewSheetError } from "../../../src/errors";
import { words } from "../../../src/format";
import { quantityReader } from "../../../src/input/choice";
import { TINY } from "../../../src/input/quantity";
import { checkOrder, checkText } from "../../../src/sales/order/check";
import { PIECE_COUNT } from "../../../src/sales/quote/money";
import { inPieces } from "../../../src/sales/quote/pricing/packs";
import type { QuoteLine } from "../../sheets/quote/quote";
import { isOnRequest } from "../../sheets/quote/wording";
import { FormReading } from "../../ui/reading";
import { moneyText, readOwnPrice } from "../amounts";
import { orderProblem } from "../../../src/sales/order/orders";
import { type Configuration, configure } from "../../../src/sales/order/configure";
import { listPrice, type StoredPrices, usableList } from "../stored/prices";
import type { Entry } from "../../../src/sales/inquiry/entries";
import { assumedChoices, unmetWishes } from "../../../src/sales/inquiry/proposal";

export const ENTRY_LABELS = { quantity: "Quantity", price: "Own unit price" };

/** What becomes of an entry, and what its reader should know. */
export interface Outcome {
  /** `undefined` where it is left out. A part that lacks something goes in as a free line in the customer's words. */
  readonly line?: QuoteLine;
  readonly configuration?: Configuration;
  readonly priceText?: string;
  /** Why the maker has it only on request. */
  readonly onRequest?: string;
  readonly assumed: readonly string[];
  /** A sentence each. */
  readonly missing: readonly string[];
  /** What the line asks for beyond its order code. The line then carries the customer's words. */
  readonly beyond: readonly string[];
  readonly errors: Partial<Record<keyof typeof ENTRY_LABELS, string>>;
}

const ANY_AMOUNT = { ...PIECE_COUNT, min: TINY, whole: false };

const NOT_APPLIED = "This is not applied to other lines. Change them where it speaks of them.";

function positionOf({ position }: Entry): string | number | undefined {
  return position !== undefined && /^\d+$/.test(position) ? Number(position) : position;
}

/** Packs become pieces by the list's pack size. Without one the line has no quantity until the user gives it. */
function unpacked(
  count: number | undefined,
  pack: string | undefined,
  code: string | undefined,
  prices: StoredPrices | undefined,
): { quantity?: number; packAssumption?: string; packDoubt?: string } {
  if (count === undefined || pack === undefined) return { quantity: count };
  const counted = attempt(() => inPieces({ count, pack }, code ?? "", usableList(prices)));
  if (counted instanceof ScrewSheetError)
    return {
      packDoubt: `the number of pieces: the price list does not say how many are in "${count} ${pack}"`,
    };
  const { pieces, working } = counted;
  return {
    quantity: pieces,
    packAssumption: working && `${working} as ${pieces} pieces, by the list's pack size`,
  };
}

export function outcomeOf(entry: Entry, prices: StoredPrices | undefined): Outcome {
  const { kind, text, proposal, item, refusal, doubt } = entry;
  if (kind === "skipped" || kind === "remark" || text.trim() === "") {
    const line =
      kind === "remark" && text.trim() ? { description: text.trim().replace(/:$/, "") } : undefined;
    return {
      line,
      assumed: [],
      missing: line && entry.isForOthers ? [NOT_APPLIED] : [],
      beyond: [],
      errors: {},
    };
  }
  const isPart = kind === "part" && proposal !== undefined;
  const configuration = isPart ? configure(proposal.part, proposal.settings) : undefined;
  const problem = configuration && orderProblem(configuration.code);
  const isOrderable = isPart && problem === undefined;
  const code = isOrderable ? String(configuration!.code) : kind === "free" ? item : undefined;

  const check = isOrderable ? checkOrder(code!) : undefined;
  const form = new FormReading(entry, (name: keyof typeof ENTRY_LABELS) => ENTRY_LABELS[name]);
  const count = form.optional("quantity", quantityReader(code === undefined ? ANY_AMOUNT : PIECE_COUNT));
  // A line that the list does not price may be sold by the pack, and then says so.
  const ownPack = code === undefined && !isPart ? entry.pack : undefined;
  const { quantity, packAssumption, packDoubt } = unpacked(
    count,
    ownPack ? undefined : entry.pack,
    code,
    prices,
  );
  const price = form.optional("price", (name, cell) =>
    isOnRequest(String(cell).trim()) ? String(cell).trim() : readOwnPrice(name, cell),
  );
  const listed =
    price === undefined && code !== undefined && prices ? listPrice(code, quantity ?? 1, prices) : undefined;
  const beyond = isOrderable ? [...unmetWishes(proposal, configuration!), ...proposal.unread] : [];
  const isSameText = code === undefined || isOrderable || code === text;
  return {
    // Without a quantity the sheet would take a free line for a remark, so a 0 holds up the total.
    line: {
      position: positionOf(entry),
      code,
      description: isOrderable || (isSameText && code) ? undefined : words(ownPack, text.trim()),
      quantity: quantity ?? 0,
      price,
      wishes: beyond.length > 0 ? text.trim() : undefined,
    },
    configuration,
    priceText:
      typeof price === "number"
        ? moneyText(price)
        : (price ??
          (listed?.price === undefined
            ? undefined
            : words(moneyText(listed.price), usableList(prices)?.currency ?? prices?.statedCurrency))),
    onRequest: check?.verdict === "On request" ? checkText(check) : undefined,
    assumed: [
      ...entry.assumptions,
      ...(packAssumption ? [packAssumption] : []),
      ...(isPart ? [...proposal.assumptions, ...assumedChoices(proposal, configuration!)] : []),
      ...(isSameText ? [] : [`the listed item "${code}"`]),
    ],
    missing: [
      quantity === undefined && `Give ${packDoubt ?? doubt ?? "the quantity"}.`,
      !isPart &&
        price === undefined &&
        code === undefined &&
        (refusal ?? (kind === "part" && "This names no screw or nut of the catalog.")),
      configuration?.length === "" ? "Give the length, or order the nut alone." : problem,
      listed?.price === undefined && listed?.text,
      !isPart && price === undefined && code === undefined && 'Give its price, or "on request".',
    ].filter((sentence) => typeof sentence === "string"),
    beyond,
    errors: form.errors,
  };
}
