import { findName, type ScrewName } from "../../../core";
import { attempt } from "../../../errors";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { NUT_WORDS } from "../../../text/nuts";
import { SCREW_WORDS } from "../../../text/screws";
import { withoutAsides } from "./asides";
import { type ListedItem, tokensOf } from "../listed/listed-items";
import { wishesIn } from "./wishes";

// What the words of a line or of a listed item say of a screw or a nut.

/** `undefined` too where the text cannot be read. */
export function screwIn(text: string): ScrewName | undefined {
  const name = attempt(() => findName(text));
  return name instanceof Error ? undefined : name;
}

/** The screw of a text, by which its nut is asked for: `Tr20x4 LH`, or `ball screw 16x5`. */
export function sizeNameOf(text: string): string {
  return screwIn(withoutAsides(text))?.name ?? "";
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

/** Such a word asks for the screw without its nut. */
export function namesBareScrew(text: string): boolean {
  return LETTER_WORDS.anywhere("bareScrew", "bar").test(normalize(text));
}
