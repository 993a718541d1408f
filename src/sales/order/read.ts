import { BoundedCache } from "../../cache";
import { type Designation, parseDesignation } from "../../catalog/names/designation";
import { agreed, agreedProperty, findParts, matchParts, withOwner } from "../../catalog/lookup";
import type { Family, Part } from "../../catalog/part";
import { attempt, noData, orThrow, type ScrewSheetError } from "../../errors";
import { shown } from "../../format";
import { lineOf, makerOf, shaftFamilyOf, systemOf } from "../../makers";
import { type OrderScope, withoutNut } from "../../makers/order";
import { type Order, ordersOf, withStandards } from "./order";

function parseWithOwner(code: string): Designation | undefined {
  const tokens = parseDesignation(code);
  return tokens && withOwner(tokens);
}

/** A designation with its order system, which for a bare size the catalog supplies. */
export function readTokens(code: string, parse = parseWithOwner): Designation & { readonly family: Family } {
  const tokens = parse(code);
  if (!tokens || makerOf(tokens.family)?.orders.refuses?.(tokens)) {
    throw noData(
      `${shown(code)} is not an order code, such as SGS 18/100 SFM RH 350 G9 O G, R16-5-1000 or KQX 30 AR 2000.`,
    );
  }
  const family = tokens.family ?? agreedProperty(code, findParts(code), (part) => part.family);
  return Object.assign({}, tokens, { family: systemOf(family) });
}

export function scopeOf(tokens: Designation): OrderScope {
  const own = makerOf(tokens.family)?.orders.scopeOf;
  if (own) return own(tokens);
  const namesNut = (tokens.nut ?? tokens.circuits ?? tokens.wipers) !== undefined;
  const namesScrew = (tokens.lengthMm ?? tokens.accuracy ?? tokens.ends ?? tokens.screwType) !== undefined;
  if (!namesNut) return "screw";
  return namesScrew ? "complete" : "nut";
}

/** What a code says, whether or not the maker offers it. */
export function readOrder(code: string, parse = parseWithOwner): Order {
  const tokens = readTokens(code, parse);
  return withStandards(Object.assign({ hand: "RH" as const }, tokens, { scope: scopeOf(tokens) }));
}

/** The order as the catalog spells it for this part. */
function forPart(order: Order, part: Part): Order {
  const spelled = {
    part,
    inInches: undefined,
    nominalMm: part.nominal_mm,
    leadMm: Number(part.nominal_lead_mm ?? part.lead_mm),
    starts: part.starts,
    rootMm: part.root_mm,
    nut: order.scope === "screw" || order.isSpecialNut ? order.nut : part.nut_type,
  };
  return Object.assign({}, order, spelled, ordersOf(order).detailsOf(order, part));
}

function hasUnknownLetter({ family, nominalMm, leadMm, letter }: Order): boolean {
  return (
    leadMm === undefined && attempt(() => lineOf(family)!.partOfLetter!(nominalMm, letter!)) instanceof Error
  );
}

/** The order once for each catalog part that it fits. Throws where it fits none. */
export function variantsOf(text: string, order: Order): Order[] {
  if (hasUnknownLetter(order)) return [order];
  const wanted = order.isSpecialNut || order.scope === "screw" ? withoutNut(order) : order;
  const family = (wanted.scope === "screw" && shaftFamilyOf(order.family)) || order.family;
  const parts = matchParts(text, Object.assign({}, wanted, { family, lengthMm: undefined }));
  const variants = parts.map((part) => forPart(order, part));
  if (wanted.scope !== "screw") return variants;
  // The rows of a size differ in their nuts or lengths, but only their shafts count here.
  const standardFirst = variants.sort((a, b) => Number(a.part!.on_request) - Number(b.part!.on_request));
  return standardFirst.filter(({ remark }, at) => at === variants.findIndex((one) => one.remark === remark));
}

/** This many different codes are read well within the 5 s that Excel allows a call. */
export const MOST_CODES = 20_000;

const known = new BoundedCache<string, readonly Order[] | ScrewSheetError>(MOST_CODES);

/** The answer on which all the parts that a code fits agree. */
export function askOrder<Answer>(code: string, answer: (order: Order) => Answer): Answer {
  const variants = known.get(code, () => attempt(() => variantsOf(code, readOrder(code))));
  return agreedOn(code, orThrow(variants), answer);
}

export function agreedOn<Answer>(
  text: string,
  variants: readonly Order[],
  answer: (order: Order) => Answer,
): Answer {
  if (variants.length === 1) return answer(variants[0]!);
  const candidates = variants.map((order) => ({ order, part: order.part }));
  return agreed(text, candidates, ({ order }) => answer(order));
}
