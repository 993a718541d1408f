import type { Grid } from "../../src/cells";
import {
  auditPriceList,
  cleanList,
  type Count,
  EXCHANGE_RATE,
  explainPrice,
  LINE_FIELDS,
  lineDetail,
  MOST_CODES,
  type Names,
  PIECE_COUNT,
  PRICE_LIST_COLUMNS,
  type PriceList,
  quoteTable,
  RATE,
  readCount,
  readDiscountRate,
  readLanguage,
  readNames,
  readPriceList,
  readRoles,
  requirePieces,
  type Role,
  ROUNDING,
  STEP_COLUMNS,
  unitPrice,
} from "../../src/core";
import { choiceOf, quantityReader } from "../../src/input/choice";
import { guessHeader } from "../../src/input/table";
import { choice, options, quantity, text } from "../arguments/plain";
import { type CellArgument, type TableArgument, tableFunction, valueFunction } from "../declaration";

const PRICE_LIST: TableArgument<PriceList> = {
  kind: "table",
  name: "price_list",
  label: "price_list",
  read: (grid) => readPriceList(grid!),
  known: readPriceList.known,
};

/** Any range with a header, however faulty. */
const LIST_TO_CHECK: TableArgument<Grid> = {
  ...PRICE_LIST,
  known: undefined,
  read(grid = []) {
    if (!guessHeader(grid, PRICE_LIST_COLUMNS)) readPriceList(grid);
    return grid;
  },
};

const CODE = text("code");
const PIECES: CellArgument<Count> = {
  ...quantity("quantity", PIECE_COUNT),
  read: (cell) => readCount("quantity", cell!),
};
const readField = choiceOf(LINE_FIELDS, { number: "article" });

const LINES: TableArgument<Grid> = { kind: "table", name: "lines", label: "lines", read: (grid) => grid! };

const EXPORT: TableArgument<Grid> = { ...LINES, name: "table", label: "table" };
const ROLES: TableArgument<Role[]> = {
  kind: "table",
  name: "columns",
  label: "columns",
  read: (grid) => readRoles(grid!),
};
const NAMES: TableArgument<Names> = {
  kind: "table",
  name: "names",
  label: "names",
  whenBlank: "none",
  read: readNames,
};

export const QUOTE_FUNCTIONS = [
  valueFunction({
    name: "QUOTE.PRICE",
    args: [CODE, PIECES, PRICE_LIST],
    calculate: (code, count, list) => unitPrice(code, requirePieces(count, code, list), list),
    mostResults: MOST_CODES,
  }),
  tableFunction({
    name: "QUOTE.TABLE",
    args: [
      LINES,
      PRICE_LIST,
      options({
        discount: { read: readDiscountRate, meaning: "Off the subtotal", whenBlank: "0" },
        tax: { read: quantityReader(RATE), meaning: "On the subtotal less the discount", whenBlank: "0" },
        exchange_rate: {
          read: quantityReader(EXCHANGE_RATE),
          meaning: "Multiplies the list's prices",
          whenBlank: "1",
        },
        rounding: {
          read: quantityReader(ROUNDING),
          meaning: "Step for every amount; 0.05 for CHF",
          whenBlank: "0.01",
        },
        language: { read: readLanguage, meaning: "Of the descriptions: en, de, fr or it", whenBlank: "en" },
      }),
    ],
    calculate: quoteTable,
  }),
  valueFunction({
    name: "QUOTE.GET",
    args: [CODE, PIECES, PRICE_LIST, choice("field", readField)],
    calculate: (code, count, list, field) => lineDetail(code, requirePieces(count, code, list), list, field),
    mostResults: MOST_CODES,
  }),
  tableFunction({
    name: "QUOTE.EXPLAIN",
    args: [CODE, PIECES, PRICE_LIST],
    calculate: (code, count, list) => [
      [...STEP_COLUMNS],
      ...explainPrice(code, requirePieces(count, code, list), list).map((step) =>
        STEP_COLUMNS.map((column) => step[column]),
      ),
    ],
  }),
  tableFunction({
    name: "QUOTE.AUDIT",
    args: [LIST_TO_CHECK],
    calculate: (grid) => [
      ["row", "finding"],
      ...auditPriceList(grid).map(({ row, finding }) => [row, finding]),
    ],
  }),
  tableFunction({
    name: "QUOTE.LIST",
    args: [EXPORT, ROLES, NAMES],
    calculate: (table, roles, names) => cleanList(table, roles, names),
  }),
];
