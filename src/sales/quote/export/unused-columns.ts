import { perObject } from "../../../cache";
import {
  bearsOnPrice,
  hasClass,
  hasEffect,
  includesTax,
  isAdjustment,
  isFactor,
  isHandColumn,
  mayChangePrice,
  mayHoldRemarks,
  readWording,
  type Role,
  titleWordings,
} from "../../../core";
import { isText, wordsOf } from "../../../input/table";
import { EXPORT_HEADERS } from "../../../text/export-headers";
import { HEADER_WORDS } from "../../../text/header-classes";
import { WORK_WORDS } from "../../../text/work";
import type { ExportColumn, ExportTable } from "./proposal";

/** How a column without a role may bear on a price. */
export type Bearing = "customer" | "adjustment" | "tax" | "validity" | "variant" | "quantity" | "remark";

const REMARKS_READ = 2000;
const DISCONTINUED = EXPORT_HEADERS.anywhere("discontinued");
const SPECIAL_MAKE = WORK_WORDS.anywhere("stainless", "preload", "grinding", "heatTreatment");

function readBearing({ header, values, direct }: ExportColumn): Bearing | undefined {
  const words = wordsOf(header);
  if (values.length === 0) return undefined;
  if (hasClass(words, "customer", "priceGroup")) return "customer";
  if (HEADER_WORDS.anywhere("validity").test(words) || EXPORT_HEADERS.alone("status", "blocked").test(words))
    return "validity";
  if (direct === "price" || readWording(header).role === "purchase")
    return readWording(header).quantityRange
      ? "quantity"
      : isAdjustment(words) && direct
        ? "adjustment"
        : undefined;
  const isTelling = values.some((cell) => typeof cell === "object" || hasEffect(words, cell));
  if (isAdjustment(words) || isFactor(words)) return isTelling ? "adjustment" : undefined;
  if (includesTax(words) || (hasClass(words, "tax") && !hasClass(words, "aboutPrices"))) return "tax";
  if (isHandColumn({ text: header, index: 0, unit: "", rank: 0 })) return "variant";
  if (
    direct === "unit" ||
    (isTelling && (bearsOnPrice(words) || direct === "min_qty" || direct === "max_qty"))
  )
    return "quantity";
  const cells = values.slice(0, REMARKS_READ).filter(isText);
  if (mayHoldRemarks(words) && cells.some(mayChangePrice)) return "remark";
  const texts = cells.map(wordsOf);
  if (texts.some((text) => DISCONTINUED.test(text))) return "validity";
  return texts.some((text) => SPECIAL_MAKE.test(text)) ? "variant" : undefined;
}

const knownBearing = perObject((column: ExportColumn) => readBearing(column) ?? null);

/** Kept for each column, since the pane asks again with every change of a role. */
export function bearingOf(column: ExportColumn): Bearing | undefined {
  return knownBearing(column) ?? undefined;
}

export function isUsed({ name }: ExportColumn, roles: readonly Role[]): boolean {
  const isIt = (header: string): boolean => wordsOf(header) === wordsOf(name);
  return roles.some((role) => isIt(role.header) || (role.role === "price from" && isIt(role.from)));
}

/** The columns that the roles leave out, and that may bear on a price. */
export function columnsToConfirm({ columns }: ExportTable, roles: readonly Role[]): ExportColumn[] {
  return columns.filter((column) => !isUsed(column, roles) && bearingOf(column));
}

/** The titles above the header that may bear on a price, and are not applied. */
export function titlesToConfirm({ titles }: ExportTable): string[] {
  const isApplied = (title: string): boolean =>
    titleWordings([title]).some(({ role = "selling" }) => role === "selling" || role === "list");
  return titles.filter((title) => mayChangePrice(title) && !isApplied(title));
}
