import { closest } from "fastest-levenshtein";
import { type Cell, isBlank, type Value } from "../cells";
import { badInput, ScrewSheetError } from "../errors";

export const LONGEST_TEXT = 1000;

/** A name reduced to what tells names apart: `Größe (netto)` gives `grossenetto`. */
export function nameKey(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("ß", "ss")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function nearestName(name: string, names: readonly string[]): string {
  const key = nameKey(name).slice(0, 60);
  const keys = names.map(nameKey);
  const begun = key.length < 3 ? -1 : keys.findIndex((known) => known.startsWith(key));
  return names[begun >= 0 ? begun : keys.indexOf(closest(key, keys))] ?? "";
}

/** A cell's value, or `null` where it is blank. An error in the cell is thrown on, and overlong text refused. */
export function valueOf(name: string, cell: Cell | undefined): Value | null {
  if (cell instanceof ScrewSheetError) throw cell;
  if (typeof cell === "string" && cell.length > LONGEST_TEXT) {
    throw badInput(`${name} is a text of ${cell.length} characters; at most ${LONGEST_TEXT} are allowed.`);
  }
  return isBlank(cell) ? null : (cell as Value);
}

/** Like `valueOf`, where a blank is an error too. */
export function requiredValueOf(name: string, cell: Cell | undefined): Value {
  const value = valueOf(name, cell);
  if (value === null) throw badInput(`${name} is blank, but it is required.`);
  return value;
}
