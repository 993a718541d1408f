import type { PriceList } from "../../../core";
import { configure } from "../../order/configure";
import { ordersIn } from "../../order/orders";
import { neededItems } from "../../quote/list/needed-items";
import { differencesFrom } from "./figures";
import { codeOf, type ListedItem, partKindOf } from "./listed-items";
import type { Meaning, Reading } from "../meaning";
import type { Proposal } from "../parts/proposal";
import { sizeNameOf } from "../words/screw-words";
import {
  bestFits,
  type Fit,
  fitOf,
  namesModel,
  rowsOfSize,
  says,
  type Sized,
  sizedLine,
  sizedRow,
} from "./size-rows";
import { MACHINING } from "../words/work";

// Whether a line of a screw or nut is quoted by an order code, or by the list's rows of its size.

const TRIAL_LENGTH = "1000";

/** Which of the screw and the nut of an order code the list has no row for. */
function lackedParts({ part, settings }: Proposal, list: PriceList): string[] {
  const { code } = configure(part, { ...settings, length: settings.length || TRIAL_LENGTH });
  const kinds = neededItems(ordersIn(String(code)), list).map(({ kind }) => kind);
  return typeof code === "string"
    ? kinds.filter((kind) => kind === "screw" || kind === "nut")
    : ["screw", "nut"];
}

function meaningOfFit({ item, row, missing }: Fit, wanted: Sized, list: PriceList): Meaning {
  const { unit, barMm } = item.row;
  const isCut = row.subject === "screw" && (unit === "m" || barMm !== undefined);
  const [askedMm, ownMm] = [wanted.line.lengthMm, row.line.lengthMm];
  const isOtherLength = !isCut && askedMm !== undefined && ownMm !== undefined && askedMm !== ownMm;
  const isUnmachined = wanted.isMachined && !row.isMachined;
  return {
    item: codeOf(item, list),
    itemText: item.text,
    extras: [...missing, ...(isUnmachined && !isCut ? [MACHINING] : [])],
    differences: isOtherLength ? [{ asked: `${askedMm} mm`, listed: `${ownMm} mm` }] : [],
    lacksNut: wanted.subject === "set" && row.subject === "screw",
    ...(isCut && { isSoldByLength: true, length: (askedMm ?? barMm)?.toString(), isMachined: isUnmachined }),
  };
}

/** The line as a row that the user has picked, or that its article number names. `undefined` where the row has no size. */
export function asRowOfSize(
  item: ListedItem,
  text: string,
  list: PriceList,
  reading: Reading,
): Meaning | undefined {
  const row = sizedRow(item);
  // Beside an article number the line may give only a length and its wishes.
  const wanted =
    row &&
    (sizedLine(text, reading.isScrewAlone) ??
      sizedLine(`${sizeNameOf(item.text)} ${row.subject === "nut" ? "nut" : "shaft"}, ${text}`));
  if (!row || !wanted) return undefined;
  const meaning = meaningOfFit(fitOf(item, row, wanted), wanted, list);
  return { ...meaning, differences: [...differencesFrom(item, text), ...meaning.differences!] };
}

/** A word of the row that we do not know may make it another article, so the user confirms that row once. */
function ofFits(
  fits: readonly Fit[],
  wanted: Sized,
  list: PriceList,
  { confirmed = {}, inMetres }: Reading,
): Meaning {
  const fit = fits[0]!;
  const { item, row, isSpecial, mayDiffer } = fit;
  const items = fits.map((each) => each.item);
  const areBars = items.every((each) => each.row.barMm !== undefined);
  const isSettled = areBars ? inMetres || (items.length === 1 && !!wanted.line.lengthMm) : items.length === 1;
  const isUsual = !isSpecial && row.unknown.every((word) => says(wanted, word));
  const isConfirmed = Object.values(confirmed).includes(item.number || item.text);
  if (isSettled && (isUsual || isConfirmed) && !mayDiffer && !partKindOf(item))
    return { ...meaningOfFit(fit, wanted, list), bars: areBars ? items : undefined };
  return {
    guesses: items,
    lacksNut: wanted.subject === "set" && row.subject === "screw" && !partKindOf(item),
  };
}

/** The sets of the very length, and as machined as the line asks. */
function setsFor(wanted: Sized, list: PriceList): Fit[] {
  return rowsOfSize(wanted, "set", list).filter(
    ({ item, row, missing }) =>
      !item.row.described &&
      missing.length === 0 &&
      row.line.lengthMm === wanted.line.lengthMm &&
      row.isMachined === wanted.isMachined,
  );
}

/** Whether the best row serves the line better than the order code, of which the list may lack this part. */
function isBetterThanCode(fit: Fit, all: readonly Fit[], wanted: Sized, isLacked: boolean): boolean {
  const { item, row, shared, isSameSeries } = fit;
  // Another maker's ball screw of the size may do, where the line names none.
  if (partKindOf(item))
    return (
      isLacked &&
      row.line.kind === "ball" &&
      !namesModel(wanted) &&
      !isSameSeries &&
      wanted.parts?.family !== "trade"
    );
  const saysMore = shared > 0 || wanted.line.hand === "LH";
  // A row with the model's name is that part once the user has confirmed it, which the list's names remember.
  return saysMore || (!isSameSeries && (isLacked || all.some((each) => partKindOf(each.item))));
}

/** `undefined` where the order code of `part` serves better, or the list has no row of the size. */
export function byRowsOfSize(
  text: string,
  part: Meaning,
  list: PriceList,
  reading: Reading,
): Meaning | undefined {
  const wanted = sizedLine(text, reading.isScrewAlone);
  if (!wanted || (reading.inMetres && wanted.subject === "nut")) return undefined;
  const lengthMm = reading.inMetres ? undefined : wanted.line.lengthMm;
  const sets = wanted.subject === "set" ? setsFor(wanted, list) : [];
  if (sets.length > 0) return ofFits(bestFits(sets, lengthMm), wanted, list, reading);

  const subject = wanted.subject === "nut" ? "nut" : "screw";
  const fits = rowsOfSize(wanted, subject, list);
  const best = bestFits(fits, lengthMm);
  const proposal = part.refusal ? undefined : part.proposal;
  const lacked = proposal ? lackedParts(proposal, list) : [];
  if (best[0] && (!proposal || isBetterThanCode(best[0], fits, wanted, lacked.includes(subject))))
    return ofFits(best, wanted, list, reading);
  // The proposal would name a maker that neither the line nor the export has.
  if (list.context.isClean && lacked.includes(subject) && wanted.line.kind === "ball" && !wanted.parts)
    return {};
  if (!proposal || !lacked.includes("nut")) return undefined;

  // Without its type a trapezoidal nut is in no order code.
  const isUntyped = proposal.open.includes("nutType");
  if (subject === "nut") return isUntyped ? {} : undefined;
  const hasOwnNuts =
    !namesModel(wanted) &&
    rowsOfSize(wanted, "nut", list).some(({ row }) => row.line.kind === "trap" || !row.line.hasSeries);
  return isUntyped || hasOwnNuts ? { ...part, lacksNut: true } : undefined;
}
