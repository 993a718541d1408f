import { attempt, LONGEST_MESSAGE, ScrewSheetError } from "../../../errors";

const WAY_OUT = " Or use QUOTE.LIST or the Quote tab.";

/** The refusal of a column whose meaning we would have to guess, with the way to state it. */
export function columnRefusal({ code, message }: ScrewSheetError): ScrewSheetError {
  const room = LONGEST_MESSAGE - WAY_OUT.length;
  const cause = message.length > room ? `${message.slice(0, room - 1)}…` : message;
  return new ScrewSheetError(code, cause + WAY_OUT, { reason: "column" });
}

/** Runs work whose every refusal is for a column, but for an error value that a cell passes on. */
export function readingColumns<T>(work: () => T, cells: readonly unknown[] = []): T {
  const result = attempt(work);
  if (!(result instanceof ScrewSheetError)) return result;
  throw cells.includes(result) ? result : columnRefusal(result);
}
