import {
  byTheMetre,
  checkOrder,
  checkText,
  cutToLength,
  nutName,
  type Order,
  pieceText,
  type PriceList,
  screwName,
} from "../../../src/core";
import { words } from "../../../src/format";
import { namesDrawing } from "../../../src/sales/inquiry/words/asides";
import type { Entry } from "../../../src/sales/inquiry/entries";
import { assumedChoices, type Proposal } from "../../../src/sales/inquiry/parts/proposal";
import { barsOf } from "../../../src/sales/inquiry/listed/bars";
import { unpricedWishes } from "../../../src/sales/inquiry/parts/unpriced-wishes";
import { asksForOneEnd, namesSupportUnit } from "../../../src/sales/inquiry/words/wishes";
import { NUT } from "../../../src/sales/inquiry/words/work";
import { type Configuration, configure } from "../../../src/sales/order/configure";
import { orderProblem, ordersIn } from "../../../src/sales/order/orders";
import { type Problem, toEdit } from "./problem";

/** What an entry puts into the quote, but for its quantity and price. */
export interface Goods {
  /** What the price list prices. Without it the line goes in by the customer's words. */
  readonly code?: string;
  readonly title: string;
  readonly description?: string;
  /** The customer's words, where they say more than the code. */
  readonly wishes?: string;
  /** What the line asks for beyond its list price. */
  readonly beyond: readonly string[];
  /** The line asks for only one machined end. */
  readonly isOneEnd?: boolean;
  readonly configuration?: Configuration;
  readonly assumed: readonly string[];
  /** Why the maker has it only on request. */
  readonly onRequest?: string;
  readonly problem?: Problem;
}

const ONE_METRE = { scope: "screw", length: "1000", ends: "O" };
const NO_LENGTH = toEdit("The length is missing.", "Give the length");

/** Whether the line counts pieces of a listed item that is sold by the metre, or as a bar. */
export function isCutToLength({ kind, isSoldByLength, inMetres }: Entry): boolean {
  return kind === "free" && !!isSoldByLength && !inMetres;
}

/** Such a word is not asked about, but the quote repeats it. */
function isTooShortToJudge(word: string): boolean {
  return word.length <= 2;
}

/** Words that we do not know stand in quotes among the wishes. With a figure they are more than courtesy. */
export function isUnknown(wish: string): boolean {
  return /^“\D+$/.test(wish);
}

function saysHowToMachine(text: string): boolean {
  return namesDrawing(text) || namesSupportUnit(text);
}

function inOwnWords(text: string): Goods {
  return { title: text, description: text, beyond: [], assumed: [] };
}

function stillAsked({ ignoresUnknown }: Entry, wishes: readonly string[]): string[] {
  return wishes.filter((wish) => !(ignoresUnknown && isUnknown(wish)));
}

/** What decides the price, in words that need no key to the maker's letters. */
function plainTitle(order: Order): string {
  const { scope, lengthMm, ends, assembly } = order;
  if (scope === "nut") return nutName(order);
  const screw = screwName({ ...order, lengthMm: undefined, isCut: undefined });
  return [
    screw,
    `${lengthMm}\u00a0mm`,
    scope === "screw" ? "no nut" : words("with nut", !screw.includes(order.nut ?? "") && order.nut),
    ends === "E" && "machined",
    assembly === "M" && "assembled",
  ]
    .filter(Boolean)
    .join(", ");
}

function ofPart(entry: Entry, proposal: Proposal, list: PriceList | undefined): Goods {
  const { text, ownWords = text, inMetres } = entry;
  const configuration = configure(proposal.part, { ...proposal.settings, ...(inMetres && ONE_METRE) });
  const assumed = [...proposal.assumptions, ...assumedChoices(proposal, configuration)];
  const refusal = orderProblem(configuration.code);
  if (refusal !== undefined) {
    const problem = configuration.length === "" ? NO_LENGTH : toEdit(refusal, "Change the part");
    return { ...inOwnWords(text), configuration, assumed, problem };
  }
  const code = String(configuration.code);
  const [check, beyond] = [
    checkOrder(code),
    stillAsked(entry, unpricedWishes(text, proposal, configuration, list)),
  ];
  const order = ordersIn(code)[0]!;
  const isOneEnd = order.ends === "E" && asksForOneEnd(text);
  const saysMore = isOneEnd || proposal.unread.some(isTooShortToJudge) || saysHowToMachine(text);
  return {
    code: inMetres ? byTheMetre(screwName(order)) : code,
    title: inMetres ? screwName(order) : plainTitle(order),
    wishes: beyond.length > 0 || saysMore ? ownWords : undefined,
    beyond,
    isOneEnd,
    configuration: inMetres ? undefined : configuration,
    assumed: inMetres ? [...assumed, "by the metre, in bars as they come and not cut"] : assumed,
    onRequest: check.verdict === "On request" ? checkText(check) : undefined,
  };
}

/** `lengthMm` is that of each piece of a listed item by the metre. */
export function goodsOf(entry: Entry, list: PriceList | undefined, lengthMm?: number): Goods {
  const { kind, proposal, item, itemText, differences = [], inMetres, isMachined, lacksNut } = entry;
  const extras = stillAsked(entry, [...(entry.extras ?? []), ...(lacksNut ? [NUT] : [])]);
  const text = entry.text.trim();
  const { ownWords = text } = entry;
  if (kind === "part" && proposal) return ofPart({ ...entry, text }, proposal, list);
  if (kind === "part" || item === undefined) return inOwnWords(text);
  // A list that has only a code for the item gives the customer nothing to read.
  const description = itemText === undefined && item !== text ? text : undefined;
  const isMore = extras.length + differences.length > 0;
  if (isCutToLength(entry)) {
    if (lengthMm === undefined) return { ...inOwnWords(text), problem: NO_LENGTH };
    const isWholeBar = !isMachined && !!list && barsOf(item, list).includes(lengthMm);
    const isOneEnd = isMachined && asksForOneEnd(text);
    return {
      code: isWholeBar ? item : cutToLength({ item, lengthMm, isMachined }),
      title:
        (isWholeBar ? (itemText ?? item) : pieceText(itemText ?? item, lengthMm)) +
        (isMachined ? ", machined" : ""),
      wishes: isMore || isOneEnd || description || saysHowToMachine(text) ? ownWords : undefined,
      beyond: extras,
      isOneEnd,
      assumed: [],
    };
  }
  return {
    code: inMetres ? byTheMetre(item) : item,
    title: itemText ?? text,
    description,
    wishes: isMore && !description ? ownWords : undefined,
    beyond: extras,
    assumed: description ? [`the listed item “${item}”`] : [],
  };
}
