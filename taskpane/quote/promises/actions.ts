import { askOrder, codeText, cutItemOf, cutToLength } from "../../../src/core";
import { attempt } from "../../../src/errors";
import { capitalized } from "../../../src/format";
import { columnOf } from "../../sheets/quote/places";
import { textCell } from "../../workbook/cells";
import { type Workbook, WorkbookError } from "../../workbook/port";
import { saveConfirmations } from "../stored/confirmed-free";
import { linesText } from "../stored/lines";
import { requiredQuote } from "../stored/quotes";
import type { UnpricedWork } from "./unpriced";
import { MACHINING } from "../../../src/sales/inquiry/words/work";

/** It holds for the work as it was shown, so a line that has changed since is asked about again. */
export async function confirmFree(
  workbook: Workbook,
  sheet: string,
  work: readonly UnpricedWork[],
): Promise<void> {
  const quote = await requiredQuote(workbook, sheet);
  await saveConfirmations(workbook, quote, [...quote.confirmedFree, ...work.map(({ key }) => key)]);
}

export async function withdrawConfirmations(workbook: Workbook, sheet: string): Promise<void> {
  await saveConfirmations(workbook, await requiredQuote(workbook, sheet), []);
}

/** The line's code with machined ends, where it promises them and has a screw. */
export function machinedCode({ line, nouns }: UnpricedWork): string | undefined {
  if (!line.isItem || !nouns.includes(MACHINING)) return undefined;
  const piece = cutItemOf(String(line.shown.code));
  if (piece) return cutToLength({ ...piece, isMachined: true });
  const code = attempt(() =>
    askOrder(String(line.shown.code), (order) => order.scope !== "nut" && codeText({ ...order, ends: "E" })),
  );
  return typeof code === "string" ? code : undefined;
}

/** Puts the machining into the order code, so that the price list charges it. */
export async function chargeMachining(
  workbook: Workbook,
  sheet: string,
  work: UnpricedWork,
): Promise<string> {
  const { layout, lines } = await requiredQuote(workbook, sheet);
  const { row, shown } = work.line;
  const name = capitalized(linesText([work.line]));
  if (!lines.some((line) => line.row === row && line.shown.code === shown.code))
    throw new WorkbookError(`${name} has changed. Look at it again.`);
  const code = machinedCode(work)!;
  await workbook.rewrite({ sheet, row, column: columnOf(layout, "code") }, [[textCell(code)]]);
  return `${name} is now ${code}.`;
}
