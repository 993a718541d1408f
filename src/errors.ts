import { Sentence, type Wording } from "./sentence";

/** Excel on the Mac cuts an error's message near 255 characters. */
export const LONGEST_MESSAGE = 254;

/** What code may need to know of a refusal. Its message is only for people, and may be reworded. */
export type Reason =
  /** A 0 that makes no sense here, and may have been a blank cell. */
  | "zero"
  /** A line names something that is made for a screw, such as a nut housing, and not the screw. */
  | "accessory"
  /** A line speaks of a screw, but gives neither its diameter nor its lead. */
  | "no size"
  /** The price list has a row for the item, but its price is blank. */
  | "blank price"
  /** A price list has the machining of only one end. */
  | "one end"
  /** A price list has a column whose role must be stated. */
  | "column"
  /** A fault of ours, and not of the input. The `cause` has it. */
  | "fault";

export interface ErrorDetails {
  readonly reason?: Reason;
  /** The worksheet argument at fault. It leads the message, but not the `wording`, since the pane has no arguments. */
  readonly argument?: string;
  /** The error that led to this one. */
  readonly cause?: unknown;
}

const BLANK_AS_ZERO = " Some Excel versions pass a blank cell as 0.";

/** The engines of Chrome, Node and Safari have this setting, but the standard does not. */
const STACKS = Error as { stackTraceLimit?: number };
let keepsStacks = true;

/** A refusal that names its cause. `code` is the spreadsheet error that stands for it, such as `#N/A`. */
export class ScrewSheetError extends Error {
  readonly code: string;
  readonly reason?: Reason;
  /** The message with its amounts, for the pane, which has no blank cells to warn of. */
  readonly wording: Wording;

  constructor(code: string, wording: Wording, { reason, argument, cause }: ErrorDetails = {}) {
    const message = `${argument ? `${argument}: ` : ""}${wording}${reason === "zero" ? BLANK_AS_ZERO : ""}`;
    const { stackTraceLimit } = STACKS;
    // With a limit of 0, V8 would still look at the first frame.
    if (!keepsStacks) STACKS.stackTraceLimit = undefined;
    super(message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message);
    if (!keepsStacks) STACKS.stackTraceLimit = stackTraceLimit;
    this.code = code;
    this.reason = reason;
    this.wording = wording instanceof Sentence || reason === "zero" || argument ? wording : this.message;
    if (cause !== undefined) this.cause = cause;
  }
}

/** A spill may hold many thousand refusals, whose stacks would cost more than all the rest. A fault keeps its own. */
export function withoutRefusalStacks<T>(work: () => T): T {
  const kept = keepsStacks;
  keepsStacks = false;
  try {
    return work();
  } finally {
    keepsStacks = kept;
  }
}

/** The input cannot be used as given. */
export function badInput(wording: Wording, details?: ErrorDetails): ScrewSheetError {
  return new ScrewSheetError("#VALUE!", wording, details);
}

/** There is no such part, or the case lies outside the maker's data. */
export function noData(wording: Wording, details?: ErrorDetails): ScrewSheetError {
  return new ScrewSheetError("#N/A", wording, details);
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
