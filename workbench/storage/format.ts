import { IResourceLoaderService, type IWorkbookData } from "@univerjs/core";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../taskpane/workbook/refusals";
import type { Spreadsheet } from "../engine/spreadsheet";

const FORMAT = "screwsheet-workbook";
/** Raise this only together with code that still reads every earlier version. */
const VERSION = 1;

/** Its message continues "The workbook …". */
export class UnreadableWorkbook extends Error {}

type Fields = Record<string, unknown>;

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Results are left out: opening recalculates them, and until then they could be stale. */
function withoutResults(_key: string, value: unknown): unknown {
  if (!isFields(value) || !(typeof value.f === "string" || typeof value.si === "string")) return value;
  return value.f || value.si ? { ...value, v: undefined, t: undefined, custom: undefined } : value;
}

export function savedText({ injector, book }: Spreadsheet): string {
  const workbook = injector.get(IResourceLoaderService).saveUnit(book.getUnitId());
  return JSON.stringify({ format: FORMAT, version: VERSION, workbook }, withoutResults);
}

/** A file's workbook keeps its results until its first save, so that they can be compared once it is calculated. */
export function textWithResults(workbook: IWorkbookData): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, workbook });
}

function parsed(text: unknown): unknown {
  try {
    return JSON.parse(String(text));
  } catch {
    return undefined;
  }
}

function isCount(value: unknown, most: number): boolean {
  return typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= most;
}

function isCell(cell: unknown): boolean {
  return (
    cell === null ||
    (isFields(cell) && typeof (cell.f ?? "") === "string" && typeof (cell.v ?? 0) !== "object")
  );
}

function isSheet(sheet: unknown): boolean {
  return (
    isFields(sheet) &&
    typeof sheet.name === "string" &&
    isCount(sheet.rowCount, SHEET_ROWS) &&
    isCount(sheet.columnCount, SHEET_COLUMNS) &&
    isFields(sheet.cellData) &&
    Object.values(sheet.cellData).every((row) => isFields(row) && Object.values(row).every(isCell))
  );
}

/** Names and conditional colours are JSON inside the JSON, and Univer would drop a broken one silently. */
function isResource(resource: unknown): boolean {
  return isFields(resource) && (resource.data === "" || parsed(resource.data) !== undefined);
}

function isWorkbook(workbook: unknown): workbook is IWorkbookData {
  if (!isFields(workbook)) return false;
  const { id, sheets, sheetOrder, resources = [] } = workbook;
  return (
    typeof id === "string" &&
    isFields(sheets) &&
    Array.isArray(sheetOrder) &&
    sheetOrder.length > 0 &&
    sheetOrder.every((sheetId) => isSheet(sheets[sheetId])) &&
    Array.isArray(resources) &&
    resources.every(isResource)
  );
}

export function readSavedText(text: unknown): IWorkbookData {
  const saved = parsed(text);
  if (!isFields(saved) || saved.format !== FORMAT) {
    throw new UnreadableWorkbook("is damaged, or does not come from ScrewSheet");
  }
  if (typeof saved.version === "number" && saved.version > VERSION) {
    throw new UnreadableWorkbook(
      `needs a newer ScrewSheet (it has format ${saved.version}, and this one reads ${VERSION})`,
    );
  }
  if (saved.version !== VERSION || !isWorkbook(saved.workbook)) throw new UnreadableWorkbook("is damaged");
  return saved.workbook;
}
