import { MOST_NAMES } from "../../src/core";
import { badInput, ScrewSheetError } from "../../src/errors";
import { type Call, outcomeAt } from "./call";
import type { Result } from "../declaration";
import { cellAt, type Operand } from "./operand";
import type { ResultBlock } from "./result-block";
import { blankGroups, isPastTheData } from "./shape";

/** Reading a text and wording an error each take many times a calculation, so they have limits too. */
const MOST_TEXTS = 300_000;
const MOST_ERRORS = 100_000;
const LIMITS_EVERY = 256;

/** The errors of one spill so far. */
interface Failures {
  readonly blankGroups: readonly Operand[][];
  readonly distinct: Set<ScrewSheetError>;
}

/** Excel shows NaN and Infinity as 0, which is the worst kind of wrong number. */
export function finite(result: Result): Result {
  if (typeof result !== "number" || Number.isFinite(result)) return result;
  return badInput("The result is too large to calculate. Check the arguments and their units.");
}

let latestFault: ScrewSheetError | undefined;

/** A fault goes to the log with its stack, but only once for all the rows that it hits. */
function faultRefusal(fault: unknown): ScrewSheetError {
  if (latestFault && String(latestFault.cause) === String(fault)) return latestFault;
  console.error(fault);
  latestFault = badInput(`ScrewSheet failed on this input: ${String(fault)}`, {
    reason: "fault",
    cause: fault,
  });
  return latestFault;
}

/** An error that was passed in comes out, whatever else is wrong with the row. */
export function refusalAt(
  operands: readonly Operand[],
  row: number,
  column: number,
  error: unknown,
): ScrewSheetError {
  for (const operand of operands) {
    const cell = cellAt(operand, row, column);
    if (cell instanceof ScrewSheetError) return cell;
  }
  return error instanceof ScrewSheetError ? error : faultRefusal(error);
}

function failedAt(call: Call, failures: Failures, row: number, column: number, error: unknown): Result {
  if (isPastTheData(failures.blankGroups, row, column)) return "";
  const refusal = refusalAt(call.operands, row, column, error);
  if (failures.distinct.add(refusal).size <= MOST_ERRORS) return refusal;
  const [first] = failures.distinct;
  throw badInput(
    `Over ${MOST_ERRORS} results are errors, so the rest was not calculated. The first: ${first!.message}`,
  );
}

function resultAt(call: Call, failures: Failures, row: number, column: number): Result {
  let outcome: unknown;
  try {
    outcome = finite(outcomeAt(call, row, column) as Result);
  } catch (error) {
    outcome = error;
  }
  return typeof outcome === "object" ? failedAt(call, failures, row, column, outcome) : (outcome as Result);
}

function requireWithinLimits({ first, readingsByName, operands }: Call): void {
  if (readingsByName.size > MOST_NAMES)
    throw badInput(`${first!.argument.name} holds over ${MOST_NAMES} different names. Use smaller ranges.`);
  const texts = operands.reduce((sum, { textCount }) => sum + textCount, 0);
  if (texts > MOST_TEXTS)
    throw badInput(
      `The ranges hold over ${MOST_TEXTS} texts to read. Store numbers as numbers, or use smaller ranges.`,
    );
}

/** A result for each cell of the broadcast ranges. A bad row fails alone. */
export function spill(call: Call, rowCount: number, columnCount: number): ResultBlock {
  const failures = { blankGroups: blankGroups(call.operands), distinct: new Set<ScrewSheetError>() };
  const numbers = new Float64Array(rowCount * columnCount);
  let others: Result[] | undefined;
  for (let row = 0, at = 0; row < rowCount; row++) {
    for (let column = 0; column < columnCount; column++, at++) {
      const result = resultAt(call, failures, row, column);
      if (typeof result === "number") numbers[at] = result;
      else (others ??= new Array<Result>(numbers.length))[at] = result;
      if (at % LIMITS_EVERY === 0) requireWithinLimits(call);
    }
  }
  requireWithinLimits(call);
  return { rowCount, columnCount, numbers, others };
}
