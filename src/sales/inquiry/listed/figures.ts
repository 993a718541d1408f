import { findName, MM_PER_M } from "../../../core";
import { attempt } from "../../../errors";
import { numberText, words } from "../../../format";
import { withoutAsides } from "../words/asides";
import { type ListedItem, SEGMENT, tokensOf, withBoresPaired } from "./listed-items";
import { screwIn } from "../words/screw-words";

/** A figure of a line, and the one that a listed item has in its place. */
export interface Difference {
  readonly asked: string;
  readonly listed: string;
}

const METRES = /(^|[\s(=])(\d+(?:[.,]\d{1,2})?) ?m(?![\p{L}\d])/gu;
const MILLIMETRES = /(?:^|[\s(=])(\d+) ?mm(?![\p{L}\d])/gu;

function inMillimetres(text: string): string {
  return text.replace(
    METRES,
    (_, before: string, metres: string) =>
      `${before}${Math.round(Number(metres.replace(",", ".")) * MM_PER_M)} mm`,
  );
}

/** `8x10` is `8/10`, and `500mm` is `500`. */
function keyOf(figure: string): string {
  return tokensOf(figure)
    .join("")
    .replace(/(\d)x(?=\d)/g, "$1/")
    .replace(/mm$/, "");
}

function formOf(figure: string): string {
  return keyOf(figure).replace(/\d+/g, "0");
}

function figuresIn(text: string): string[] {
  return inMillimetres(withBoresPaired(text))
    .split(/,?\s+|[;()]/)
    .filter((word) => /\d/.test(word));
}

/** The 12 of `BK 12` is in `BK12` too. */
function figuresOnlyIn(text: string, other: string): string[] {
  const known = figuresIn(other).flatMap((figure) => [keyOf(figure), ...(figure.match(SEGMENT) ?? [])]);
  return figuresIn(text).filter((figure) => !known.includes(keyOf(figure)));
}

function sizeOf(text: string): string | undefined {
  const { nominalMm, leadMm, hand } = screwIn(withoutAsides(text)) ?? {};
  return nominalMm && leadMm
    ? words(`${numberText(nominalMm)}x${numberText(leadMm)}`, hand === "LH" && "left-hand")
    : undefined;
}

/** The 4 of a position and the 10204 of a standard are not the same measure. */
function areFarApart(first: string, second: string): boolean {
  return Math.abs(Math.log10(Number(keyOf(first)) / Number(keyOf(second)))) > 1;
}

/** The figures of one form in which a line and an item differ, such as 8/12 and 8/10, or M8 and M6. */
export function differencesFrom({ text: listedText, row }: ListedItem, text: string): Difference[] {
  // The size of a screw or nut is compared as such, however it is written.
  const [listedSize, askedSize] = [listedText, text].map(sizeOf);
  if (listedSize && askedSize)
    return listedSize === askedSize ? [] : [{ asked: askedSize, listed: listedSize }];
  // Beside an item by the metre, a plain number is the length to cut.
  const own = figuresOnlyIn(listedText, text).filter((figure) => row.unit !== "m" || formOf(figure) !== "0");
  return figuresOnlyIn(text, listedText).flatMap((asked) => {
    const at = own.findIndex((figure) => formOf(figure) === formOf(asked) && !areFarApart(figure, asked));
    return at < 0 ? [] : { asked, listed: own.splice(at, 1)[0]! };
  });
}

/** The length that a line asks of an item by the metre, where it gives just one. */
export function lengthAskedOf(item: ListedItem, text: string): number | undefined {
  const name = attempt(() => findName(text));
  if (name) return name instanceof Error ? undefined : name.lengthMm;
  const own = figuresIn(item.text).map(keyOf);
  const lengths = [...inMillimetres(text).matchAll(MILLIMETRES)].filter(([, mm]) => !own.includes(mm!));
  return lengths.length === 1 ? Number(lengths[0]![1]) : undefined;
}
