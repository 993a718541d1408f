import { BoundedCache, perObject } from "../../../cache";
import { type Designation, parseDesignation } from "../../../catalog/names/designation";
import { hasSize } from "../../../catalog/lookup";
import { attempt } from "../../../errors";
import { wordsOf } from "../../../input/table";
import { nameKey } from "../../../input/text";
import { MODEL_DETAILS } from "../../../makers/model-parts";
import { ITEM_WORDS } from "../../../text/list-items";
import { plainText } from "../../../text/normalize";
import { either } from "../../../text/patterns";
import { codeText, nutName, screwName } from "../../order/code";
import { hasStockShafts, type Order, STANDARD_CLASS } from "../../order/order";
import { askOrder, readTokens, scopeOf } from "../../order/read";
import { isCut } from "../pricing/cut";

export type PriceUnit = "m" | "piece";

/** What a row of a price list is the price of. */
export interface Item {
  /** `screw`, `nut`, an extra, a whole order code, or `named`. */
  readonly kind: string;
  /** The parts that it is for. An extra without them is for all. */
  readonly parts?: Designation;
  /** The hand that another column gives it. */
  readonly hand?: "RH" | "LH";
  /** The length of a bar that is sold by the piece. */
  readonly barMm?: number;
}

/** One term of a unit price. */
export interface Charge {
  readonly kind: string;
  /** The item that a price list should have for it. */
  readonly name: string;
  readonly unit: PriceUnit;
  readonly isFreeUnlessListed?: boolean;
}

interface Extra {
  /** A pattern for its names. */
  readonly names: string;
  /** Fits an item that we cannot read, and that may be meant for it. */
  readonly nearMiss: RegExp;
}

/** The patterns beside the word lists are English phrases with any mark in them, and English stems with an exception. */
export const EXTRAS: Readonly<Record<string, Extra>> = {
  cut: {
    names: `cut(?:ting)?\\W?to\\W?length|${ITEM_WORDS.pattern("cut")}`,
    nearMiss: either(ITEM_WORDS.within("likeCut"), /\bcut(?!l)|^ctu$/),
  },
  machining: {
    names: `end\\W?machining|${ITEM_WORDS.pattern("machining")}`,
    nearMiss: either(ITEM_WORDS.within("likeMachining"), /\bmach(?!ine)/),
  },
  assembly: { names: ITEM_WORDS.pattern("assembly"), nearMiss: ITEM_WORDS.within("likeAssembly") },
  backlash: {
    names: `reduced\\W?backlash|${ITEM_WORDS.pattern("backlash")}`,
    nearMiss: either(ITEM_WORDS.within("likeBacklash"), /\bjeu /),
  },
};

const CHARGE = ITEM_WORDS.pattern("charge");
const PER_PIECE = `${ITEM_WORDS.pattern("per")} ${ITEM_WORDS.pattern("perWhat")}`;
const LINKS = new RegExp(
  `(?:^|[ (-])(?:${CHARGE}|${PER_PIECE}|${ITEM_WORDS.pattern("for")})(?=$|[ ):])\\)?`,
  "g",
);
const LEADING_EXTRAS = Object.entries(EXTRAS).map(
  ([kind, { names }]) => [kind, new RegExp(`^(?:${names})(?:s?${CHARGE})?[.:,*]?(?= |$)`)] as const,
);
const LEADING_CLASS = new RegExp(
  `^(?:${ITEM_WORDS.pattern("accuracy")}s? ?)*(g\\W?[579x]|it\\W?[1357])(?= |$)`,
);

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

/** Case, spaces and marks do not tell names apart, but those within a number do: `1.5` is not `15`, nor is `1/2` 12. */
export function keyOfName(name: string): string {
  if (/^\d+$/.test(name)) return name;
  const marked = plainText(name).replace(/\d+(?:[.,/ -]\d+)+/g, (number) =>
    // Article numbers are grouped in many ways.
    /^(?:\d[ -]?){5,}$|^\d+(?:\.\d+){2,}$/.test(number)
      ? number
      : number.replace(/[.,]/g, "ǃ").replace(/[/ -]/g, "ǀ"),
  );
  return /^[ -~ǃǀ]*$/.test(marked) ? marked.toLowerCase().replace(/[^a-z\dǃǀ]/g, "") : nameKey(marked);
}

/** Any item that is no screw part and no extra. */
export const NAMED: Item = { kind: "named" };

export function isNamed(item: Item): boolean {
  return item === NAMED;
}

export function kindOfCode(order: Order): string {
  return `code ${codeText(order)}`;
}

export function isWholeCode({ kind }: Item): boolean {
  return kind.startsWith("code ");
}

function tokensIn(text: string): Designation | undefined {
  // Most names in a long list are no part's, and a refusal costs more than the reading.
  const tokens = parseDesignation(text) && attempt(() => readTokens(text));
  return tokens instanceof Error ? undefined : tokens;
}

function extraIn(text: string): Item | undefined {
  const words = wordsOf(text).replace(LINKS, " ").trim();
  const [named, grade] = LEADING_CLASS.exec(words) ?? [];
  const [kind, pattern] = grade
    ? [nameKey(grade).toUpperCase(), named!]
    : (LEADING_EXTRAS.find(([, leading]) => leading.test(words)) ?? []);
  if (!kind) return undefined;
  const rest = words.replace(pattern!, "").trim();
  const parts = rest === "" ? undefined : tokensIn(rest);
  return rest === "" || parts ? { kind, parts } : undefined;
}

function itemIn(text: string): Item {
  const extra = extraIn(text);
  if (extra) return extra;
  const parts = /\d/.test(text) ? tokensIn(text) : undefined;
  // Without a length the O of `10/5O` is a typing error, and no letter for the ends. `50+` is no length.
  if (!parts || (parts.lengthMm === undefined ? /\do\b/i : /\d ?\+\W*$/).test(text)) return NAMED;
  const scope = scopeOf(parts);
  const isStockShaft =
    hasStockShafts({ family: parts.family! }) && scope === "screw" && !parts.isCut && !parts.ends;
  if (parts.lengthMm === undefined || isStockShaft)
    return { kind: scope === "screw" ? "screw" : "nut", parts };
  const kind = attempt(() => askOrder(text, kindOfCode));
  return kind instanceof Error ? NAMED : { kind };
}

const items = new BoundedCache<string, Item>(2000);

/** Reads `SGS 10/50`, `SGS 10/50 SFM`, `cutting charge`, `machining SGS 10/50`, a whole order code, or any other name. */
export function readItem(text: string): Item {
  return items.get(text, itemIn);
}

const detailsNamedBy = perObject((parts: Designation) =>
  DETAILS.filter((detail) => parts[detail] !== undefined),
);

/** How many details of the order an item names, or `undefined` where it is for something else. */
export function specificity({ parts, hand }: Item, order: Order): number | undefined {
  if (!parts) return 0;
  const isByLetter = parts.leadMm === undefined;
  const sizeFits = isByLetter
    ? parts.nominalMm === order.nominalMm && parts.letter === order.letter
    : order.part && hasSize(order.part, parts);
  if (parts.family !== order.family || !sizeFits || (hand && hand !== order.hand)) return undefined;
  // Lists mark the usual hand in some rows only, so that mark must not outrank a quantity break.
  let count = hand === "LH" ? 2 : 1;
  for (const detail of detailsNamedBy(parts)) {
    const named = parts[detail];
    const ordered = order[detail];
    const namesOnlyTheCount = detail === "circuits" && String(ordered).startsWith(`${named}x`);
    if (named !== ordered && !namesOnlyTheCount) return undefined;
    count += namesOnlyTheCount ? 0.5 : 1;
  }
  return count;
}

export const CUT: Charge = { kind: "cut", name: "cut", unit: "piece", isFreeUnlessListed: true };

export const MACHINED_ENDS: Charge = { kind: "machining", name: "machining", unit: "piece" };

/** The terms of an order's unit price. */
export function chargesOf(order: Order): Charge[] {
  const { scope, accuracy } = order;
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
      unit: hasStockShafts(order) && order.lengthMm ? "piece" : "m",
    },
    scope !== "screw" && { kind: "nut", name: nutName(order), unit: "piece" },
    isCut(order) && CUT,
    accuracy !== undefined && extra(accuracy, accuracy === STANDARD_CLASS),
    order.backlash === "R" && extra("backlash", true),
    order.ends === "E" && extra("machining", false),
    order.assembly === "M" && extra("assembly", true),
  ];
  return charges.filter((charge) => charge !== false);
}
