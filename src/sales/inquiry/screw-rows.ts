import { findName, type ScrewName } from "../../catalog/names/name";
import { attempt } from "../../errors";
import { LETTER_WORDS } from "../../text/letters";
import { normalize } from "../../text/normalize";
import { NUT_WORDS } from "../../text/nuts";
import { SCREW_WORDS } from "../../text/screws";
import type { PriceList } from "../quote/list/price-list";
import { itemIndexOf, type ListedItem, partKindOf, tokensOf } from "./listed-items";
import { wishesIn } from "./wishes";
import { workIn } from "./work";

// The rows that have a screw's size in their text, and that no order code stands for.

/** Lists have a row of its own for a screw or nut with one of these nouns of `workIn`. */
const VARIANTS = ["stainless steel", "a coating"];

function nameIn(text: string): ScrewName | undefined {
  const name = attempt(() => findName(text));
  return name instanceof Error ? undefined : name;
}

function namesNut(text: string): boolean {
  return NUT_WORDS.anywhere("nut", "nutCompound").test(normalize(text));
}

function hasScrewWord(text: string): boolean {
  const words = normalize(text);
  return (
    SCREW_WORDS.anywhere("screw", "screwOrBolt").test(words) || LETTER_WORDS.anywhere("bareScrew").test(words)
  );
}

function isNutAlone(text: string): boolean {
  return wishesIn(text, nameIn(text)?.lengthMm !== undefined).settings.scope === "nut";
}

/** Whether a line asks for a screw, and the item is a nut or another thing that only has its size. */
export function isOnlyOfItsSize(item: ListedItem, text: string): boolean {
  const name = nameIn(text);
  // A ball screw's model alone may as well be its nut.
  const isScrew = name && (name.mechanism !== "ball" || name.lengthMm !== undefined || hasScrewWord(text));
  if (!isScrew || isNutAlone(text) || item.row.unit === "m") return false;
  const words = tokensOf(text).filter((token) => !/\d/.test(token));
  if (namesNut(item.text)) return isNutAlone(item.text) && !namesNut(text);
  return words.length === 0 && !hasScrewWord(item.text) && tokensOf(item.text).length > tokensOf(text).length;
}

/** The rows for a line's screw or nut in the material or coating that it asks for. Bars of the very length come alone. */
export function variantRows(text: string, list: PriceList): ListedItem[] {
  const variants = workIn(text).nouns.filter((noun) => VARIANTS.includes(noun));
  const name = variants.length > 0 ? nameIn(text) : undefined;
  if (!name) return [];
  const sizes = tokensOf(text).filter((token) => /\d/.test(token) && /\D/.test(token));
  const rows = [...new Set(sizes.flatMap((size) => itemIndexOf(list).byStem.get(size) ?? []))].filter(
    (item) => {
      const { nouns } = workIn(item.text);
      const own = variants.every((noun) => nouns.includes(noun)) && nameIn(item.text);
      return (
        own &&
        (["nominalMm", "leadMm", "hand"] as const).every((key) => own[key] === name[key]) &&
        (own.lengthMm ?? Infinity) >= (name.lengthMm ?? 0) &&
        isNutAlone(item.text) === isNutAlone(text) &&
        !partKindOf(item)
      );
    },
  );
  const exact = rows.filter((item) => nameIn(item.text)!.lengthMm === name.lengthMm);
  return exact.length > 0 ? exact : rows;
}
