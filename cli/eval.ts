import type { Result } from "../functions/declaration";
import { ScrewSheetError } from "../src/errors";
import { Refusal } from "./refusal";

/** As many as a spreadsheet shows, which hides the noise of binary fractions. */
const SIGNIFICANT_DIGITS = 15;

function cellText(cell: Result): string {
  if (cell instanceof ScrewSheetError) return cell.code;
  if (typeof cell === "number") return String(Number(cell.toPrecision(SIGNIFICANT_DIGITS)));
  return typeof cell === "boolean" ? String(cell).toUpperCase() : cell.replace(/[\t\r\n]+/g, " ");
}

function errorText({ code, message }: ScrewSheetError): string {
  return `${code} ${message}`;
}

export async function evaluate(args: string[]): Promise<void> {
  const text = args.length === 1 ? args[0]?.trim() : undefined;
  if (!text) {
    throw new Refusal(`eval takes one formula, in quotes: screwsheet eval '=SPEEDY.FPER("10/50", 200)'`);
  }
  // The spreadsheet engine takes a moment to load, which the other commands need not wait for.
  const { evaluateFormula } = await import("../workbench/headless");
  const rows = await evaluateFormula(text.startsWith("=") ? text : `=${text}`);

  const [only, ...others] = rows.flat();
  if (only instanceof ScrewSheetError && others.length === 0) throw new Refusal(errorText(only));
  console.log(rows.map((cells) => cells.map(cellText).join("\t")).join("\n"));
  const errors = rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) =>
      cell instanceof ScrewSheetError ? [`Row ${row + 1}, column ${column + 1}: ${errorText(cell)}`] : [],
    ),
  );
  if (errors.length > 0) throw new Refusal(errors.join("\n"));
}
