import { useEffect, useState } from "react";
import type { Declaration, Result } from "../../functions/declaration";
import { run } from "../../functions/runner/run";
import { badInput } from "../../src/errors";
import { logIfFault } from "../workbook/fault";
import type { Workbook } from "../workbook/port";
import { readEntry } from "./entry";

export async function resultOf(
  declaration: Declaration,
  texts: readonly string[],
  workbook: Workbook,
): Promise<Result[][]> {
  try {
    const args = [];
    for (const text of texts) args.push(await readEntry(text).read(workbook));
    return run(declaration, args);
  } catch (error) {
    logIfFault(error);
    return [[badInput((error as Error).message, { cause: error })]];
  }
}

/** The result for the arguments as typed. Cells that they refer to are read again when the selection moves. */
export function useLiveResult(
  declaration: Declaration,
  texts: readonly string[],
  workbook: Workbook,
): Result[][] | undefined {
  const [result, setResult] = useState<Result[][]>();
  useEffect(() => {
    let latest = 0;
    function update(): void {
      const request = ++latest;
      void resultOf(declaration, texts, workbook).then((rows) => request === latest && setResult(rows));
    }
    update();
    const stop = texts.some((text) => text.trim().startsWith("="))
      ? workbook.onSelectionChange(update)
      : undefined;
    return () => {
      latest = NaN;
      stop?.();
    };
  }, [declaration, texts, workbook]);
  return result;
}
