import {
  allOffers,
  mechanismOf,
  type Part,
  type PriceList,
  screwDrivesInHand,
  type ScrewName,
} from "../../../core";
import { noData } from "../../../errors";
import { nameKey } from "../../../input/text";
import { neededItems } from "../../quote/list/needed-items";
import { ordersIn } from "../../order/orders";
import { ANY_TYPE, type ChoiceKey, configure, type Settings } from "../../order/configure";
import { choiceText } from "../../order/choice-texts";
import { wishesIn } from "../words/wishes";

/** A part for the configurator, with the choices that fit the line best. */
export interface Candidate {
  readonly part: string;
  readonly settings: Settings;
}

export const TYPE_KEYS: readonly ChoiceKey[] = ["nut", "screw", "screwType", "nutType"];
const TRIAL_LENGTH = "1000";
/** Such as `BSS2520` or `R20-5T4-FSI`: letters that make a size one maker's model. */
const MODEL = /\b(?!KG[TE]|WMH|THK|DIN|ISO)[A-Z]{2,4} ?\d{4}|\bR\d+-[\d.]+[A-Z]\d+-[A-Z]+/;

/** The catalog's parts that may be what a line asks for, the standard range first. Another model never is. */
export function partsMeant(text: string, name: ScrewName): Part[] {
  const { nominalMm, leadMm, mechanism, hand } = name;
  const model = MODEL.exec(text)?.[0];
  if (model && name.parts.length === 0)
    throw noData(`The catalog has no ${hand === "LH" ? "left-hand " : ""}${model} to order.`);
  const parts =
    name.parts.length > 0
      ? [...name.parts]
      : screwDrivesInHand(hand, "all").filter(
          (part) =>
            part.nominal_mm === nominalMm &&
            part.lead_mm === leadMm &&
            (mechanism ?? mechanismOf(part)) === mechanismOf(part),
        );
  if (parts.length === 0) throw noData(`The catalog has no ${name.name} to order.`);
  return parts.sort((a, b) => Number(a.on_request) - Number(b.on_request));
}

/** Lower is better: a code that can be built, and then one whose items the list has. */
function shortfall({ part, settings }: Candidate, list: PriceList | undefined): number {
  const { code } = configure(part, { ...settings, length: settings.length || TRIAL_LENGTH });
  if (typeof code !== "string") return Infinity;
  return list ? neededItems(ordersIn(code), list).filter((charge) => !charge.isFreeUnlessListed).length : 0;
}

/** The first of those that fall short the least. */
export function bestPriced(candidates: readonly Candidate[], list: PriceList | undefined): Candidate {
  const shortfalls = candidates.map((candidate) => shortfall(candidate, list));
  return candidates[shortfalls.indexOf(Math.min(...shortfalls))]!;
}

export function isNamedIn(text: string, key: ChoiceKey, value: string): boolean {
  const word = nameKey(key === "nut" ? choiceText(key, value).split(",")[0]! : value);
  return word.length > 1 && new RegExp(`(?:^|[^a-z])${[...word].join("-?")}(?![a-z])`, "i").test(text);
}

/** By the maker's words for the nut, or by those of the price list, which may call it otherwise. */
export function isNutOfKind(nut: string, kind: string, list: PriceList | undefined): boolean {
  const offers = list ? ordersIn(nut).flatMap((order) => allOffers("nut", order, list)) : [];
  return (
    choiceText("nut", nut).includes(kind) ||
    offers.some(({ rows }) => wishesIn(rows[0]!.words.join(" "), false).nutKinds.includes(kind))
  );
}

/** For each product line its part, with the nut and types settled by the line's words and then by the price list. */
export function candidatesAmong(
  parts: readonly Part[],
  {
    text,
    nutKinds,
    settings,
  }: { readonly text: string; readonly nutKinds: readonly string[]; readonly settings: Settings },
  list: PriceList | undefined,
): Candidate[] {
  const withType = (candidate: Candidate, key: ChoiceKey): Candidate => {
    const choice = configure(candidate.part, candidate.settings).choices.find((each) => each.key === key);
    if (!choice) return candidate;
    const narrowings = [
      (value: string): boolean => isNamedIn(text, key, value),
      (value: string): boolean => key !== "nut" || nutKinds.every((kind) => isNutOfKind(value, kind, list)),
      (value: string): boolean => parts.some(({ part }) => part === value),
    ];
    const fitting = narrowings.reduce(
      (sofar, fits) => (sofar.some(fits) ? sofar.filter(fits) : sofar),
      [choice.value, ...choice.offered],
    );
    return bestPriced(
      fitting.map((value) => ({ ...candidate, settings: { ...candidate.settings, [key]: value } })),
      list,
    );
  };
  return parts
    .filter((part, at) => at === parts.findIndex(({ family }) => family === part.family))
    .filter(({ part }) => configure(part, {}).choices.length > 0)
    .map(({ part }) => TYPE_KEYS.reduce(withType, { part, settings: { screwType: ANY_TYPE, ...settings } }));
}
