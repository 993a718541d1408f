import type { Value } from "../src/cells";
import { numberLiteral } from "../src/format";
import type { CallArgument } from "./declaration";
import type { Literal } from "./help/help";
import type { DocumentedFunction } from "./index";

function valueText(value: Value): string {
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  return typeof value === "number" ? numberLiteral(value) : String(value).toUpperCase();
}

/** A literal in English formula syntax: `"10/50"`, `200`, `{1,2;3,4}`. */
export function literalText(literal: Literal): string {
  if (literal === null) return "";
  if (typeof literal !== "object") return valueText(literal);
  return `{${literal.map((row) => row.map(valueText).join(",")).join(";")}}`;
}

/** `NAME(a, b)` from arguments already in formula syntax. Empty ones at the end are dropped. */
export function callText(name: string, args: readonly string[]): string {
  let count = args.length;
  while (count > 0 && args[count - 1] === "") count--;
  return `${name}(${args.slice(0, count).join(", ")})`;
}

export function exampleFormula({ name, example }: DocumentedFunction): string {
  return `=${callText(name, example.args.map(literalText))}`;
}

/** `SPEEDY.FPER(screw, speed_mm_s, [nut])` */
export function signatureText({ name, args }: DocumentedFunction): string {
  return callText(
    name,
    args.map(({ label, whenBlank }) => (whenBlank === undefined ? label : `[${label}]`)),
  );
}

/** A literal as a spreadsheet hands it to a function. */
export function asCallArgument(literal: Literal): CallArgument {
  return literal === null || typeof literal === "object" ? literal : [[literal]];
}
