import { readFileSync } from "node:fs";
import { FUNCTIONS } from "../functions";
import { functionId } from "../functions/declaration";
import { asCallArgument } from "../functions/formula-text";
import { run } from "../functions/runner/run";
import * as library from "../src";
import { SERIES_OF } from "../src/catalog/catalog";
import { tierOf } from "../src/makers";
import { V1_NAMES } from "../taskpane/quote/stored/v1-names";
import { COLUMNS_NAME, EXPORT_NAME, NAMES_NAME } from "../taskpane/sheets/linked-list";
import { PRICE_LIST_NAME } from "../taskpane/sheets/price-list";
import { OWN_PARTS_NAME } from "../taskpane/sheets/sizing/problem";
import { spill } from "./support/call";

// Saved workbooks and other programs depend on all that is pinned here. A snapshot may gain lines, but never lose or change one.

test("functions: ids, argument order, units, defaults and options", () => {
  const lines = FUNCTIONS.flatMap((declaration) => [
    `${functionId(declaration)} is ${declaration.name}`,
    ...declaration.args.flatMap(({ kind, label, unit, whenBlank, choices, options = {} }: any, position) => [
      `  ${position + 1}. ${label} (${[kind, unit, whenBlank && `blank: ${whenBlank}`, choices?.join(" ")].filter(Boolean).join("; ")})`,
      ...Object.entries<any>(options).map(
        ([name, option]) =>
          `     ${name} (${[option.unit, `blank: ${option.whenBlank}`].filter(Boolean).join("; ")})`,
      ),
    ]),
  ]);
  expect(lines.join("\n")).toMatchSnapshot();
});

test("the columns, or the names, of the tables that functions return", () => {
  const tables = FUNCTIONS.filter(({ returnsTable }) => returnsTable).map((declaration) => {
    const rows = run(declaration, declaration.example.args.map(asCallArgument));
    return [
      declaration.name,
      (typeof rows[0][1] === "number" ? rows.map(([name]) => name) : rows[0]).join(", "),
    ];
  });
  expect(Object.fromEntries(tables)).toMatchSnapshot();
});

test("catalog columns and the makers' symbols", () => {
  const tables = [...library.FAMILIES, "wmh-lengths", "wmh-preferred"].map((family) => [
    family,
    spill("CATALOG.TABLE", family)[0].join(" "),
  ]);
  const symbols = Object.entries(SERIES_OF).flatMap(([family, all]) =>
    // The later makers use one set of symbols for all their series.
    (tierOf({ family }) === "first" ? all : all.slice(0, 1)).map((series) =>
      Object.entries(series.symbols)
        .map((pair) => pair.join("="))
        .join(" "),
    ),
  );
  expect({ tables: Object.fromEntries(tables), symbols }).toMatchSnapshot();
});

test("the library's exports", () => {
  expect(Object.keys(library).sort()).toMatchSnapshot();
});

test("the command line and the manifest's id", () => {
  const usage = readFileSync("cli/main.ts", "utf8").match(/(?<=^ {2})screwsheet .*?(?=`|$)/gm);
  const [, id] = /<Id>(.*)<\/Id>/.exec(readFileSync("manifest.xml", "utf8"))!;
  expect({ usage, id }).toMatchSnapshot();
});

test("the names that the pane defines in a workbook", () => {
  expect([
    OWN_PARTS_NAME,
    EXPORT_NAME,
    COLUMNS_NAME,
    NAMES_NAME,
    PRICE_LIST_NAME,
    ...V1_NAMES,
  ]).toMatchSnapshot();
});
