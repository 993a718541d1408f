/** Excel on the Mac cuts an error's message near 255 characters. */
const LONGEST_MESSAGE = 254;

/** A refusal that names its cause. `code` is the spreadsheet error that stands for it, such as `#N/A`. */
export class ScrewSheetError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message);
  }
}

/** The input cannot be used as given. */
export function badInput(message: string): ScrewSheetError {
  return new ScrewSheetError("#VALUE!", message);
}

/** There is no such part, or the case lies outside the maker's data. */
export function noData(message: string): ScrewSheetError {
  return new ScrewSheetError("#N/A", message);
}

/** Runs `work` and returns its refusal instead of throwing it. Any other exception is a fault, and passes. */
export function attempt<T>(work: () => T): T | ScrewSheetError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ScrewSheetError) return error;
    throw error;
  }
}

/** Undoes `attempt`: the value, or else its refusal thrown on. */
export function orThrow<T>(result: T | ScrewSheetError): T {
  if (result instanceof ScrewSheetError) throw result;
  return result;
}
