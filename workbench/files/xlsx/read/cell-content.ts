import { CellValueType, type ICellData, type IStyleData } from "@univerjs/core";
import { MS_PER_DAY, SERIAL_OF_1970 } from "../../../../src/cells";
import { isErrorCode } from "../../../engine/spreadsheet";
import { textContent } from "../../opened";
import { child, type Element, unescaped } from "./package";

/** What the sheets of a workbook share. */
export interface CellSource {
  readonly texts: readonly string[];
  readonly styles: readonly IStyleData[];
  /** The days that a date gains, where the workbook counts from 1904. */
  readonly dateShift: number;
  /** The cells read so far. */
  count: number;
}

const TIME = /^T?(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?(?:Z|[-+][\d:]+)?$/;
const DURATION = /^P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;
/** Excel counts a 29 February 1900, so the days before it have a number less. */
const SERIAL_OF_MARCH_1900 = 61;

/** A text's runs as one. Phonetic guides are not part of it. */
export function textIn(element: Element | undefined): string {
  const runs = element?.children.map((run) => (run.name === "r" ? child(run, "t") : run)) ?? [];
  return unescaped(runs.map((run) => (run?.name === "t" ? run.text : "")).join(""));
}

function isDate(style: IStyleData | undefined): boolean {
  return /[dy]|mmm/i.test(style?.n?.pattern.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "") ?? "");
}

function daysOf([hours = "0", minutes = "0", seconds = "0"]: readonly string[]): number {
  return ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) / (MS_PER_DAY / 1000);
}

/** The number of an ISO 8601 date, time or duration. A cell knows no time zone, so its clock time stays. */
function serialOf(text: string): number {
  const duration = DURATION.exec(text);
  if (duration) return Number(duration[1] ?? 0) + daysOf(duration.slice(2));
  const [, date, clock = ""] = /^(\d{4}-\d\d-\d\d)? ?(.*)$/s.exec(text)!;
  const time = clock === "" || clock === "Z" ? 0 : daysOf(TIME.exec(clock)?.slice(1) ?? ["none"]);
  if (!date) return time;
  const day = Date.parse(date) / MS_PER_DAY + SERIAL_OF_1970;
  return (day > 0 && day < SERIAL_OF_MARCH_1900 ? day - 1 : day) + time;
}

/** A cell's value. `isUnreadable` marks what should be a number, and is text since it is none. */
export function contentOf(
  cell: Element,
  style: IStyleData | undefined,
  { texts, dateShift }: CellSource,
): { content: ICellData; isUnreadable?: boolean } {
  const { t: type } = cell.attributes;
  const inline = child(cell, "is");
  if (inline) return { content: textContent(textIn(inline)) };
  const text = child(cell, "v")?.text;
  if (text === undefined) return { content: {} };
  if (type === "str" || type === "inlineStr") return { content: textContent(unescaped(text)) };
  const value = text.trim();
  if (value === "") return { content: {} };
  if (type === "s") {
    const shared = texts[Number(value)];
    if (shared === undefined) throw new Error("a text in it is missing");
    return { content: textContent(shared) };
  }
  // Excel has errors that Univer would take for text, such as #BUSY!.
  if (type === "e")
    return { content: { v: isErrorCode(value) ? value : "#VALUE!", t: CellValueType.STRING } };
  if (type === "b") return { content: { v: Number(/^(1|true)$/i.test(value)), t: CellValueType.BOOLEAN } };
  const number =
    type === "d" ? serialOf(value) : Number(value) + (dateShift && isDate(style) ? dateShift : 0);
  return Number.isFinite(number)
    ? { content: { v: number, t: CellValueType.NUMBER } }
    : { content: textContent(value), isUnreadable: true };
}
