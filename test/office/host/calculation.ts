import { cellAddress } from "../../../taskpane/workbook/address";
import type { FakeBook, FakeCell, FakeSheet } from "./book";
import { BUILT_IN, type Matrix, OPERATORS } from "./built-ins";

/** Calls an add-in function, or gives `undefined` while its answer is awaited. */
export type CallAddIn = (
  name: string,
  args: (Matrix | null)[],
  address: string,
  cellId: number,
) => Matrix | undefined;

export const REFERENCE = /(?:(?:'(?:[^']|'')+'|\w+)!)?\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?(?![\w.(])/;
const TOKEN = new RegExp(
  `"(?:[^"]|"")*"|${REFERENCE.source}|[\\d.]+E[-+]\\d+|[\\w.]+|#[A-Z/0]+[!?]?|<>|[<>]=|\\S`,
  "g",
);
const BUSY = [[{ error: "#BUSY!" }]];

/** Just enough of a formula language for the adapter's tests: this is not Excel's parser. */
function evaluate(book: FakeBook, sheet: FakeSheet, cell: FakeCell, callAddIn: CallAddIn): Matrix {
  const tokens = [...cell.formula!.slice(1).match(TOKEN)!];
  const take = (token: string) => tokens[0] === token && tokens.shift();

  function list<T>(item: () => T, separator: string) {
    const items = [item()];
    while (take(separator)) items.push(item());
    return items;
  }

  function call(name: string): Matrix {
    const args =
      tokens[0] === ")" ? [] : list(() => ([",", ")"].includes(tokens[0]) ? null : expression()), ",");
    take(")");
    if (BUILT_IN[name]) return BUILT_IN[name](...args);
    if (args.includes(BUSY)) return BUSY;
    const quoted = /^\w+$/.test(sheet.name) ? sheet.name : `'${sheet.name.replaceAll("'", "''")}'`;
    return callAddIn(name, args, `${quoted}!${cellAddress(cell.row, cell.column)}`, cell.id) ?? BUSY;
  }

  function enclosed(content: Matrix, end: string) {
    take(end);
    return content;
  }

  function operand(): Matrix {
    if (take("(")) return enclosed(expression(), ")");
    if (take("{"))
      return enclosed(
        list(() => list(() => operand()[0][0], ","), ";"),
        "}",
      );
    if (take("-")) return [[-Number(operand()[0][0])]];
    const token = tokens.shift() ?? "";
    if (take("(")) return call(token.toUpperCase());
    if (token.startsWith('"')) return [[token.slice(1, -1).replaceAll('""', '"')]];
    if (token.startsWith("#")) return [[{ error: token }]];
    if (/^[\d.]+(E[-+]\d+)?$/.test(token)) return [[Number(token)]];
    if (/^(TRUE|FALSE)$/.test(token)) return [[token === "TRUE"]];
    const place = REFERENCE.test(token) ? book.place(token, sheet) : book.names.get(token.toUpperCase());
    if (!place) return [[{ error: "#NAME?" }]];
    const values = place.sheet.grid(place, (source) => source?.value ?? null);
    return Object.defineProperty(values, "firstRow", { value: place.row });
  }

  function expression(level = 0): Matrix {
    if (level === OPERATORS.length) return operand();
    let left = expression(level + 1);
    while (OPERATORS[level][tokens[0]]) {
      const operate = OPERATORS[level][tokens.shift()!];
      left = operate(left, expression(level + 1));
    }
    return left;
  }

  return expression();
}

function spill(sheet: FakeSheet, anchor: FakeCell, result: Matrix) {
  const placed = result.flatMap((values, down) =>
    values.map((value, across) => ({ cell: sheet.cell(anchor.row + down, anchor.column + across), value })),
  );
  if (placed.slice(1).some(({ cell }) => cell.formula || cell.value !== undefined)) {
    anchor.value = { error: "#SPILL!" };
    return;
  }
  for (const { cell, value } of placed) {
    Object.assign(cell, { value: value ?? 0, spilledFrom: cell === anchor ? undefined : anchor });
  }
}

/** Calculates every formula, again and again until nothing changes. */
export function calculate(book: FakeBook, callAddIn: CallAddIn) {
  for (let pass = 0, before = "", now = "start"; now !== before && pass < 20; pass++) {
    [before, now] = [now, ""];
    for (const sheet of book.sheets) {
      const cells = [...sheet.cells.values()];
      const spilled = cells.filter(({ spilledFrom }) => spilledFrom);
      for (const cell of spilled) if (!cell.spilledFrom!.formula) sheet.enter(cell, "");
      for (const anchor of cells.filter(({ formula }) => formula)) {
        const result = evaluate(book, sheet, anchor, callAddIn);
        for (const cell of spilled) if (cell.spilledFrom === anchor) sheet.enter(cell, "");
        spill(sheet, anchor, result);
        now += JSON.stringify(result);
      }
    }
  }
}
