import type { CallArgument } from "../../functions/declaration";
import type { Literal } from "../../functions/help/help";
import { asCallArgument, literalText } from "../../functions/formula-text";
import type { Value } from "../../src/cells";
import { badInput } from "../../src/errors";
import { splitQuantity } from "../../src/input/quantity";
import { quotedSheet, rectangleAt } from "../workbook/address";
import type { Workbook } from "../workbook/port";

/** Excel refuses a formula with a longer text in it. */
const LONGEST_LITERAL = 255;
const REFERENCE = /^=(?:'((?:[^']|'')+)'!|([^'!]+)!)?(.+)$/;
const ARRAY_TOKEN = /"(?:[^"]|"")*"|[,;]|[^,;"\s]+/g;

/** An argument as the user typed it into the pane. */
interface Entry {
  /** How the formula writes it. */
  readonly formula: string;
  /** Its cells as they are now. */
  readonly read: (workbook: Workbook) => Promise<CallArgument>;
}

function typedValue(text: string): Value {
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  const number = splitQuantity(text);
  // What has a unit or two readings stays text, for the function to read or to refuse.
  if (number?.rest === "" && number.asThousands === undefined && Number.isFinite(number.value))
    return number.value;
  const unquoted = /^"(.*)"$/.exec(text)?.[1]?.replaceAll('""', '"') ?? text;
  if (unquoted.length <= LONGEST_LITERAL) return unquoted;
  throw badInput(
    `A formula holds text of up to ${LONGEST_LITERAL} characters. Put it into cells and refer to them.`,
  );
}

function arrayConstant(text: string): Literal {
  const rows: Value[][] = [[]];
  for (const token of text.slice(1, -1).match(ARRAY_TOKEN) ?? []) {
    if (token === ";") rows.push([]);
    else if (token !== ",") rows.at(-1)!.push(/^-?\d*\.\d+$/.test(token) ? Number(token) : typedValue(token));
  }
  if (rows.every((row) => row.length > 0 && row.length === rows[0]!.length)) return rows;
  throw badInput("Each row of a list in braces needs the same number of values, as in {1,2;3,4}.");
}

function reference(text: string): Entry {
  const [, quoted, bare, cells = ""] = REFERENCE.exec(text) ?? [];
  const rectangle = rectangleAt(cells);
  if (!rectangle) throw badInput("After = give a cell or a range, such as =A2 or =Sheet1!A2:A9.");
  const sheet = quoted?.replaceAll("''", "'") ?? bare;
  return {
    formula: (sheet === undefined ? "" : `${quotedSheet(sheet)}!`) + cells.toUpperCase(),
    read: async (workbook) =>
      (await workbook.read({ ...rectangle, sheet: sheet ?? (await workbook.selection()).sheet })).values,
  };
}

/** A value, a list in braces, or after `=` a reference. Without the `=`, `G9` is an accuracy class and no cell. */
export function readEntry(typed: string): Entry {
  const text = typed.trim();
  if (text.startsWith("=")) return reference(text);
  const literal = text === "" ? null : /^\{.*\}$/.test(text) ? arrayConstant(text) : typedValue(text);
  return { formula: literalText(literal), read: () => Promise.resolve(asCallArgument(literal)) };
}

/** An example's argument as one would type it. */
export function entryText(literal: Literal | undefined): string {
  return typeof literal === "string" ? literal : literalText(literal ?? null);
}
