import type { Cell } from "../../src/cells";
import { badInput, ScrewSheetError } from "../../src/errors";
import type { CallArgument } from "../declaration";

/** Stands for an error value that the function was given, as opposed to one that it raised. */
export class PassedError extends ScrewSheetError {
  constructor(code: string) {
    super(code, `An argument is ${code}. Mend the cell or the formula that it comes from.`);
  }
}

/** Excel has a dozen error codes, and a range may hold one of them in every row. */
const passedErrors = new Map<string, PassedError>();

function asError(cell: object): ScrewSheetError {
  if (cell instanceof ScrewSheetError) return cell;
  const { code } = cell as Partial<CustomFunctions.Error>;
  if (typeof code !== "string")
    return badInput("An argument holds a picture or a data type. Give a number or text.");
  const error = passedErrors.get(code) ?? new PassedError(code);
  passedErrors.set(code, error);
  return error;
}

export function isInvocation(value: unknown): value is CustomFunctions.Invocation {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !("code" in value);
}

/** An argument as the runner takes it. Excel's error objects are replaced in place, since ranges can be huge. */
export function fromExcel(argument: unknown): CallArgument {
  if (argument === null || argument === undefined) return null;
  const rows = (Array.isArray(argument) ? argument : [[argument]]) as unknown[][];
  for (let row = 0; row < rows.length; row++) {
    const cells = rows[row] as unknown[];
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell === "object" && cell !== null) cells[column] = asError(cell);
    }
  }
  return rows as Cell[][];
}
