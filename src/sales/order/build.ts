import type { Designation } from "../../catalog/names/designation";
import { findParts } from "../../catalog/lookup";
import { type Family, FAMILY_TITLES } from "../../catalog/part";
import { attempt, badInput } from "../../errors";
import { listed, shown } from "../../format";
import { type Quantity, readQuantity } from "../../input/quantity";
import { DIMENSIONS } from "../../input/units";
import { lineOf, MAKERS } from "../../makers";
import {
  CHOICE_NAMES,
  type OrderOptions,
  type OrderScope,
  STANDARD_CLASS,
  withoutNut,
} from "../../makers/order";
import { codeText } from "./code";
import { choicesOf, hasStockShafts, type Order, ordersOf, withStandards } from "./order";
import { agreedOn, readTokens, scopeOf, variantsOf } from "./read";

export type { OrderOptions };

/** Shorter than 10 mm, a length is in metres by mistake. */
export const SCREW_LENGTH: Quantity = {
  dimension: DIMENSIONS.length,
  min: 10,
  max: 99_999,
  hint: 'For metres write "1.2 m".',
};

const SCOPE_NOUNS = { complete: "a screw with its nut", screw: "a screw alone", nut: "a nut alone" };

const STANDARDS = { accuracy: STANDARD_CLASS, backlash: "A", ends: "O", assembly: "G" };

type Typed = Designation & { readonly family: Family };

/** A whole code keeps its scope. A bare part means screw and nut, where its maker names them together. */
function defaultScope(tokens: Typed, lengthMm: number | undefined): OrderScope {
  const { isNutCode } = ordersOf(tokens);
  if (!isNutCode || tokens.lengthMm !== undefined) return scopeOf({ ...tokens, lengthMm });
  return isNutCode(tokens) && lengthMm === undefined ? "nut" : "complete";
}

function stockTypes(tokens: Typed, { type = [], letter }: OrderOptions): Partial<Designation> {
  const { types } = ordersOf(tokens);
  if (!types) {
    if (type.length === 0 && !letter) return {};
    const makers = MAKERS.filter(({ orders }) => orders.types).map(({ name }) => `${name}'s`);
    throw badInput(`Options type and letter are for ${listed(makers)} stock numbers only.`);
  }
  const only = (offered: readonly string[], named: string | undefined): string | undefined => {
    const [first, other] = new Set([
      ...(named ? [named] : []),
      ...type.filter((one) => offered.includes(one)),
    ]);
    if (other) throw badInput(`Option type is ${other}, but the order already has ${first}.`);
    return first;
  };
  return { screwType: only(types.screw, tokens.screwType), nut: only(types.nut, tokens.nut) };
}

/** A choice that the code has no place for is dropped where it is the standard, and refused otherwise. */
function withChoices(order: Order, options: OrderOptions): Order {
  const choices = choicesOf(order.family, order.scope);
  const chosen = CHOICE_NAMES.map((name) => {
    const letter = options[name] ?? order[name];
    if (letter === undefined || choices[name].includes(letter)) return [name, letter];
    if (choices[name].length > 0) {
      throw badInput(
        `${name} is ${letter}, but for a ${FAMILY_TITLES[order.family]} it must be ${listed(choices[name])}.`,
      );
    }
    if (options[name] === undefined || letter === STANDARDS[name]) return [name, undefined];
    throw badInput(
      `Option ${name} is ${letter}, but this maker's code for ${SCOPE_NOUNS[order.scope]} has no ${name}.`,
    );
  });
  return withStandards({ ...order, ...Object.fromEntries(chosen) });
}

/** The maker's order code for a part. `part` may be a whole code, whose choices stand where none is given. */
export function orderCode(part: string, lengthMm?: number, options: OrderOptions = {}): string {
  const typed = attempt(() => readTokens(part));
  if (typed instanceof Error) {
    // The catalog's refusal names the nearest parts.
    findParts(part);
    throw typed;
  }
  const tokens = { ...typed, ...stockTypes(typed, options) } as Typed;
  const length = lengthMm ?? tokens.lengthMm;
  const scope = options.scope ?? tokens.only ?? defaultScope(tokens, length);
  if (scope !== "nut" && length === undefined) {
    throw badInput(
      `length is required to order ${shown(part)} with a screw. For the nut alone give option scope=nut.`,
    );
  }
  if (scope !== "screw" && hasStockShafts(tokens) && scopeOf(tokens) === "screw") {
    throw badInput(
      `${shown(part)} is a shaft. To order a nut, name it, as in ${lineOf(tokens.family)!.example}.`,
    );
  }
  const ordered =
    scope === "nut" ? undefined : Number(readQuantity("length", length!, SCREW_LENGTH).toFixed(2));
  const order = withChoices({ hand: "RH", ...tokens, scope, lengthMm: ordered }, options);
  // A nut that is named but not ordered still says which shaft is meant.
  const variants =
    scope === "screw" && scopeOf(tokens) !== "screw"
      ? variantsOf(part, { ...order, scope: "complete" }).flatMap((one) => variantsOf(part, withoutNut(one)))
      : variantsOf(part, order);
  return agreedOn(part, variants, (variant) =>
    codeText(ordersOf(variant).finish?.(variant, options) ?? variant),
  );
}
