import { FUNCTIONS } from "../../functions";
import { run } from "../../functions/runner/run";
import { ScrewSheetError } from "../../src/errors";

function declarationOf(name) {
  const declaration = FUNCTIONS.find((each) => each.name === name);
  if (!declaration) throw new Error(`No function ${name}`);
  return declaration;
}

/** Calls a function as a spreadsheet does. An array is a range, and `undefined` an argument left out. */
export function spill(name, ...args): any[][] {
  const ranges = args.map((arg) => (arg === undefined ? null : Array.isArray(arg) ? arg : [[arg]]));
  return run(declarationOf(name), ranges);
}

/** Like `spill`, but a single result comes without its array. */
export function call(name, ...args): any {
  const rows = spill(name, ...args);
  return rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;
}

/** A table result as objects keyed by its header. */
export function records(name, ...args): any[] {
  const [header, ...rows] = spill(name, ...args);
  if (header[0] instanceof ScrewSheetError) throw header[0];
  return rows.map((row) => Object.fromEntries(header.map((key, index) => [key, row[index]])));
}

export function column(...values) {
  return values.map((value) => [value]);
}

/** Asserts an error with that code, whose message holds each of the texts or patterns. */
export function expectRefusal(result, code, ...mentions) {
  expect(result).toBeInstanceOf(ScrewSheetError);
  expect({ code: result.code, message: result.message }).toMatchObject({ code });
  for (const mention of mentions) expect(result.message).toMatch(mention);
}

/** Asserts a number within a relative tolerance. */
export function expectNear(actual, expected, tolerance = 1e-9) {
  expect(actual).toEqual(expect.any(Number));
  const isNear = Math.abs(actual - expected) <= tolerance * Math.abs(expected);
  expect(isNear ? expected : actual).toBe(expected);
}
