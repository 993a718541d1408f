import { CONTI_NUT_TYPES, CONTI_SCREW_TYPES, threadOfStockLetter } from "../../catalog/conti-types";
import type { Designation } from "../../catalog/designation";
import { findParts } from "../../catalog/lookup";
import { FAMILY_TITLES } from "../../catalog/part";
import { attempt, badInput, noData } from "../../errors";
import { listed, shown } from "../../format";
import { type Quantity, readQuantity } from "../../input/quantity";
import { DIMENSIONS } from "../../input/units";
import { codeText, sizeText } from "./code";
import {
  CHOICE_NAMES,
  choicesOf,
  isEichenberger,
  type Order,
  type OrderScope,
  type System,
  withStandards,
} from "./order";
import { agreedOn, readTokens, scopeOf, variantsOf, withoutNut } from "./read";
import { shortestStockShaft } from "./stock";

export interface OrderOptions extends Pick<
  Designation,
  "accuracy" | "backlash" | "ends" | "assembly" | "letter"
> {
  readonly scope?: OrderScope;
  /** Conti's screw type, nut type, or both. */
  readonly type?: readonly string[];
}

/** Shorter than 10 mm, a length is in metres by mistake. */
export const SCREW_LENGTH: Quantity = {
  dimension: DIMENSIONS.length,
  min: 10,
  max: 99_999,
  hint: 'For metres write "1.2 m".',
};

const SCOPE_NOUNS = { complete: "a screw with its nut", screw: "a screw alone", nut: "a nut alone" };

/** A whole code keeps its scope. A bare Eichenberger part means screw and nut. */
function defaultScope(tokens: Designation & { family: System }, lengthMm: number | undefined): OrderScope {
  const { family, nut, hand, backlash, assembly } = tokens;
  if (!isEichenberger(family) || tokens.lengthMm !== undefined) return scopeOf({ ...tokens, lengthMm });
  const isNutCode = nut && (backlash ?? assembly ?? (family === "rondo" && hand));
  return isNutCode && lengthMm === undefined ? "nut" : "complete";
}

function contiTokens(tokens: Designation, { type = [], letter }: OrderOptions): Partial<Designation> {
  if (tokens.family !== "trap") {
    if (type.length > 0 || letter)
      throw badInput("Options type and letter are for Conti's stock numbers only.");
    return {};
  }
  const only = (types: readonly string[], named: string | undefined): string | undefined => {
    const [first, other] = new Set([...(named ? [named] : []), ...type.filter((one) => types.includes(one))]);
    if (other) throw badInput(`Option type is ${other}, but the order already has ${first}.`);
    return first;
  };
  return { screwType: only(CONTI_SCREW_TYPES, tokens.screwType), nut: only(CONTI_NUT_TYPES, tokens.nut) };
}

/** A choice that the code has no place for is dropped where it is the standard, and refused otherwise. */
function withChoices(order: Order, options: OrderOptions): Order {
  const choices = choicesOf(order.family, order.scope);
  const standards = choicesOf("carry", "complete");
  const chosen = CHOICE_NAMES.map((name) => {
    const letter = options[name] ?? order[name];
    if (letter === undefined || choices[name].includes(letter)) return [name, letter];
    if (choices[name].length > 0) {
      throw badInput(
        `${name} is ${letter}, but for a ${FAMILY_TITLES[order.family]} it must be ${listed(choices[name])}.`,
      );
    }
    if (options[name] === undefined || letter === standards[name][0]) return [name, undefined];
    throw badInput(
      `Option ${name} is ${letter}, but this maker's code for ${SCOPE_NOUNS[order.scope]} has no ${name}.`,
    );
  });
  return withStandards({ ...order, ...Object.fromEntries(chosen) });
}

function withStockLetter(order: Order, letter: string | undefined): Order {
  const size = sizeText(order);
  if (order.part && order.part.maker !== "Conti") throw noData(`${size} is not in Conti's catalog.`);
  if (order.scope !== "nut" && !order.screwType) {
    throw badInput(`Option type is required for a Conti screw: ${listed(CONTI_SCREW_TYPES)}.`);
  }
  if (order.scope !== "screw" && !order.nut) {
    throw badInput('Option type must name a Conti nut type, as in "type=HDL".');
  }
  if (order.letter && letter && letter !== order.letter) {
    throw badInput(`Option letter is ${letter}, but the letter of ${size} is ${order.letter}.`);
  }
  if (order.letter) return order;
  if (!letter) {
    throw noData(
      `Conti's stock letter for ${size} is not known. Look it up on the type's catalog page and give option letter.`,
    );
  }
  const taken = attempt(() => threadOfStockLetter(order.nominalMm, letter));
  if (taken instanceof Error) return { ...order, letter };
  throw badInput(`Option letter is ${letter}, but that is the letter of ${taken.part}, not of ${size}.`);
}

function finished(order: Order, options: OrderOptions): Order {
  if (order.family === "trap") return withStockLetter(order, options.letter);
  if (order.family !== "wmh" || order.lengthMm === undefined) return order;
  return { ...order, lengthMm: shortestStockShaft(order, order.lengthMm).length_mm };
}

/** The maker's order code for a part. `part` may be a whole code, whose choices stand where none is given. */
export function orderCode(part: string, lengthMm?: number, options: OrderOptions = {}): string {
  const typed = attempt(() => readTokens(part));
  if (typed instanceof Error) {
    // The catalog's refusal names the nearest parts.
    findParts(part);
    throw typed;
  }
  const tokens = { ...typed, ...contiTokens(typed, options) } as typeof typed;
  const length = lengthMm ?? tokens.lengthMm;
  const scope = options.scope ?? defaultScope(tokens, length);
  if (scope !== "nut" && length === undefined) {
    throw badInput(
      `length is required to order ${shown(part)} with a screw. For the nut alone give option scope=nut.`,
    );
  }
  if (scope !== "screw" && tokens.family === "wmh" && scopeOf(tokens) === "screw") {
    throw badInput(`${shown(part)} is a shaft. To order a nut, name it, as in R16-5T3-FSI.`);
  }
  const ordered =
    scope === "nut" ? undefined : Number(readQuantity("length", length!, SCREW_LENGTH).toFixed(2));
  const order = withChoices({ hand: "RH", ...tokens, scope, lengthMm: ordered }, options);
  // A nut that is named but not ordered still says which shaft is meant.
  const variants =
    scope === "screw" && scopeOf(tokens) !== "screw"
      ? variantsOf(part, { ...order, scope: "complete" }).flatMap((one) => variantsOf(part, withoutNut(one)))
      : variantsOf(part, order);
  return agreedOn(part, variants, (variant) => codeText(finished(variant, options)));
}
