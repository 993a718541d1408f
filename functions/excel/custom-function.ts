import type { CallArgument, Declaration } from "../declaration";
import { blockOf } from "../runner/result-block";
import { runToBlock } from "../runner/run";
import { errorLog } from "./error-log";
import { forExcel } from "./results";
import { tooLargeForTheWeb } from "./web-limit";

function isInvocation(value: unknown): value is CustomFunctions.Invocation {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !("code" in value);
}

function asMatrix(argument: unknown): CallArgument {
  if (argument === null || argument === undefined) return null;
  return Array.isArray(argument) ? argument : [[argument]];
}

/** What Excel calls for a declaration: its arguments as matrices, then an invocation object. */
export function customFunction(declaration: Declaration): (...given: unknown[]) => unknown[][] {
  return (...given) => {
    const last = given[given.length - 1];
    const invocation = isInvocation(last) ? last : undefined;
    const args = declaration.args.map((_, index): CallArgument =>
      given[index] === invocation ? null : asMatrix(given[index]),
    );

    const whole = forExcel(runToBlock(declaration, args));
    const refusal = tooLargeForTheWeb(whole.results);
    const { results, failures } = refusal ? forExcel(blockOf([[refusal]])) : whole;
    if (invocation?.address) errorLog.record(invocation.address, declaration.name, failures);

    // Throwing is how Excel documents a failed call.
    if (failures.length === 1 && results.length === 1 && results[0]?.length === 1) throw results[0][0];
    return results;
  };
}
