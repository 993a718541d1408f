import { findName, listedOffers, type PriceList, type ScrewName } from "../../core";
import { attempt } from "../../errors";
import { LETTER_WORDS } from "../../text/letters";
import { normalize } from "../../text/normalize";
import { NUT_WORDS } from "../../text/nuts";
import { SCREW_WORDS } from "../../text/screws";
import { configure } from "../order/configure";
import { ordersIn } from "../order/orders";
import { neededItems } from "../quote/list/needed-items";
import { itemIndexOf, type ListedItem, partKindOf, tokensOf } from "./listed-items";
import type { Proposal } from "./proposal";
import { wishesIn } from "./wishes";
import { workIn } from "./work";

// The rows that have a screw's size in their text, and that no order code stands for.

/** Lists have a row of its own for a screw or nut with one of these nouns of `workIn`. */
const VARIANTS = ["stainless steel", "a coating"];

/** `undefined` too where the text cannot be read. */
export function screwIn(text: string): ScrewName | undefined {
  const name = attempt(() => findName(text));
  return name instanceof Error ? undefined : name;
}

export function namesNut(text: string): boolean {
  return NUT_WORDS.anywhere("nut", "nutCompound").test(normalize(text));
}

function hasScrewWord(text: string): boolean {
  const words = normalize(text);
  return (
    SCREW_WORDS.anywhere("screw", "screwOrBolt").test(words) || LETTER_WORDS.anywhere("bareScrew").test(words)
  );
}

function isNutAlone(text: string): boolean {
  return wishesIn(text, screwIn(text)?.lengthMm !== undefined).settings.scope === "nut";
}

/** Whether a line asks for a screw, and the item is a nut or another thing that only has its size. */
export function isOnlyOfItsSize(item: ListedItem, text: string): boolean {
  const name = screwIn(text);
  // A ball screw's model alone may as well be its nut.
  const isScrew = name && (name.mechanism !== "ball" || name.lengthMm !== undefined || hasScrewWord(text));
  if (!isScrew || isNutAlone(text) || item.row.unit === "m") return false;
  const words = tokensOf(text).filter((token) => !/\d/.test(token));
  if (namesNut(item.text)) return isNutAlone(item.text) && !namesNut(text);
  return words.length === 0 && !hasScrewWord(item.text) && tokensOf(item.text).length > tokensOf(text).length;
}

/** The rows that have the size and hand of the text's screw, and that no order code stands for. */
function rowsOfSize(text: string, list: PriceList): ListedItem[] {
  const name = screwIn(text);
  if (!name) return [];
  const sizes = [text, name.name].flatMap(tokensOf).filter((token) => /\d/.test(token) && /\D/.test(token));
  return [...new Set(sizes.flatMap((size) => itemIndexOf(list).byStem.get(size) ?? []))].filter((item) => {
    const own = screwIn(item.text);
    return (
      own &&
      (["nominalMm", "leadMm", "hand"] as const).every((key) => own[key] === name[key]) &&
      !partKindOf(item)
    );
  });
}

function variantsIn(text: string): string[] {
  return workIn(text).nouns.filter((noun) => VARIANTS.includes(noun));
}

/** Whether the item is in a special material or finish that the line does not ask for. In a screw's row any word may say so. */
export function isUnaskedVariant({ row, text: listed }: ListedItem, text: string): boolean {
  const { subject, line } = row.itemWords ?? {};
  const [asked, tokens] = [variantsIn(text), tokensOf(text)];
  const further = subject === "screw" && asked.length === 0 ? line!.unread.flatMap(tokensOf) : [];
  return (
    variantsIn(listed).some((noun) => !asked.includes(noun)) || further.some((word) => !tokens.includes(word))
  );
}

/** The usual row of the same screw or nut, where this one is in a special material or has a coating. */
export function plainRowLike(rowText: string, list: PriceList): ListedItem | undefined {
  if (variantsIn(rowText).length === 0) return undefined;
  return rowsOfSize(rowText, list).find(
    ({ text }) =>
      variantsIn(text).length === 0 &&
      isNutAlone(text) === isNutAlone(rowText) &&
      screwIn(text)!.lengthMm === screwIn(rowText)!.lengthMm,
  );
}

/** Whether the line leaves the type of a trapezoidal nut open, and the list has no nut of any type for it. */
export function lacksNutType({ part, settings, open }: Proposal, list: PriceList): boolean {
  if (!open.includes("nutType")) return false;
  const { code } = configure(part, { ...settings, scope: "nut" });
  return neededItems(ordersIn(String(code)), list).length > 0;
}

/** The nuts of the line's size that the list has without a type. */
export function untypedNutRows(text: string, list: PriceList): ListedItem[] {
  return rowsOfSize(text, list).filter((item) => isNutAlone(item.text));
}

/** The rows for a line's screw or nut in the material or coating that it asks for. Bars of the very length come alone. */
export function variantRows(text: string, list: PriceList): ListedItem[] {
  const variants = variantsIn(text);
  const name = variants.length > 0 ? screwIn(text) : undefined;
  if (!name) return [];
  const rows = rowsOfSize(text, list).filter(
    (item) =>
      variants.every((noun) => variantsIn(item.text).includes(noun)) &&
      (screwIn(item.text)!.lengthMm ?? Infinity) >= (name.lengthMm ?? 0) &&
      isNutAlone(item.text) === isNutAlone(text),
  );
  const exact = rows.filter((item) => screwIn(item.text)!.lengthMm === name.lengthMm);
  return exact.length > 0 ? exact : rows;
}

/** The lengths of the bars that the list has of a screw or an item, shortest first. */
export function barsOf(code: string, list: PriceList): number[] {
  const [order] = ordersIn(code);
  const offers = order ? list.described.offers("screw", order) : listedOffers(code, list);
  const lengths = offers.flatMap(({ rows }) => rows[0]!.item.barMm ?? rows[0]!.barMm ?? []);
  return [...new Set(lengths)].sort((a, b) => a - b);
}
