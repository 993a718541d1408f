import type { Value } from "../../cells";
import { badInput } from "../../errors";
import { choiceOf, readFlag } from "../../input/choice";
import type { Condition, Operator } from "../../input/options";
import { readQuantity } from "../../input/quantity";
import { nameKey } from "../../input/text";
import { dimensionOf, DIMENSIONS } from "../../input/units";
import { catalogParts, partsOfFamily } from "../catalog";
import { MAKERS, tierOf } from "../../makers";
import { belongsTo, FAMILY_GROUPS, FAMILY_SYNONYMS, readHand } from "../families";
import { type Field, FIELDS, fieldUnit, isOnlyOnDemand } from "../../makers/field-labels";
import { fieldFor, type FieldName, fieldsIn, readFieldName } from "./fields";
import { FAMILIES, type Part } from "../part";
import { type Row, rowsOf } from "../../makers/series";

const OTHER_TABLES = new Map(MAKERS.flatMap(({ overviews = {} }) => Object.entries(overviews)));

export const readListingName = choiceOf(
  [...FAMILIES, ...OTHER_TABLES.keys(), ...FAMILY_GROUPS],
  FAMILY_SYNONYMS,
);
export type ListingName = ReturnType<typeof readListingName>;

/** Every table of parts has these columns, even where its maker gives no value. */
const SHARED_FIELDS: readonly Field[] = ["outer_mm", "root_mm", "note"];

const ACCEPTS: Readonly<Record<Operator, (difference: number) => boolean>> = {
  "=": (difference) => difference === 0,
  "<>": (difference) => difference !== 0,
  "<": (difference) => difference < 0,
  "<=": (difference) => difference <= 0,
  ">": (difference) => difference > 0,
  ">=": (difference) => difference >= 0,
};

/** The start of a maker's name, or a whole word of it: `Eich`, `Rexroth`. */
function isMaker(name: string, wanted: string): boolean {
  return nameKey(name).startsWith(nameKey(wanted)) || name.split(" ").map(nameKey).includes(nameKey(wanted));
}

function meets(
  actual: Value | undefined,
  field: Field | undefined,
  { name, operator, value }: Condition,
): boolean {
  if (actual === undefined || field === undefined) return operator === "<>";
  const label = `Filter ${name}`;
  if (typeof actual === "number") {
    const dimension = dimensionOf(fieldUnit(field).normalize("NFKC")) ?? DIMENSIONS.count;
    const small = dimension === DIMENSIONS.length && !field.endsWith("length_mm");
    const wanted = readQuantity(label, value, { dimension, min: -Infinity, max: Infinity, small });
    return ACCEPTS[operator](Number(actual.toPrecision(12)) - Number(wanted.toPrecision(12)));
  }
  if (operator !== "=" && operator !== "<>")
    throw badInput(`${label} is no number, so it takes = or <>, not ${operator}.`);
  if (typeof actual === "boolean") return (actual === readFlag(label, value)) === (operator === "=");
  const wanted = field === "hand" ? readHand(label, value) : String(value);
  const isSame = field === "maker" ? isMaker(actual, wanted) : nameKey(actual) === nameKey(wanted);
  return isSame === (operator === "=");
}

function partsIn(group: ListingName): readonly Part[] {
  return FAMILIES.includes(group)
    ? partsOfFamily(group)
    : catalogParts().filter((part) => belongsTo(part, group));
}

/** A header and the rows of a family that meet every condition. A value that is not given is `""`. */
export function catalogTable(
  name: ListingName,
  fields: readonly FieldName[] = [],
  conditions: readonly Condition[] = [],
): Value[][] {
  const other = OTHER_TABLES.get(name);
  const all: readonly Row[] = other ? rowsOf(other) : partsIn(name);
  const fieldOf = (row: Row, field: FieldName): Field | undefined => fieldFor(row, field, other && [other]);
  const valueOf = (row: Row, field: Field | undefined): Value | undefined => field && row[field];

  let rows = all;
  for (const condition of conditions) {
    const filtered = readFieldName("Filter", condition.name);
    const accepted = new Set(
      all.filter((row) => meets(valueOf(row, fieldOf(row, filtered)), fieldOf(row, filtered), condition)),
    );
    rows = rows.filter((row) => accepted.has(row));
  }

  const first = other ? [] : all.filter((row) => tierOf(row as Part) === "first");
  const present =
    first.length > 0 ? fieldsIn(first).filter((field) => !isOnlyOnDemand(field)) : fieldsIn(all);
  const everyField = FIELDS.filter(
    (field) => present.includes(field) || (!other && SHARED_FIELDS.includes(field)),
  );
  const columns = fields.length > 0 ? fields : everyField.map((field) => ({ field }));
  return [
    columns.map((column) => ("field" in column ? column.field : column.symbol)),
    ...rows.map((row) => columns.map((column) => valueOf(row, fieldOf(row, column)) ?? "")),
  ];
}
