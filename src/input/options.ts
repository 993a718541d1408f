import { type Grid, isBlank, type Value } from "../cells";
import { badInput } from "../errors";
import { shown } from "../format";
import { plainText } from "../text/normalize";
import type { Reader } from "./choice";
import { nameKey, nearestName, valueOf } from "./text";
import { dimensionOf } from "./units";

export type Operator = "=" | "<>" | "<" | "<=" | ">" | ">=";

export interface Condition {
  readonly name: string;
  readonly operator: Operator;
  readonly value: Value;
}

const MOST_OPTION_ROWS = 1000;
const OPERATOR = /<=|>=|<>|!=|==|[=<>≤≥≠:]/;
const OPERATOR_SPELLINGS: Readonly<Record<string, Operator>> = {
  "!=": "<>",
  "≠": "<>",
  "==": "=",
  ":": "=",
  "≤": "<=",
  "≥": ">=",
};
// A comma ends an option only where the next one plainly starts; else it is decimal or part of a list.
const SEPARATOR = /[;\n]|,(?= ?[a-z_]{2,30} ?[=<>])/i;
const HEADER_NAMES = new Set(["option", "options", "name", "parameter", "field"]);

/** `name>=value` as a condition. A name alone is a flag that is set, and a name with no value is left out. */
function splitCondition(text: string): Condition[] {
  const found = OPERATOR.exec(text);
  if (!found) return text.trim() === "" ? [] : [{ name: text.trim(), operator: "=", value: true }];
  const value = text.slice(found.index + found[0].length).trim();
  const operator = OPERATOR_SPELLINGS[found[0]] ?? (found[0] as Operator);
  return value === "" ? [] : [{ name: text.slice(0, found.index).trim(), operator, value }];
}

function rowConditions(name: Value | null, value: Value | null, isPair: boolean): Condition[] {
  // Older Excel builds pass blank cells as 0.
  if ((name === null || name === 0) && (value === null || value === 0)) return [];
  if (typeof name !== "string") {
    throw badInput(`options holds ${shown(name ?? value ?? "")} without a name. Write it as "name=value".`);
  }
  if (value === null)
    return isPair && !OPERATOR.test(name) ? [] : name.split(SEPARATOR).flatMap(splitCondition);
  if (HEADER_NAMES.has(nameKey(name)) && nameKey(String(value)) === "value") return [];
  if (typeof value === "string" && value.trim().search(OPERATOR) === 0) return splitCondition(name + value);
  const trailing = splitCondition(`${name}0`)[0];
  const hasOperator = trailing?.value === "0";
  return [
    { name: hasOperator ? trailing.name : name, operator: hasOperator ? trailing.operator : "=", value },
  ];
}

/** The conditions in a two-column range of names and values, or in text such as `life=20000 h; family=ball`. */
export function readConditions(grid: Grid | undefined): Condition[] {
  if (!grid) return [];
  if (grid.length > MOST_OPTION_ROWS) {
    throw badInput(`options has ${grid.length} rows; at most ${MOST_OPTION_ROWS} are allowed.`);
  }
  return grid.flatMap((row) => {
    if (!row.slice(2).every(isBlank)) {
      throw badInput(`options has ${row.length} columns, but it must have two: names, then values.`);
    }
    return rowConditions(valueOf("options", row[0]), valueOf("options", row[1]), row.length > 1);
  });
}

/** All that is known of one option. */
export interface Option {
  readonly read: Reader<unknown>;
  readonly meaning: string;
  /** What holds where it is not given. */
  readonly whenBlank: string;
  readonly unit?: string;
  /** Of its field in the pane, where it has one. */
  readonly label?: string;
}

export type OptionTable = Readonly<Record<string, Pick<Option, "read">>>;

/** The options that were given. */
export type OptionsOf<Table extends OptionTable> = {
  readonly [Name in keyof Table]?: ReturnType<Table[Name]["read"]>;
};

/** `life [h]`, `life (h)` and `life_h` as a name and a unit. Without a unit, the whole is the name. */
export function splitNameAndUnit(label: string): { name: string; unit: string } {
  const text = plainText(label).replace(/[:*]$/, "").trim();
  const [, before, bracketed] = /^([^[(]+)[[(]([^\])]*)[\])]$/.exec(text) ?? [];
  if (before !== undefined && bracketed !== undefined) return { name: before.trim(), unit: bracketed.trim() };
  for (const { index } of [...text.matchAll(/[ _,/]/g)].slice(0, 8)) {
    const unit = text
      .slice(index + 1)
      .trim()
      .replace(/^in (?=\S)/, "")
      .replaceAll("_", "/");
    if (index > 0 && dimensionOf(unit)) return { name: text.slice(0, index).trim(), unit };
  }
  return { name: text, unit: "" };
}

const namesByTable = new WeakMap<OptionTable, ReadonlyMap<string, string>>();

/** Each option's name, by itself and by its key. A formula that is filled down reads its options in every row. */
function namesOf(table: OptionTable): ReadonlyMap<string, string> {
  if (!namesByTable.has(table)) {
    const spellings = Object.keys(table).flatMap((name) =>
      [name, nameKey(name)].map((key) => [key, name] as const),
    );
    namesByTable.set(table, new Map(spellings));
  }
  return namesByTable.get(table)!;
}

/** Reads each option with the reader of its name. An unknown name is an error that names the nearest. */
export function readOptions<Table extends OptionTable>(
  grid: Grid | undefined,
  table: Table,
): OptionsOf<Table> {
  const names = namesOf(table);
  const find = (label: string): string | undefined => names.get(label) ?? names.get(nameKey(label));
  const options: Record<string, unknown> = {};
  for (const { name: label, operator, value } of readConditions(grid)) {
    const { name: bare, unit } = find(label) ? { name: label, unit: "" } : splitNameAndUnit(label);
    const name = find(bare);
    if (name === undefined) {
      throw badInput(
        `Unknown option ${shown(label)}. The nearest is ${nearestName(label, Object.keys(table))}.`,
      );
    }
    if (operator !== "=") throw badInput(`Option ${name} takes "=", not "${operator}".`);
    const read = table[name]!.read(`Option ${name}`, inUnit(value, unit));
    if (name in options && JSON.stringify(options[name]) !== JSON.stringify(read)) {
      throw badInput(`Option ${name} is given twice, with different values.`);
    }
    options[name] = read;
  }
  return options as OptionsOf<Table>;
}

/** A bare value with the unit that its name carried. The exponent keeps 1.125 from reading as thousands. */
function inUnit(value: Value, unit: string): Value {
  if (unit === "" || typeof value === "boolean") return value;
  if (typeof value === "number") return `${value.toExponential()} ${unit}`;
  return /\d$/.test(value.trim()) ? `${value} ${unit}` : value;
}
