import { partsOfFamily } from "../../catalog/catalog";
import { parseDesignation } from "../../catalog/names/designation";
import { hasSize } from "../../catalog/lookup";
import { attempt, ScrewSheetError } from "../../errors";
import { shaftFamilyOf } from "../../makers";
import { type Finding, VERDICTS, withoutNut } from "../../makers/order";
import { screwName } from "./code";
import { hasEndsRemark, type Order, ordersOf } from "./order";
import { agreedOn, readOrder, variantsOf } from "./read";

export interface OrderCheck {
  readonly verdict: (typeof VERDICTS)[number] | "OK";
  readonly reasons: readonly string[];
}

/** Why the catalog has no such part: the hand, the nut's details, or else the size. */
function absence(order: Order, refusal: ScrewSheetError): string {
  const families = [order.family, shaftFamilyOf(order.family) ?? []].flat();
  const ofSize = families.flatMap((family) => partsOfFamily(family).filter((part) => hasSize(part, order)));
  const inHand = ofSize.filter(({ hand }) => hand === order.hand);
  if (ofSize.length > 0 && inHand.length === 0) {
    return `${screwName({ ...withoutNut(order), hand: "RH" })} is not made with a left-hand thread`;
  }
  return (inHand.length > 0 && ordersOf(order).absence?.(order, inHand)) || asClause(refusal.message);
}

function* findingsOf(order: Order): Generator<Finding> {
  const { scope, part, isSpecialNut, lengthMm } = order;
  if (scope !== "nut" && lengthMm === undefined) yield ["Not checked", "it has no length"];
  const nutLengthMm = scope === "complete" && !isSpecialNut ? (part?.nut_length_mm ?? 0) : 0;
  if (lengthMm !== undefined && lengthMm <= nutLengthMm) {
    yield [
      "Not offered",
      `a screw of ${lengthMm} mm ${nutLengthMm ? "is no longer than its nut" : "cannot be made"}`,
    ];
  }
  yield* ordersOf(order).findings(order);
  if (hasEndsRemark(order)) yield ["Not checked", "our data do not say whether its maker machines the ends"];
}

/** The worst verdict, with its reasons. Beside "Not checked", what is on request is named too. */
function summed(findings: readonly Finding[]): OrderCheck {
  const verdict = VERDICTS.find((worst) => findings.some(([found]) => found === worst)) ?? "OK";
  const telling = findings.filter(([found]) => verdict !== "Not offered" || found === verdict);
  return { verdict, reasons: telling.map(([, reason]) => reason) };
}

/** Whether the maker's catalog offers what a code asks for. */
export function checkOrder(code: string): OrderCheck {
  // A stock number is held against its own maker's catalog, even where another has such a name. L= is no part of one.
  const order = parseDesignation(code)?.isCut ? readOrder(code) : readOrder(code, parseDesignation);
  const variants = attempt(() => variantsOf(code, order));
  if (variants instanceof ScrewSheetError) {
    // A thread that lacks its pitch may well be offered.
    if (order.family === "trap") throw variants;
    if (ordersOf(order).isPartlyKnown) return summed([["Not checked", asClause(variants.message)]]);
    return summed([["Not offered", absence(order, variants)]]);
  }
  return agreedOn(code, variants, (variant) => summed([...findingsOf(variant)]));
}

export function checkText({ verdict, reasons }: OrderCheck): string {
  return verdict === "OK" ? verdict : `${verdict}: ${reasons.join("; ")}.`;
}

/** A refusal's message as the reason in a finding. */
function asClause(sentence: string): string {
  return sentence.replace(/\.$/, "").replace(/^(?:There|No|The)\b/, (word) => word.toLowerCase());
}
