import { threadOfStockLetter } from "../../catalog/conti-types";
import { threadName } from "../../catalog/threads";
import { words } from "../../format";
import { type ChoiceName, isEichenberger, type Order, PREFIXES } from "./order";

export type TokenKind =
  | ChoiceName
  | "system"
  | "size"
  | "nut"
  | "hand"
  | "circuits"
  | "wipers"
  | "length"
  | "remark"
  | "stockShaft"
  | "stockNut"
  | "screwType"
  | "letterAndHand"
  | "plus";

export type Token = readonly [kind: TokenKind, text: string];

type OptionalToken = readonly [TokenKind, string | number | false | undefined];

function given(tokens: readonly OptionalToken[]): Token[] {
  return tokens.filter(([, text]) => text).map(([kind, text]) => [kind, String(text)]);
}

/** `18/100`, `16x5` or `Tr40x14(P7)` */
export function sizeText({ family, nominalMm, leadMm, pitchMm }: Order): string {
  if (leadMm === undefined) return `Tr${nominalMm}`;
  if (family === "trap") return threadName({ nominalMm, leadMm, pitchMm: pitchMm ?? leadMm });
  return `${nominalMm}${family === "speedy" ? "/" : "x"}${leadMm}`;
}

function wmhShaftNumber({ nominalMm, leadMm, lengthMm }: Order): string {
  return `R${nominalMm}-${leadMm}${lengthMm ? `-${String(lengthMm).padStart(4, "0")}` : ""}`;
}

function screwAndNut({ scope }: Order, screw: OptionalToken[], nut: OptionalToken[]): Token[] {
  return given({ screw, nut, complete: [...screw, ["plus", "+"] as const, ...nut] }[scope]);
}

export function codeTokens(order: Order): Token[] {
  const { family, nut, hand, lengthMm, letter, remark } = order;
  if (family === "wmh") {
    return screwAndNut(order, [["stockShaft", wmhShaftNumber(order)]], [["stockNut", order.part?.part]]);
  }
  if (family === "trap") {
    // Without its letter a thread has no stock number, and goes by its name.
    const size: OptionalToken[] = [
      ["size", letter ? order.nominalMm : sizeText(order)],
      letter ? ["letterAndHand", letter + hand[0]] : ["hand", hand],
    ];
    return screwAndNut(
      order,
      [["screwType", order.screwType], ...size, ["length", lengthMm]],
      [["nut", nut], ...size],
    );
  }
  return given([
    ["system", PREFIXES[family]],
    ["size", sizeText(order)],
    ["nut", nut],
    ["hand", hand],
    ["circuits", order.circuits?.[0]],
    ["wipers", order.wipers],
    ["length", lengthMm],
    ["accuracy", order.accuracy],
    ["backlash", order.backlash],
    ["ends", order.ends],
    ["assembly", order.assembly],
    ["remark", remark && `(${remark})`],
  ]);
}

export function codeText(order: Order): string {
  return words(...codeTokens(order).map(([, text]) => text));
}

function contiName(order: Order, type: string | undefined): string {
  const { nominalMm, leadMm, letter, hand } = order;
  if (leadMm === undefined) return words(type ?? "Tr", `${nominalMm} ${letter}${hand[0]}`);
  return words(type, sizeText(order), hand === "LH" && hand);
}

/** The screw alone, as a price list names it. */
export function screwName(order: Order): string {
  const { family, hand, remark, part } = order;
  if (!isEichenberger(family))
    return family === "wmh" ? wmhShaftNumber(order) : contiName(order, order.screwType);
  const shaftRemark = remark === part?.circuits ? undefined : remark;
  return words(PREFIXES[family], sizeText(order), shaftRemark, hand === "LH" && hand);
}

/** The nut alone, as a price list names it. */
export function nutName(order: Order): string {
  const { family, nut, hand, remark, part } = order;
  if (!isEichenberger(family)) return part?.part ?? contiName(order, nut);
  if (part?.circuits && part.nut_type === nut) return part.part;
  return words(PREFIXES[family], sizeText(order), remark, nut, hand === "LH" && hand);
}

/** The part that `orderCode` takes to build this order again. */
export function partName(order: Order): string {
  const { family, scope, nut, nominalMm, letter } = order;
  const part = order.part ?? threadOfStockLetter(nominalMm, letter!);
  if (scope !== "screw") return part.nut_type === nut ? part.part : nutName(order);
  return family === "trap" ? part.part : screwName(order);
}
