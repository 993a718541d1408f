import { ScrewSheetError } from "../../src/errors";
import { WorkbookError } from "./port";

/** Whether an exception is a refusal, whose message is written for the user. Any other is a fault. */
export function isRefusal(error: unknown): error is WorkbookError | ScrewSheetError {
  return error instanceof WorkbookError || error instanceof ScrewSheetError;
}

/** Call it where a caught exception is shown. The user sees only a fault's message, so its stack goes to the log. */
export function logIfFault(error: unknown): void {
  if (!isRefusal(error)) console.error(error);
}
