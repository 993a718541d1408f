import type { Value } from "../src/cells";
import type { DocumentedArgument, DocumentedFunction } from "../functions/index";

/** The wording that the help pages and docs/functions.md share. */

export const RULES: readonly (readonly [topic: string, rule: string])[] = [
  [
    "Units",
    'A bare number is in the unit that the argument\'s name shows. Text with a unit works too: "2.5 kN", "2,8 m/min", "1/2 in".',
  ],
  [
    "Parts",
    'Where an argument takes a part, it reads its own figure off that part: "KGT 16x5 FGR", "SGS 10/50", "Tr30x6". Put a designation in quotes.',
  ],
  [
    "Ranges",
    "Give a range in place of a value and the results spill. A column against a row gives a grid. A bad row fails alone, and a blank row stays blank.",
  ],
  [
    "Errors",
    "#VALUE! is bad input, and #N/A is no such part or no maker's data. Select the cell and the pane's Functions tab shows the full message.",
  ],
];

export const ARGUMENT_HEADER = ["Argument", "Meaning", "Unit", "Allowed", "If left out"];

export function argumentRow({
  label,
  description,
  unit,
  allowed,
  choices,
  whenBlank,
}: DocumentedArgument): string[] {
  return [label, description, unit ?? "", allowed ?? choices?.join(", ") ?? "", whenBlank ?? "required"];
}

export const OPTION_HEADER = ["Option", "Meaning", "Unit", "If left out"];

export function optionRows({ args }: DocumentedFunction): string[][] {
  return args
    .flatMap((argument) => (argument.kind === "table" ? Object.entries(argument.options ?? {}) : []))
    .map(([name, { meaning, unit = "", whenBlank }]) => [name, meaning, unit, whenBlank]);
}

export function rangeRule({ args, returnsTable }: DocumentedFunction): string {
  const tables = args.filter(({ kind }) => kind === "table").map(({ label }) => label);
  const whole = tables.length > 0 ? ` Read as a whole table: ${tables.join(", ")}.` : "";
  if (tables.length === args.length) return whole.trim();
  return (
    (returnsTable ? "Takes single values and spills a table." : "A range in place of a value spills.") + whole
  );
}

export function resultText(value: Value): string {
  return typeof value === "boolean" ? String(value).toUpperCase() : String(value);
}

/** The declarations under their prefixes, in the order declared. */
export function byPrefix(declarations: readonly DocumentedFunction[]): [string, DocumentedFunction[]][] {
  const groups = new Map<string, DocumentedFunction[]>();
  for (const declaration of declarations) {
    const prefix = declaration.name.slice(0, declaration.name.indexOf("."));
    groups.set(prefix, [...(groups.get(prefix) ?? []), declaration]);
  }
  return [...groups];
}

export const CATALOG_NOTICE =
  "The catalog figures are their makers'. ScrewSheet is not affiliated with any of them. Confirm a design against the maker's current catalog.";
