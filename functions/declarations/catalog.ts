import type { Value } from "../../src/cells";
import {
  ANY_SCOPE,
  catalogTable,
  type Field,
  type FieldName,
  fieldValue,
  type Part,
  readFieldName,
  readListingName,
  searchParts,
  similarParts,
} from "../../src/core";
import { badInput, noData } from "../../src/errors";
import { shown } from "../../src/format";
import { type Condition, readConditions } from "../../src/input/options";
import { valueOf } from "../../src/input/text";
import { rowLimit } from "../arguments/common";
import { part, partName } from "../arguments/parts";
import { cellArgument, choice, text } from "../arguments/plain";
import { type TableArgument, tableFunction, valueFunction } from "../declaration";
import { IDENTIFY } from "./identify";

const MOST_FIELDS = 200;

const FIELDS: TableArgument<FieldName[]> = {
  kind: "table",
  name: "fields",
  label: "fields",
  whenBlank: "all of them",
  read(grid = []) {
    const names = grid
      .flat()
      .flatMap((cell) => String(valueOf("fields", cell) ?? "").split(/[;,](?! ?(?:least|greatest|form))/));
    const given = names.filter((name) => name.trim() !== "");
    if (given.length > MOST_FIELDS)
      throw badInput(`fields has ${given.length} names; at most ${MOST_FIELDS} are allowed.`);
    return given.map((name) => readFieldName("fields", name.trim()));
  },
};

const FILTERS: TableArgument<Condition[]> = {
  kind: "table",
  name: "options",
  label: "options",
  whenBlank: "every row",
  read: readConditions,
};

const SUMMARY_FIELDS: readonly Field[] = ["part", "maker", "nominal_mm", "lead_mm", "dynamic_N", "static_N"];
const SEARCH_FIELDS: readonly Field[] = [
  "part",
  "maker",
  "family",
  "nominal_mm",
  "lead_mm",
  "hand",
  "nut_type",
  "dynamic_N",
  "static_N",
  "on_request",
];

function rowOf(found: Part, fields: readonly Field[]): Value[] {
  return fields.map((field) => found[field] ?? "");
}

export const CATALOG_FUNCTIONS = [
  valueFunction({
    name: "CATALOG.GET",
    args: [part("part", ANY_SCOPE, (named) => named), cellArgument("field", readFieldName)],
    calculate: fieldValue,
  }),
  tableFunction({
    name: "CATALOG.TABLE",
    args: [choice("family", readListingName), FIELDS, FILTERS],
    calculate: catalogTable,
  }),
  tableFunction({
    name: "CATALOG.SEARCH",
    args: [text("query"), rowLimit(20)],
    calculate(query, limit) {
      const found = searchParts(query).slice(0, limit);
      if (found.length === 0)
        throw noData(`No part matches query ${shown(query)}. Try a size such as 16x5, or fewer words.`);
      return [[...SEARCH_FIELDS], ...found.map((each) => rowOf(each, SEARCH_FIELDS))];
    },
  }),
  tableFunction({
    name: "CATALOG.SIMILAR",
    args: [cellArgument("part", partName), rowLimit(10)],
    calculate: (name, limit) => [
      [...SUMMARY_FIELDS, "differences"],
      ...similarParts(name, limit).map((similar) => [
        ...rowOf(similar.part, SUMMARY_FIELDS),
        similar.differences,
      ]),
    ],
  }),
  IDENTIFY,
];
