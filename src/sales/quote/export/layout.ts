import type { Cell, Grid } from "../../../cells";
import { badInput, ScrewSheetError } from "../../../errors";
import { shown } from "../../../format";
import { isEmpty, wordsOf } from "../../../input/table";
import { nearestName } from "../../../input/text";
import { EXPORT_WORDS } from "../../../text/exports";
import { breaksCountMetres, type ColumnRole, isQuantity, type Role } from "./roles";

export const ROWS_ABOVE_HEADER = 50;

export interface Column {
  readonly index: number;
  readonly header: string;
}

/** Where an export has the columns that the roles name. */
export interface Layout extends Partial<Record<Exclude<ColumnRole, "item">, Column>> {
  readonly headerIndex: number;
  readonly items: readonly Column[];
  readonly price: Column;
  /** `from` is a quantity, or the column that holds one in each row. */
  readonly breaks: readonly { readonly price: Column; readonly from: string | Column }[];
  readonly breaksCountMetres: boolean;
  /** A row is kept where each of these columns has one of its values. */
  readonly filters: readonly { readonly column: Column; readonly values: readonly string[] }[];
}

/** A cell as text, or `""` where it is empty or an error. */
export function cellText(cell: Cell | undefined): string {
  return isEmpty(cell) || typeof cell === "object" ? "" : String(cell).trim();
}

export function isMakerHeader(header: string): boolean {
  return EXPORT_WORDS.alone("maker").test(wordsOf(header));
}

/** `VK-Preis` is `VK Preis`, but `Rabatt %` is not `Rabatt`. */
function withoutGaps(header: string): string {
  return wordsOf(header).replace(/[ ._-]/g, "");
}

function headersOf(role: Role): string[] {
  if (role.role === "breaks") return [];
  return role.role === "price from" && !isQuantity(role.from) ? [role.header, role.from] : [role.header];
}

function headerIndexOf(table: Grid, headers: readonly string[]): number {
  const counts = table.slice(0, ROWS_ABOVE_HEADER).map((cells) => {
    const names = cells.map((cell) => withoutGaps(cellText(cell)));
    return headers.filter((header) => names.includes(withoutGaps(header))).length;
  });
  const most = Math.max(...counts);
  return most > 0 ? counts.indexOf(most) : table.findIndex((cells) => !cells.every(isEmpty));
}

function findColumn(name: string, cells: readonly Cell[], header: string): Column {
  const texts = cells.map(cellText);
  const having = (keyOf: (text: string) => string): number[] =>
    texts.flatMap((text, index) => (keyOf(text) === keyOf(header) ? index : []));
  const fitting = [wordsOf, withoutGaps].map(having).find(({ length }) => length > 0) ?? [];
  const [, bare = "", place] = /^(.*?) ?#(\d+)$/s.exec(header) ?? [];
  if (fitting.length > 1) {
    throw badInput(
      `${name} has ${fitting.length} columns ${shown(header)}. Name the one that is meant, as in ${shown(`${header} #1`)}.`,
    );
  }
  const numbered = texts.flatMap((text, index) => (bare && wordsOf(text) === wordsOf(bare) ? index : []));
  const index = fitting[0] ?? numbered[Number(place) - 1];
  if (index !== undefined) return { index, header: texts[index]! };
  const nearest = nearestName(header, texts.filter(Boolean));
  throw (
    cells.find((cell) => cell instanceof ScrewSheetError) ??
    badInput(
      `${name} has no column ${shown(header)}.${nearest && ` The nearest is ${shown(nearest)}.`} If the export has changed, choose its columns again.`,
      { reason: "column" },
    )
  );
}

/** Finds the header among the first rows. Case, accents and spacing do not matter, but a header must be there. */
export function layoutOf(name: string, table: Grid, roles: readonly Role[]): Layout {
  const headerIndex = headerIndexOf(table, roles.flatMap(headersOf));
  const column = (header: string): Column => findColumn(name, table[headerIndex] ?? [], header);
  const single: Partial<Record<ColumnRole, Column>> = {};
  const [items, breaks]: [Column[], Layout["breaks"][number][]] = [[], []];
  const filters = new Map<number, { column: Column; values: string[] }>();
  for (const role of roles) {
    if (role.role === "breaks") continue;
    const found = column(role.header);
    if (role.role === "item") items.push(found);
    else if (role.role === "price from")
      breaks.push({ price: found, from: isQuantity(role.from) ? role.from : column(role.from) });
    else if (role.role === "only")
      filters.set(found.index, {
        column: found,
        values: [...(filters.get(found.index)?.values ?? []), role.value],
      });
    else single[role.role] = found;
  }
  return {
    ...single,
    price: single.price!,
    headerIndex,
    items,
    breaks,
    breaksCountMetres: breaksCountMetres(roles),
    filters: [...filters.values()],
  };
}
