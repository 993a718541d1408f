import { readFile as readBytes, stat } from "node:fs/promises";
import { basename } from "node:path";
import type { Result } from "../functions/declaration";
import { ScrewSheetError } from "../src/errors";
import type { OpenedFile } from "../workbench/files/opened";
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

/** By hand, since a formula may begin with a minus, which `parseArgs` takes for an option. */
function argumentsOf(args: readonly string[]): { formula: string; path?: string } {
  const words = args.flatMap((word) =>
    word.startsWith("--file=") ? ["--file", word.slice("--file=".length)] : word,
  );
  const at = words.indexOf("--file");
  const [, path] = at < 0 ? [] : words.splice(at, 2);
  if (at >= 0 && !path) throw new Refusal("--file needs the path of an .xlsx or .csv file.");
  const formula = words.length === 1 ? words[0]?.trim() : undefined;
  if (formula) return { formula, path };
  throw new Refusal(`eval takes one formula, in quotes: screwsheet eval '=SPEEDY.FPER("10/50", 200)'`);
}

async function fileAt(path: string): Promise<OpenedFile> {
  const { readFile } = await import("../workbench/files/read");
  const found = await stat(path).catch(() => undefined);
  if (!found || found.isDirectory()) throw new Refusal(`There is no file ${path}.`);
  const content = { size: found.size, arrayBuffer: async () => new Uint8Array(await readBytes(path)).buffer };
  return readFile(basename(path), content).catch((error: Error) =>
    Promise.reject(new Refusal(error.message, { cause: error })),
  );
}

export async function evaluate(args: string[]): Promise<void> {
  const { formula, path } = argumentsOf(args);
  // The spreadsheet engine takes a moment to load, which the other commands need not wait for.
  const { evaluateFormula } = await import("../workbench/evaluate");
  const { rows, notes } = await evaluateFormula(formula, path === undefined ? undefined : await fileAt(path));
  for (const note of notes) console.error(note);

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
