import { BoundedCache } from "../../../cache";
import type { Designation } from "../../../catalog/names/designation";
import { type Line, readLine } from "../../../catalog/names/line";
import { spelledOut } from "../../../catalog/names/shorthand";
import { designationOf } from "../../../catalog/names/wanted";
import { attempt, ScrewSheetError } from "../../../errors";
import { wordsOf } from "../../../input/table";
import { GRAMMAR_WORDS } from "../../../text/grammar";
import { ITEM_WORDS } from "../../../text/list-items";
import { NUT_WORDS } from "../../../text/nuts";
import { SCREW_WORDS } from "../../../text/screws";
import { choicesOf, withStandards } from "../../order/order";
import { agreedOn, readTokens, scopeOf, variantsOf } from "../../order/read";
import { isPlain, MM_PER_M } from "../wording/basis";
import { readWording } from "../wording/wording";
import { EXTRAS, type Item, isNamed, isWholeCode, kindOfCode, type PriceUnit, readItem } from "./items";

// An ERP system words its items as a customer words an inquiry, so the same reader of lines serves both.

/** What an item's words say of a screw, such as `Trapezgewindespindel Tr20x4 links`. */
export interface ItemWords {
  readonly line: Line;
  readonly subject: "screw" | "nut" | "set";
  /** Unset where the words give only a size. */
  readonly parts?: Designation;
  /** No word is left over that could make it another item. */
  readonly isSure: boolean;
}

/** What the row's other cells say. */
export interface RowFacts {
  readonly unit?: PriceUnit;
  readonly lengthMm?: number;
  readonly maker?: string;
}

function subjectOf(words: string, { nut, lengthMm }: Line, parts?: Designation): ItemWords["subject"] {
  const namesType = (parts?.nut ?? parts?.circuits) !== undefined;
  if (!nut?.isNamed && !namesType)
    return lengthMm && ITEM_WORDS.anywhere("screwWithNut").test(words) ? "set" : "screw";
  const isJoined = words.includes("+") || GRAMMAR_WORDS.anywhere("with", "including", "and").test(words);
  return lengthMm || (isJoined && SCREW_WORDS.anywhere("shaft").test(words)) ? "set" : "nut";
}

function partsOf(text: string, line: Line): Designation | undefined {
  const found = attempt(() => designationOf(line) && readTokens(text, () => designationOf(line)));
  if (!found || found instanceof ScrewSheetError) return undefined;
  const { family, leadMm, pitchMm } = found;
  // Where no order has a class, a list's class only says what is sold.
  const hasClasses = choicesOf(family, "screw").accuracy.length > 0;
  return {
    ...found,
    pitchMm: pitchMm === leadMm ? undefined : pitchMm,
    process: found.process === "ground" ? found.process : undefined,
    accuracy: hasClasses ? line.accuracy : undefined,
    lengthMm: undefined,
    isCut: undefined,
  };
}

/** The reader of lines passes over a quantity break, a price basis, work on the screw, and an O typed for a 0. */
function saysMore(words: string): boolean {
  const { quantityRange: range, bases } = readWording(words);
  return (
    (!!range && (range.min === 0 || range.max === Infinity)) ||
    !bases.every(isPlain) ||
    /\do\b/.test(words) ||
    ITEM_WORDS.anywhere("machined").test(words) ||
    Object.values(EXTRAS).some(({ nearMiss }) => nearMiss.test(words))
  );
}

function wordsIn(text: string, maker: string): ItemWords | null {
  const line = attempt(() => readLine(spelledOut(text), {}));
  if (!line || line instanceof ScrewSheetError) return null;
  const [words, parts] = [wordsOf(text), partsOf(text, line)];
  const subject = subjectOf(words, line, parts);
  const isHarmless = (word: string): boolean =>
    ITEM_WORDS.alone("besideItem").test(word) ||
    wordsOf(maker).split(/\W+/).includes(word) ||
    (subject !== "screw" && NUT_WORDS.alone("nut", "flange", "shape").test(word)) ||
    (subject === "set" && ITEM_WORDS.alone("screwWithNut").test(word)) ||
    // The nut's type settles its material.
    (parts?.nut !== undefined && !!line.nut?.words.some((said) => wordsOf(said) === word));
  const isNutKnown =
    subject === "screw" ||
    ((parts?.nut ?? parts?.model) !== undefined &&
      !line.nut?.isPreloaded &&
      (!!line.nut?.isNamed || subject === "set" || !SCREW_WORDS.anywhere("shaft").test(words)));
  const isSure =
    isNutKnown &&
    line.assumptions.length === 0 &&
    !line.doubts?.length &&
    line.unread.map(wordsOf).every(isHarmless);
  return { line, subject, parts, isSure: isSure && !saysMore(words) };
}

const known = new BoundedCache<string, ItemWords | null>(2000);

/** `undefined` where the text names no screw, or something that is made for one. */
export function readItemWords(text: string, maker: string = ""): ItemWords | undefined {
  return /\d/.test(text)
    ? (known.get(`${maker}|${text}`, () => wordsIn(text, maker)) ?? undefined)
    : undefined;
}

function bar(parts: Designation, lengthMm: number): Item {
  return { kind: "screw", parts: { ...parts, lengthMm: undefined, isCut: undefined }, barMm: lengthMm };
}

function setOf(text: string, parts: Designation, lengthMm: number): Item | undefined {
  const order = withStandards({
    ...parts,
    family: parts.family!,
    hand: parts.hand ?? "RH",
    lengthMm,
    scope: "complete",
  });
  const kind = attempt(() => agreedOn(text, variantsOf(text, order), kindOfCode));
  return kind instanceof ScrewSheetError ? undefined : { kind, hand: order.hand };
}

function itemOfWords(text: string, { unit, lengthMm: given, maker }: RowFacts): Item | undefined {
  const { isSure, parts, subject, line } = readItemWords(text, maker) ?? {};
  if (!isSure || !parts) return undefined;
  if (subject === "nut") return { kind: "nut", parts };
  const lengthMm = line!.lengthMm ?? given;
  if (lengthMm !== (given ?? lengthMm)) return undefined;
  // Beside a price by the metre, a small number is no length of a bar.
  if (unit === "m" && (line!.lengthMm ?? MM_PER_M) < MM_PER_M) return undefined;
  if (subject === "set") return lengthMm && unit !== "m" ? setOf(text, parts, lengthMm) : undefined;
  return lengthMm && unit !== "m" ? bar(parts, lengthMm) : { kind: "screw", parts };
}

/** The order code of a plain screw is a bar too. */
function barOfCode(text: string): Item | undefined {
  const parts = readTokens(text);
  const isPlain = scopeOf(parts) === "screw" && (parts.ends ?? parts.accuracy) === undefined;
  return isPlain ? bar(parts, parts.lengthMm!) : undefined;
}

/** The screw, bar, nut or set that a row stands for, where `readItem` does not tell that from its text alone. */
export function describedItem(text: string, facts: RowFacts): Item | undefined {
  const item = readItem(text);
  if (isNamed(item)) return itemOfWords(text, facts);
  if (facts.unit === "m") return undefined;
  if (isWholeCode(item)) return barOfCode(text);
  const { kind, parts } = item;
  if (kind !== "screw" || !parts || parts.lengthMm) return undefined;
  if (facts.lengthMm) return bar(parts, facts.lengthMm);
  // A model with its circuits, such as HIWIN R16-5T3-FSI, is the name of a nut.
  return facts.unit === "piece" && parts.turns ? { kind: "nut", parts } : undefined;
}
