import type { Designation } from "../../catalog/designation";
import { hasSize } from "../../catalog/lookup";
import { attempt } from "../../errors";
import { choiceOf } from "../../input/choice";
import { nameKey, plainText } from "../../input/text";
import { MODEL_DETAILS } from "../../makers/model-parts";
import { codeText, nutName, screwName } from "../order/code";
import { hasStockShafts, type Order, STANDARD_CLASS } from "../order/order";
import { askOrder, readTokens, scopeOf } from "../order/read";

export type PriceUnit = "m" | "piece";

/** What a row of a price list is the price of. */
export interface Item {
  /** `screw`, `nut`, an extra, or for anything else a key made of its name. */
  readonly kind: string;
  /** The parts that it is for. An extra without them is for all. */
  readonly parts?: Designation;
}

/** One term of a unit price. */
export interface Charge {
  readonly kind: string;
  /** The item that a price list should have for it. */
  readonly name: string;
  readonly unit: PriceUnit;
  readonly isFreeUnlessListed?: boolean;
}

const EXTRAS = choiceOf(
  ["cut", "machining", "assembly", "backlash", "G9", "G7", "G5", "GX", "IT1", "IT3", "IT5", "IT7"],
  {
    cut: "cutting cut-to-length schnitt zuschnitt sägen trennen ablängen",
    machining: "end-machining ends bearbeitung endenbearbeitung endbearbeitung",
    assembly: "assembling montage",
    backlash: "reduced-backlash spielarm spielreduzierung",
  },
);
const CLASS_WORD = /^(?:accuracy|class|genauigkeit|klasse)+ ?(?:class )?/i;

const DETAILS = [
  "hand",
  "nut",
  "circuits",
  "wipers",
  "starts",
  "rootMm",
  "pitchMm",
  "screwType",
  "lengthMm",
  "accuracy",
  "backlash",
  ...MODEL_DETAILS,
] as const;

export function kindOfName(name: string): string {
  return `named ${nameKey(name)}`;
}

export function kindOfCode(order: Order): string {
  return `code ${codeText(order)}`;
}

function tokensIn(text: string): Designation | undefined {
  const tokens = attempt(() => readTokens(text));
  return tokens instanceof Error ? undefined : tokens;
}

/** Reads `SGS 10/50`, `SGS 10/50 SFM`, `cut`, `machining SGS 10/50`, a whole order code, or any other name. */
export function readItem(text: string): Item {
  const extra = EXTRAS.find(plainText(text).replace(CLASS_WORD, ""));
  if (extra) return { kind: extra };
  const [first = "", ...rest] = plainText(text).split(" ");
  const extraForParts = EXTRAS.find(first);
  const parts = tokensIn(extraForParts ? rest.join(" ") : text);
  if (!parts) return { kind: kindOfName(text) };
  if (extraForParts) return { kind: extraForParts, parts };
  const scope = scopeOf(parts);
  const isStockShaft = hasStockShafts({ family: parts.family! }) && scope === "screw";
  if (parts.lengthMm === undefined || isStockShaft)
    return { kind: scope === "screw" ? "screw" : "nut", parts };
  const kind = attempt(() => askOrder(text, kindOfCode));
  return { kind: kind instanceof Error ? kindOfName(text) : kind };
}

/** How many details of the order an item names, or `undefined` where it is for something else. */
export function specificity({ parts }: Item, order: Order): number | undefined {
  if (!parts) return 0;
  const isByLetter = parts.leadMm === undefined;
  const sizeFits = isByLetter
    ? parts.nominalMm === order.nominalMm && parts.letter === order.letter
    : order.part && hasSize(order.part, parts);
  if (parts.family !== order.family || !sizeFits) return undefined;
  let count = 1;
  for (const detail of DETAILS) {
    const [named, ordered] = [parts[detail], order[detail]];
    if (named === undefined) continue;
    const namesOnlyTheCount = detail === "circuits" && String(ordered).startsWith(`${named}x`);
    if (named !== ordered && !namesOnlyTheCount) return undefined;
    count += namesOnlyTheCount ? 0.5 : 1;
  }
  return count;
}

/** The terms of an order's unit price. */
export function chargesOf(order: Order): Charge[] {
  const { scope, accuracy } = order;
  const isCut = scope !== "nut" && !hasStockShafts(order);
  const extra = (kind: string, isFreeUnlessListed: boolean): Charge => ({
    kind,
    name: kind,
    unit: "piece",
    isFreeUnlessListed,
  });
  const charges: (Charge | false)[] = [
    scope !== "nut" && {
      kind: "screw",
      name: screwName(order),
      unit: isCut || !order.lengthMm ? "m" : "piece",
    },
    scope !== "screw" && { kind: "nut", name: nutName(order), unit: "piece" },
    isCut && extra("cut", true),
    accuracy !== undefined && extra(accuracy, accuracy === STANDARD_CLASS),
    order.backlash === "R" && extra("backlash", true),
    order.ends === "E" && extra("machining", false),
    order.assembly === "M" && extra("assembly", true),
  ];
  return charges.filter((charge) => charge !== false);
}
