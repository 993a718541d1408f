import {
  checkOrder,
  CHOICE_NAMES,
  choicesOf,
  codeText,
  findParts,
  type Hand,
  hasStockShafts,
  isCut,
  lineOf,
  makerOf,
  namesScrewAndNut,
  type Order,
  orderCode,
  type OrderOptions,
  type OrderScope,
  ordersOf,
  type Part,
  partsOfFamily,
  readOrder,
  SCOPES,
  SCREW_LENGTH,
  screwName,
  threadInHand,
  threadName,
  threadOf,
  variantsOf,
  withoutNut,
} from "../../core";
import { attempt, badInput, ScrewSheetError } from "../../errors";
import { readQuantity } from "../../input/quantity";
import { requiredValueOf } from "../../input/text";

export type ChoiceKey =
  "scope" | "hand" | "nut" | "screw" | "screwType" | "nutType" | "shaft" | (typeof CHOICE_NAMES)[number];

/** What the user has set since naming the part. A setting that does not exist for the part is passed over. */
export type Settings = Readonly<Partial<Record<ChoiceKey | "length" | "letter", string>>>;

/** The screw type of a thread that goes by its size alone, and so may be any maker's. */
export const ANY_TYPE = "";

export interface Choice {
  readonly key: ChoiceKey;
  readonly value: string;
  readonly offered: readonly string[];
}

export interface Configuration {
  readonly choices: readonly Choice[];
  /** The texts of the fields that apply. */
  readonly length?: string;
  readonly letter?: string;
  readonly code: string | ScrewSheetError;
}

/** Every catalog row of the order's size that has a nut, in both hands. A Tr thread stands for all its nuts. */
function rowsOfSize({ family, part }: Order): Part[] {
  const { nominal_mm, lead_mm } = part!;
  if (family === "trap") {
    const [thread] = findParts(threadName(threadOf(part!)));
    return [thread!, threadInHand(thread!, "LH")];
  }
  if (lineOf(family)!.partOfSize) return [threadInHand(part!, "RH"), threadInHand(part!, "LH")];
  const rows = partsOfFamily(family).filter(
    (row) => row.nominal_mm === nominal_mm && row.lead_mm === lead_mm,
  );
  const { nuts } = lineOf(family)!;
  // A part that is rated as another has no row of its own.
  if (!nuts)
    return part!.family !== family || rows.some((row) => row.part === part!.part) ? rows : [part!, ...rows];
  return rows
    .flatMap((row) => nuts.types.map((type) => attempt(() => nuts.fit(row, type))))
    .filter((row): row is Part => !(row instanceof ScrewSheetError));
}

function scopesOf(order: Order, rows: readonly Part[]): readonly OrderScope[] {
  const only = ordersOf(order).onlyScope?.(order) ?? (rows.length === 0 && "screw");
  return only ? [only] : SCOPES;
}

/** A nut that its maker numbers apart stays a nut, until someone gives a length. */
function usualScope(text: string, named: Order, settings: Settings): OrderScope {
  const { scope, lengthMm, only } = named;
  if (lengthMm !== undefined || only) return scope;
  if (!namesScrewAndNut(named)) return scope === "nut" && settings.length !== undefined ? "complete" : scope;
  const isNutCode =
    scope === "nut" &&
    findParts(text)[0]!.part !== text &&
    typeof attempt(() => orderCode(text)) === "string";
  return isNutCode ? "nut" : "complete";
}

function configured(text: string, named: Order, settings: Settings): Configuration {
  const system = ordersOf(named);
  const { types } = system;
  const choices: Choice[] = [];
  /** The user's setting, or else what the text named, or else the first that exists. */
  function choose<T extends string>(
    key: ChoiceKey,
    offered: readonly T[],
    ...usual: (string | undefined)[]
  ): T {
    const value = ([settings[key], ...usual].find((wish) => offered.includes(wish as T)) as T) ?? offered[0];
    if (offered.length > 0) choices.push({ key, value, offered });
    return value;
  }

  const rows = rowsOfSize(named);
  const scope = choose("scope", scopesOf(named, rows), usualScope(text, named, settings));
  const hand = choose<Hand>(
    "hand",
    rows.length > 0 ? [...new Set(rows.map((row) => row.hand))] : ["RH"],
    named.hand,
  );
  const inHand = rows.filter((row) => row.hand === hand);
  const length = scope === "nut" ? undefined : (settings.length ?? String(named.lengthMm ?? ""));
  const lengthMm =
    length === undefined
      ? undefined
      : attempt(() => readQuantity("Length", requiredValueOf("Length", length), SCREW_LENGTH));

  let part: string;
  const type: string[] = [];
  if (types) {
    part = inHand[0]!.part;
    if (scope !== "nut")
      type.push(choose("screwType", [ANY_TYPE, ...types.screw], named.screwType, types.usualScrew));
    if (scope !== "screw") type.push(choose("nutType", types.nut, named.nut, types.usualNut));
  } else if (scope === "screw") {
    const screws = variantsOf(text, {
      ...withoutNut(named),
      hand,
      starts: undefined,
      rootMm: undefined,
      lengthMm: undefined,
    });
    const own = screws.find(({ rootMm }) => rootMm === named.rootMm);
    part = choose("screw", screws.map(screwName), own && screwName(own));
  } else {
    const wished = findParts(settings.nut ?? named.part!.part)[0]!;
    const alike = inHand.filter(
      ({ nut_type, starts }) => nut_type === wished.nut_type && starts === wished.starts,
    );
    const twin = alike.find(
      ({ circuits, wipers }) => circuits === wished.circuits && wipers === wished.wipers,
    );
    part = choose(
      "nut",
      inHand.map((row) => row.part),
      wished.part,
      twin?.part,
      alike[0]?.part,
    );
  }

  const lengthIfRead = lengthMm instanceof ScrewSheetError ? undefined : lengthMm;
  const offered =
    system.offered?.({ ...named, scope, lengthMm: lengthIfRead }) ?? choicesOf(named.family, scope);
  const letters = Object.fromEntries(
    CHOICE_NAMES.map((name) => [name, choose(name, offered[name], named[name])]),
  );
  const isShorter =
    hasStockShafts(named) && !!lengthIfRead && isCut({ ...named, scope, lengthMm: lengthIfRead });
  const cut = isShorter && choose("shaft", ["cut", "whole"]) === "cut";
  const isUntyped = type[0] === ANY_TYPE;
  const letter = types && !named.letter && !isUntyped ? (settings.letter ?? "") : undefined;

  const code = attempt(() => {
    if (lengthMm instanceof ScrewSheetError) throw lengthMm;
    // Without its type or its letter a thread goes by its name, which the maker will understand too.
    if (isUntyped || letter?.trim() === "") {
      const [screwType, nut] = scope === "nut" ? [undefined, type[0]] : type;
      return codeText({
        ...named,
        scope,
        hand,
        lengthMm,
        screwType,
        letter: undefined,
        nut,
        ends: letters.ends as Order["ends"],
      });
    }
    if (letter !== undefined && !/^[a-z]$/i.test(letter.trim())) {
      throw badInput(
        `Enter the thread's letter from the page of its type in ${makerOf(named.family)!.name}'s catalog. A guess would order another lead.`,
      );
    }
    return orderCode(part, lengthMm, {
      ...letters,
      scope,
      type,
      cut,
      letter: letter?.trim().toUpperCase(),
    } as OrderOptions);
  });
  return { choices, length, letter, code };
}

/**
 * The choices that exist for a part or a pasted code, and the code that they give. A code that
 * the choices cannot express, such as one that is not offered, comes back as it is.
 */
export function configure(text: string, settings: Settings): Configuration {
  const order = attempt(() => readOrder(text));
  if (order instanceof ScrewSheetError) {
    const parts = attempt(() => findParts(text));
    return { choices: [], code: parts instanceof ScrewSheetError ? parts : order };
  }
  const variants = attempt(() => variantsOf(text, order));
  const check = attempt(() => checkOrder(text));
  const isRefused = !(check instanceof ScrewSheetError) && check.verdict === "Not offered";
  if (variants instanceof ScrewSheetError)
    return { choices: [], code: isRefused && order.lengthMm ? text : variants };
  const named = variants[0]!;
  const hasOtherClass =
    order.accuracy && !choicesOf(order.family, order.scope).accuracy.includes(order.accuracy);
  if (!named.part || order.isSpecialNut || hasOtherClass || isRefused) return { choices: [], code: text };
  return configured(text, named, settings);
}
