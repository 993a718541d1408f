import type { PageSetup } from "../../../document/page-setup";
import { cellsOfRange, rewritten } from "../../../formula/tokens";
import type { OpenedName } from "../../opened";
import { type Book, translated } from "./formulas";
import { type Element, unescaped } from "./package";
import { cellsAt } from "./ranges";
import type { FileSheet } from "./sheet";
import type { Table } from "./tables";

/** The names that Excel keeps for itself. */
const RESERVED_NAME = /^_xl[a-z]+\./i;

function keepPrintRange({ sheet }: FileSheet, name: string, formula: string): void {
  const addresses: string[] = [];
  rewritten(formula, ({ range }) => void (range && cellsOfRange(range) && addresses.push(range)));
  const rows = addresses.find((address) => /^[$\d:]+$/.test(address));
  const { print } = sheet.custom as Required<PageSetup>;
  if (name === "_xlnm.Print_Area" && addresses.length === 1)
    Object.assign(print, { area: cellsAt(addresses[0]) });
  if (name === "_xlnm.Print_Titles" && rows) {
    const { row, rowCount } = cellsAt(rows);
    Object.assign(print, { repeatedRows: { row, rowCount } });
  }
}

function byName(names: readonly OpenedName[]): Book["names"] {
  const alike = new Map<string, OpenedName[]>();
  for (const each of names)
    alike.set(each.name.toUpperCase(), [...(alike.get(each.name.toUpperCase()) ?? []), each]);
  return alike;
}

/** A local name gives its sheet as an index into `listed`, which therefore has `undefined` for each chart sheet. */
export function readNames(
  elements: readonly Element[],
  listed: readonly (FileSheet | undefined)[],
  tables: readonly Table[],
): Book {
  const sheets = listed.filter((each) => each !== undefined);
  const given = elements.flatMap(
    ({ attributes: { name = "", localSheetId }, text: formula }): OpenedName[] => {
      const home = listed[Number(localSheetId)];
      if (home && RESERVED_NAME.test(name)) keepPrintRange(home, name, formula);
      if (RESERVED_NAME.test(name) || (localSheetId !== undefined && !home)) return [];
      return [{ name, formula: unescaped(formula).replace(/^=/, ""), sheet: home && sheets.indexOf(home) }];
    },
  );
  const lostNames = new Set<string>();
  const book = { sheets, tables, names: byName(given), lostNames };
  // A name that uses a lost one is lost too.
  for (;;) {
    const left = given.filter(({ name }) => !lostNames.has(name.toUpperCase()));
    const lost = left.filter(({ formula }) => translated(book, formula) === undefined);
    if (lost.length === 0)
      return {
        ...book,
        names: byName(left.map((each) => ({ ...each, formula: translated(book, each.formula)! }))),
      };
    for (const { name } of lost) lostNames.add(name.toUpperCase());
  }
}
