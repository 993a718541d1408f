import {
  findName,
  findNutMaterial,
  orderCode,
  parseDesignation,
  type PriceList,
  scopeOf,
  spelledOut,
} from "../../../core";
import { attempt, noData } from "../../../errors";
import { nameKey } from "../../../input/text";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { orderProblem, whyNotOffered } from "../../order/orders";
import { type ChoiceKey, type Configuration, configure, type Settings } from "../../order/configure";
import { assumptionText, choiceText } from "../../order/choice-texts";
import { withoutAsides } from "../words/asides";
import {
  bestPriced,
  type Candidate,
  candidatesAmong,
  isNamedIn,
  isNutOfKind,
  partsMeant,
  TYPE_KEYS,
} from "./candidates";
import { asksForRightHand, isWish, wishesIn } from "../words/wishes";

/** The part that a loosely written line asks for. */
export interface Proposal extends Candidate {
  /** One for each product line that has the size, where there are several. */
  readonly alternatives: readonly Candidate[];
  /** The choices that the line left open. */
  readonly open: readonly ChoiceKey[];
  readonly assumptions: readonly string[];
  /** What the line asks for, by the choice that must hold it. */
  readonly asked: Readonly<Partial<Record<ChoiceKey, readonly [value: string, noun: string]>>>;
  readonly unread: readonly string[];
}

const MOST_WORDS = 30;

/** The text as its maker writes the code, which leaves nothing to assume but a cut between stock lengths. */
function exactProposal(text: string): Proposal | undefined {
  const isRefused = whyNotOffered(text) !== undefined;
  const code = isRefused
    ? attempt(() => orderCode(text, undefined, { cut: true }))
    : configure(text, {}).code;
  if (typeof code !== "string" || orderProblem(code) || (!isRefused && nameKey(code) !== nameKey(text)))
    return undefined;
  return {
    part: code,
    settings: {},
    alternatives: [],
    open: isRefused ? ["shaft"] : [],
    assumptions: [],
    asked: {},
    unread: [],
  };
}

/** The letters of an order code that stands within the text, such as its E for machined ends. */
function lettersIn(text: string): Settings {
  const words = text.split(/[\s,;]+/).slice(0, MOST_WORDS);
  for (let count = words.length; count > 1; count--) {
    for (let first = 0; first + count <= words.length; first++) {
      const tokens = parseDesignation(words.slice(first, first + count).join(" "));
      if (!tokens?.family) continue;
      const { ends, assembly, backlash, nut, lengthMm } = tokens;
      const scope =
        ends && scopeOf(tokens) === "screw" ? "screw" : assembly && nut && !lengthMm ? "nut" : undefined;
      return Object.fromEntries(
        Object.entries({ ends, assembly, backlash, scope }).filter(([, value]) => value),
      );
    }
  }
  return {};
}

/** The reader of names gives its words in capitals. */
function asWritten(word: string, text: string): string {
  const at = text.toUpperCase().indexOf(word);
  return at < 0 || text.toUpperCase().length !== text.length
    ? word.toLowerCase()
    : text.slice(at, at + word.length);
}

/**
 * `undefined` where the text names no screw. Throws where it names one that cannot be ordered from the catalog.
 * `usualScope` holds where the text does not say whether the nut is wanted.
 */
export function proposal(
  written: string,
  list: PriceList | undefined,
  usualScope?: string,
): Proposal | undefined {
  const text = withoutAsides(spelledOut(written));
  const exact = exactProposal(written);
  const name = exact ? undefined : findName(text);
  if (!name) return exact;
  const { hand, accuracy, lengthMm } = name;
  const wishes = wishesIn(text, lengthMm !== undefined);
  const stated: Settings = {
    ...wishes.settings,
    ...lettersIn(text),
    ...(accuracy && { accuracy }),
    ...((hand === "LH" || asksForRightHand(text)) && { hand }),
  };
  const settings = { scope: usualScope, ...stated, length: lengthMm?.toString() };
  const candidates = candidatesAmong(
    partsMeant(text, name),
    { text, nutKinds: wishes.nutKinds, settings },
    list,
  );
  if (candidates.length === 0) throw noData(orderProblem(name.name) ?? `${name.name} has no order code.`);

  const best = bestPriced(candidates, list);
  const { choices } = configure(best.part, best.settings);
  const types = choices.filter(({ key }) => TYPE_KEYS.includes(key));
  const nutKinds = wishes.nutKinds.filter(
    (kind) =>
      types.some(({ key, value }) => key === "nut" && isNutOfKind(value, kind, list)) ||
      (name.parts.length > 0 && name.parts.every(({ nut_form }) => nut_form?.includes(kind))),
  );
  const isTypeIn = (words: string): boolean => types.some(({ key, value }) => isNamedIn(words, key, value));
  const namesNut = types.some(({ key, value }) => {
    const [nut] = choiceText(key, value).split(",");
    return key === "nut" && nut !== "" && new RegExp(`\\b${nut}\\b`, "i").test(text);
  });
  const isNamed = (key: ChoiceKey, value: string): boolean =>
    key === "scope"
      ? namesNut && lengthMm !== undefined
      : TYPE_KEYS.includes(key) && isNamedIn(text, key, value) && (key !== "nut" || name.parts.length === 1);
  const material = findNutMaterial(types.map(({ key, value }) => choiceText(key, value)).join(" "))?.material;
  const isNutAlone = choices.some(({ key, value }) => key === "scope" && value === "nut");
  const isMet = (word: string): boolean =>
    (material !== undefined && findNutMaterial(word)?.material === material) ||
    (isNutAlone && LETTER_WORDS.alone("spare").test(normalize(word)));
  const nouns: Settings = { ...wishes.nouns, hand: "that hand", accuracy: `class ${accuracy}` };
  return {
    ...best,
    alternatives: candidates.length > 1 ? candidates : [],
    open: choices
      .filter(({ key, value, offered }) => offered.length > 1 && !(key in stated) && !isNamed(key, value))
      .map(({ key }) => key),
    assumptions: [
      ...(name.parts.length === 0 || candidates.length > 1 ? ["the maker and series"] : []),
      ...name.sizeAssumptions,
    ],
    asked: Object.fromEntries(
      Object.entries(stated).map(([key, value]) => [
        key,
        [value, nouns[key as ChoiceKey] ?? `${key} ${value}`],
      ]),
    ),
    unread: [
      ...name.unread
        .filter((word) => !isWish(word, nutKinds, stated.ends === "E") && !isTypeIn(word) && !isMet(word))
        .map((word) => asWritten(word, text)),
      ...wishes.beyondCodes,
    ],
  };
}

/** The open choices as they stand, such as `nut SFM`. */
export function assumedChoices({ open }: Proposal, { choices }: Configuration): string[] {
  return choices
    .filter(({ key }) => open.includes(key))
    .flatMap(({ key, value }) => assumptionText(key, value) || []);
}

/** What the line asks for and the code does not hold. */
export function unmetWishes({ asked }: Proposal, { choices }: Configuration): string[] {
  return Object.entries(asked).flatMap(([key, [value, noun]]) =>
    choices.some((choice) => choice.key === key && choice.value === value) ? [] : noun,
  );
}
