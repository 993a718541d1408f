import { type Cell, type Grid, isBlank } from "../../../cells";
import { badInput } from "../../../errors";
import { listed, shown } from "../../../format";
import { choiceOf } from "../../../input/choice";
import { isEmpty, wordsOf } from "../../../input/table";
import { nameKey, nearestName, valueOf } from "../../../input/text";
import { takeBreak } from "../wording/breaks";

/** The roles that one column has, and `item`, which several may share. */
export const COLUMN_ROLES = [
  "item",
  "price",
  "unit",
  "per",
  "min_qty",
  "max_qty",
  "length",
  "cost",
  "article",
  "delivery",
  "currency",
  "pack",
] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** One entry of the argument `columns`, with its headers as they were typed. */
export type Role =
  | { readonly role: ColumnRole; readonly header: string }
  | { readonly role: "price from"; readonly header: string; readonly from: string }
  | { readonly role: "only"; readonly header: string; readonly value: string }
  /** Whether a quantity break on a row by the metre counts metres or pieces. It has no column. */
  | { readonly role: "breaks"; readonly header: ""; readonly inMetres: boolean };

const MOST_ROLES = 200;
const ROLE_NAMES = [...COLUMN_ROLES, "price from", "only", "breaks"];
const SEPARATOR = new RegExp(
  `[;\\n]|,(?= ?(?:${COLUMN_ROLES.join("|")}|breaks|(?:price from|only) [^=]+) ?=)`,
  "i",
);
const readBreaks = choiceOf(["pieces", "metres"], { metres: "m meters" });

/** Whether `price from` is followed by a quantity, such as `10` or `50 m`, and not by a header. */
export function isQuantity(from: string): boolean {
  const { quantityRange, rest } = takeBreak(`from ${wordsOf(from)}`);
  return quantityRange !== undefined && rest.trim() === "";
}

function roleOf(label: string, header: string): Role[] {
  const [, only] = /^only[ _]+(.+)$/is.exec(label) ?? [];
  if (only) return [{ role: "only", header: only, value: header }];
  if (nameKey(label) === "breaks")
    return [{ role: "breaks", header: "", inMetres: readBreaks("breaks", header) === "metres" }];
  const [, from] = /^price[ _]+from[ _]*(.+)$/is.exec(label) ?? [];
  const role = COLUMN_ROLES.find((each) => nameKey(each) === nameKey(label));
  if (!from && !role) {
    throw badInput(
      `columns has the unknown role ${shown(label)}. The nearest is ${nearestName(label, ROLE_NAMES)}. Write role=header, as in "item=Description; price=Sales price".`,
    );
  }
  if (header === "") return [];
  return [role ? { role, header } : { role: "price from", header, from: from! }];
}

function rolesInText(text: string): Role[] {
  return text.split(SEPARATOR).flatMap((entry) => {
    if (entry.trim() === "") return [];
    const [label = "", ...rest] = entry.split("=");
    const roles = roleOf(label.trim(), rest.join("=").trim());
    if (roles.length === 0 || rest.length === 0)
      throw badInput(`columns has ${shown(entry.trim())} without a header. Write it as role=header.`);
    return roles;
  });
}

/** Older Excel passes a blank cell as 0. */
function textOf(cell: Cell | undefined): string {
  return cell === 0 ? "" : String(valueOf("columns", cell) ?? "").trim();
}

function rolesInRow(row: readonly Cell[]): Role[] {
  if (!row.slice(2).every(isEmpty))
    throw badInput(`columns has ${row.length} columns, but it must have two: roles, then headers.`);
  const [first] = row;
  if (typeof first === "string" && (row.length === 1 || (first.includes("=") && isBlank(textOf(row[1])))))
    return rolesInText(first);
  const [label, header] = [textOf(first), textOf(row[1])];
  if (label === "" && header !== "")
    throw badInput(`columns has the header ${shown(header)} without a role.`);
  return label === "" || /^roles?$/i.test(label) ? [] : roleOf(label, header);
}

/** Reads text such as `item=Bezeichnung; price=VK`, or a range of roles and headers. */
export function readRoles(grid: Grid): Role[] {
  const roles = grid.flatMap(rolesInRow);
  if (roles.length > MOST_ROLES)
    throw badInput(`columns has ${roles.length} roles; at most ${MOST_ROLES} are allowed.`);
  const count = (name: Role["role"]): number => roles.filter(({ role }) => role === name).length;
  const missing = (["item", "price"] as const).filter((role) => count(role) === 0);
  if (missing.length > 0) {
    throw badInput(
      `columns names no column for ${listed(missing, "and")}. Write it as in "item=Description; price=Sales price".`,
    );
  }
  const doubled = [...COLUMN_ROLES, "breaks" as const].find((role) => role !== "item" && count(role) > 1);
  if (doubled) throw badInput(`columns gives the role ${doubled} twice. Keep one.`);
  return roles;
}

export function breaksCountMetres(roles: readonly Role[]): boolean {
  return roles.some((role) => role.role === "breaks" && role.inMetres);
}
