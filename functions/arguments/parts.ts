import type { Value } from "../../src/cells";
import {
  agreedProperty,
  ANY_SCOPE,
  findName,
  mechanismOf,
  type Part,
  partsOrSize,
  readingAsScrew,
  type Scope,
} from "../../src/core";
import { attempt, badInput } from "../../src/errors";
import { numberText, listed, shown } from "../../src/format";
import { readMounting } from "../../src/input/mounting";
import { LEAD } from "../../src/input/quantities";
import { type Quantity, readQuantity, splitQuantity } from "../../src/input/quantity";
import { dimensionOf } from "../../src/input/units";
import { type Mounting, MOUNTINGS } from "../../src/mechanics/shaft";
import type { CellArgument } from "../declaration";
import { quantity } from "./plain";

/** A name such as 30.5 may stand for an effective lead of 30.48. */
const LEAD_NAME_TOLERANCE = 0.002;

/** The text that names a part. Only a size such as 10/50 can arrive as a number, after Excel made it a date. */
export function partName(name: string, cell: Value, scope: Scope = ANY_SCOPE): string {
  const isSerial = typeof cell === "number" || (typeof cell === "string" && /^\d{5}$/.test(cell));
  if (scope.sizeOfSerial && isSerial) return scope.sizeOfSerial(name, Number(cell));
  if (typeof cell === "string") return cell;
  if (typeof cell === "number" && findName(asName(cell))) return asName(cell);
  const advice = typeof cell === "number" ? " Excel turns a typed 10/50 into a date: write SGS 10/50." : "";
  throw badInput(
    `${name} is ${shown(cell)}, but it must name ${scope.noun}, such as ${scope.example}.${advice}`,
  );
}

/** A first argument that names a part. The calculation gets `ofPart(part)`, which is worked out once for each part. */
export function part<T>(name: string, scope: Scope, ofPart: (part: Part) => T): CellArgument<T> {
  return {
    kind: "cell",
    name,
    label: name,
    partsOf: (cell) => partsOrSize(partName(name, cell, scope), scope),
    read: (_, named) => ofPart(named!),
  };
}

/** A number beyond any screw's size may be a trade size, which Excel stores without its leading 0. */
function asName(cell: Value): string {
  return typeof cell === "number" ? String(cell).padStart(4, "0") : String(cell);
}

/** Whether a cell that begins with a number names a screw after all: `1605`, `8 mm lead`, or `13 tpi` as a diameter. */
function isName(cell: Value, value: number, unit: string, kind: Quantity): boolean {
  if (unit === "") return kind.max === LEAD.max && value > kind.max && findName(asName(cell)) !== undefined;
  const dimension = dimensionOf(unit);
  if (dimension) return dimension === LEAD.dimension && dimension !== kind.dimension;
  return attempt(() => readingAsScrew(String(cell))) !== null;
}

/**
 * Whether the text after a number is a unit, even a misspelt one such as `kNn`. In "2020 extrusion" and "8mm rod"
 * it is not.
 */
function isMeantAsUnit(text: string): boolean {
  return (
    dimensionOf(text.replace(/ ?(per |\/).*/, "")) !== undefined ||
    dimensionOf(text) !== undefined ||
    !/ |.{7}/.test(text)
  );
}

/** The parts in a cell that takes a number or a part, or `undefined` where it holds a number. */
function partsInCell(
  { name, quantity: kind, scope = ANY_SCOPE }: NumberOrPart<unknown>,
  cell: Value,
): readonly Part[] | undefined {
  if (typeof cell === "boolean") return undefined;
  const number = typeof cell === "number" ? { value: cell, rest: "" } : splitQuantity(cell);
  if (number ? isName(cell, number.value, number.rest, kind) : /\d/.test(String(cell)))
    return partsOrSize(asName(cell), scope);
  if (number && isMeantAsUnit(number.rest)) return undefined;
  throw badInput(
    `${name} is ${shown(cell)}, but it must be a number or ${scope.noun}, such as ${scope.example}.`,
  );
}

interface NumberOrPart<T> {
  readonly name: string;
  readonly quantity: Quantity;
  readonly scope?: Scope;
  readonly ofPart: (part: Part) => T;
}

/** A first argument that takes a number, or a part that stands for its number. */
export function numberOrPart(definition: NumberOrPart<number>): CellArgument<number> {
  const { name, quantity: kind, ofPart } = definition;
  const plain = quantity(name, kind);
  return {
    ...plain,
    partsOf: (cell) => partsInCell(definition, cell),
    read: (cell, named) => (named ? ofPart(named) : plain.read(cell, named)),
  };
}

/** A later argument that takes a number or a part, and that the first argument's part supplies where it is blank. */
export function fromPart<T>(definition: NumberOrPart<T>): CellArgument<number | T> {
  const { name, quantity: kind, ofPart } = definition;
  const plain = quantity(name, kind);
  return {
    ...plain,
    whenBlank: "the part's; required where the first argument is a number",
    readsPart: true,
    read(cell, named) {
      if (cell === null && named) return ofPart(named);
      if (cell === null)
        throw badInput(`${name} is required, since the first argument is a number and not a part.`);
      const parts = partsInCell(definition, cell);
      return parts ? agreedProperty(String(cell), parts, ofPart) : readQuantity(name, cell, kind);
    },
  };
}

export const LEAD_OR_PART: NumberOrPart<number> = {
  name: "lead",
  quantity: LEAD,
  ofPart: ({ lead_mm }) => lead_mm,
};

/** The lead as a later argument. It must not contradict the first argument's part. */
export function leadOfPart(scope: Scope = ANY_SCOPE): CellArgument<number> {
  const lead = fromPart({ ...LEAD_OR_PART, scope });
  return {
    ...lead,
    plainRange: undefined,
    read(cell, named) {
      const given = lead.read(cell, named);
      if (!named) return given;
      if (Math.abs(given / named.lead_mm - 1) <= LEAD_NAME_TOLERANCE) return named.lead_mm;
      const advice =
        "pitch_mm" in named && given === named.pitch_mm
          ? "That is its pitch; the lead is pitch × starts."
          : "Leave lead out.";
      throw badInput(
        `lead is ${numberText(given)} mm, but ${"part" in named ? named.part : "the screw"} has a lead of ${numberText(named.lead_mm)} mm. ${advice}`,
      );
    },
  };
}

export function isTrapezoidal(named: Part | undefined): boolean {
  return named !== undefined && mechanismOf(named) === "trap";
}

export const MOUNTING: CellArgument<Mounting> = {
  kind: "cell",
  name: "mounting",
  label: "mounting",
  allowed: listed(MOUNTINGS),
  choices: MOUNTINGS,
  readsPart: true,
  read: (cell, named) => readMounting("mounting", cell!, isTrapezoidal(named)),
};
