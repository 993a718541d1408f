import { inPieces, PIECE_COUNT } from "../../../src/core";
import { attempt, badInput, ScrewSheetError } from "../../../src/errors";
import { listed, words } from "../../../src/format";
import { quantityReader, type Reader } from "../../../src/input/choice";
import { LENGTH } from "../../../src/input/quantities";
import { TINY } from "../../../src/input/quantity";
import type { Entry } from "../../../src/sales/inquiry/entries";
import type { Configuration } from "../../../src/sales/order/configure";
import type { QuoteLine } from "../../sheets/quote/quote";
import { isOnRequest } from "../../sheets/quote/wording";
import { FormReading } from "../../ui/reading";
import { moneyText, readOwnPrice } from "../amounts";
import { listPrice, type StoredPrices, usableList } from "../stored/prices";
import { goodsOf, isCutToLength, isUnknown } from "./goods";
import { pricingProblem, rowProblem } from "./list-problems";
import { differenceText, type Problem, toEdit, toPrice, unknownItemProblem } from "./problem";

export const ENTRY_LABELS = { quantity: "Quantity", price: "Own unit price", length: "Length" };

/** What becomes of an entry, and what its reader should know. */
export interface Outcome {
  /** `undefined` where it is left out. A part that lacks something goes in as a free line in the customer's words. */
  readonly line?: QuoteLine;
  /** The same item in the other quantities that the customer asks about. */
  readonly alternatives: readonly QuoteLine[];
  readonly title?: string;
  readonly configuration?: Configuration;
  /** The unit prices of the line and of its alternatives. */
  readonly priceTexts: readonly (string | undefined)[];
  /** Why the maker has it only on request. */
  readonly onRequest?: string;
  readonly assumed: readonly string[];
  /** In the order in which they are to be settled. */
  readonly problems: readonly Problem[];
  readonly errors: Partial<Record<keyof typeof ENTRY_LABELS, string>>;
}

const ANY_AMOUNT = { ...PIECE_COUNT, min: TINY, whole: false };
const MOST_QUANTITIES = 10;

const NOT_APPLIED = toEdit("This may be meant for other lines, and is not applied to them.", "Change");

const ONE_END = toPrice("The line asks for one machined end, and this price is for all of the machining.");

/** Words that we do not know are mostly only courtesy, so one click drops them. */
function beyondProblem(beyond: readonly string[]): Problem {
  const text = `The price does not include ${listed(beyond, "and")}.`;
  return beyond.every(isUnknown)
    ? { text, fix: { kind: "change", label: "Ignore these words", changes: { ignoresUnknown: true } } }
    : toPrice(text);
}

function wholeMetresProblem({ quantity }: Entry): Problem | undefined {
  const whole = String(Math.ceil(Number(quantity.replace(",", "."))));
  if (!/^\d+[.,]\d\d?$/.test(quantity)) return undefined;
  return {
    text: `The line asks for ${quantity} m, but metres are quoted whole.`,
    fix: { kind: "change", label: `Take ${whole} m`, changes: { quantity: whole } },
  };
}

function positionOf({ position }: Entry): string | number | undefined {
  return position !== undefined && /^\d+$/.test(position) ? Number(position) : position;
}

/** Reads `10` or `10/25/50`. */
function quantitiesReader(isWhole: boolean): Reader<number[]> {
  const read = quantityReader(isWhole ? PIECE_COUNT : ANY_AMOUNT);
  return (name, cell) => {
    const texts = String(cell)
      .split("/")
      .filter((text) => text.trim());
    if (texts.length > MOST_QUANTITIES) throw badInput(`Give at most ${MOST_QUANTITIES} quantities.`);
    return texts.map((text) => read(name, text));
  };
}

/** Packs become pieces by the list's pack size. Without one the line has no quantity until the user gives it. */
function unpacked(
  counts: readonly number[],
  pack: string | undefined,
  code: string | undefined,
  prices: StoredPrices | undefined,
): { quantities: readonly number[]; packAssumption?: string; packDoubt?: string } {
  if (counts.length === 0 || pack === undefined) return { quantities: counts };
  const counted = attempt(() =>
    counts.map((count) => inPieces({ count, pack }, code ?? "", usableList(prices))),
  );
  if (counted instanceof ScrewSheetError)
    return {
      quantities: [],
      packDoubt: `the number of pieces: the price list does not say how many are in "${counts[0]} ${pack}"`,
    };
  const { pieces, working } = counted[0]!;
  return {
    quantities: counted.map((each) => each.pieces),
    packAssumption: working && `${working} as ${pieces} pieces, by the list's pack size`,
  };
}

function remarkOutcome({ kind, text, isForOthers }: Entry): Outcome {
  const line = kind === "remark" && text.trim() ? { description: text.trim().replace(/:$/, "") } : undefined;
  const problems = line && isForOthers ? [NOT_APPLIED] : [];
  return { line, alternatives: [], priceTexts: [], assumed: [], problems, errors: {} };
}

export function outcomeOf(entry: Entry, prices: StoredPrices | undefined): Outcome {
  const { kind, text, doubt, inMetres, differences = [] } = entry;
  if (kind === "skipped" || kind === "remark" || (text.trim() === "" && !entry.item && !entry.proposal))
    return remarkOutcome(entry);
  const list = usableList(prices);
  const form = new FormReading(
    { ...entry, length: entry.length ?? "" },
    (name: keyof typeof ENTRY_LABELS) => ENTRY_LABELS[name],
  );
  const lengthMm = isCutToLength(entry) ? form.optional("length", quantityReader(LENGTH)) : undefined;
  const goods = goodsOf(entry, list, lengthMm);
  const { code, beyond } = goods;
  const counts = form.optional("quantity", quantitiesReader(code !== undefined)) ?? [];
  const price = form.optional("price", (name, cell) =>
    isOnRequest(String(cell).trim()) ? String(cell).trim() : readOwnPrice(name, cell),
  );
  // A line that the list does not price may be sold by the pack, and then says so.
  const isOwnPack = code === undefined && kind === "free";
  const { quantities, packAssumption, packDoubt } = unpacked(
    counts,
    isOwnPack ? undefined : entry.pack,
    code,
    prices,
  );
  // Without a quantity the sheet would take a free line for a remark, so a 0 holds up the total.
  const [quantity = 0, ...others] = quantities;
  const listedPrices = [quantity || 1, ...others].map((each) =>
    price === undefined && code !== undefined && list ? listPrice(code, each, prices) : undefined,
  );
  const refusal = listedPrices.find((each) => each?.refusal)?.refusal;
  const line: QuoteLine = {
    position: positionOf(entry),
    code,
    description: goods.description && words(isOwnPack && entry.pack, goods.description),
    quantity,
    unit: inMetres ? "m" : undefined,
    price,
    alternative: entry.isAlternative || undefined,
    wishes: goods.wishes,
    listText: entry.kind === "free" && entry.itemText !== undefined ? goods.title : undefined,
  };
  const problems = [
    inMetres && !refusal && form.errors.quantity !== undefined && wholeMetresProblem(entry),
    inMetres && refusal && pricingProblem(entry, code!, refusal, list!),
    ...Object.values(form.errors).map((error) => toEdit(error, "Correct it")),
    quantity === 0 && toEdit(`Give ${packDoubt ?? doubt ?? "the quantity"}.`, "Give the quantity"),
    price === undefined && code === undefined && (goods.problem ?? unknownItemProblem(entry, list)),
    price !== undefined && goods.problem,
    !inMetres && refusal && pricingProblem(entry, code!, refusal, list!),
    listedPrices[0]?.price !== undefined && rowProblem(code!, quantity || 1, list!),
    price === undefined && goods.isOneEnd && ONE_END,
    price === undefined && differences.length > 0 && toPrice(differenceText(differences)),
    price === undefined && beyond.length > 0 && beyondProblem(beyond),
  ];
  return {
    line,
    alternatives: others.map((other, at) => ({
      ...line,
      position: entry.position && entry.position + String.fromCharCode(97 + at),
      quantity: other,
      alternative: true,
    })),
    title: words(isOwnPack && entry.pack, goods.title),
    configuration: goods.configuration,
    priceTexts: listedPrices.map((each) => {
      const shown = price ?? each?.price;
      return typeof shown === "number" ? moneyText(shown) : shown;
    }),
    onRequest: goods.onRequest,
    assumed: [
      ...entry.assumptions,
      ...(packAssumption ? [packAssumption] : []),
      ...(others.length > 0 ? ["the first quantity counts in the total"] : []),
      ...goods.assumed,
    ],
    problems: problems.filter((problem) => !!problem),
    errors: form.errors,
  };
}
