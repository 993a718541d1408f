import { type LeadingNumber, leadingNumber } from "../../../src/input/number-text";
import { plainText } from "../../../src/text/normalize";

export type DecimalMark = "." | ",";

const PLAIN_INTEGER = /^-?(?:0|[1-9]\d{0,14})$/;
const NUMBER = /^[-+]?[.,]?\d(?:[\d.,' ]*\d)?(?:e[-+]?\d+)? ?%?$/i;
/** Digits that are a name: `007`, the article `12E345`, a telephone number. */
const CODE = /^[-+]?0\d|^\d+e\d+$|^\+[\d ]{8}/i;
/** The dash of a whole amount, in `1.042,-` or `42.--`, stands for its zeros. */
const WHOLE_AMOUNT = /(\d[.,]) ?-{1,2}$/;
/** A spreadsheet keeps no more digits of a whole number. */
const LARGEST_WHOLE = 1e15;

/** The number that a whole field is. A size such as `10/50` is none. */
function numberIn(field: string): (LeadingNumber & { readonly text: string }) | undefined {
  if (!/\p{Nd}/u.test(field)) return undefined;
  const text = plainText(field).replace(WHOLE_AMOUNT, (_, digits: string) => `${digits}00`);
  const number = NUMBER.test(text) && !CODE.test(text) ? leadingNumber(text) : undefined;
  if (!number || !["", "%"].includes(number.rest) || !Number.isFinite(number.value)) return undefined;
  return Math.abs(number.value) < LARGEST_WHOLE || /e/i.test(text) ? { ...number, text } : undefined;
}

export function isNumber(field: string): boolean {
  return isPlainInteger(field) || numberIn(field) !== undefined;
}

/** A whole number without leading zeros. It can be stored as a number even where it is an article number. */
export function isPlainInteger(field: string): boolean {
  return PLAIN_INTEGER.test(field);
}

/** The decimal mark that a field proves: `2,5` and `1.250.000` prove the comma, and `1,250` nothing. */
export function markProvedBy(field: string): DecimalMark | undefined {
  const number = /[.,]/.test(field) ? numberIn(field) : undefined;
  if (!number || number.asThousands !== undefined) return undefined;
  const marks = number.text.match(/[.,]/g) as DecimalMark[];
  const last = marks.at(-1)!;
  const groups = marks.length > 1 && marks[0] === last;
  return groups ? (last === "." ? "," : ".") : last;
}

export interface FieldNumber {
  readonly value: number;
  readonly isPercent?: boolean;
}

/** `"ambiguous"` for `1,250` where the decimal mark is not known, and `undefined` for text. */
export function fieldNumber(
  field: string,
  mark: DecimalMark | undefined,
): FieldNumber | "ambiguous" | undefined {
  if (isPlainInteger(field)) return { value: Number(field) };
  const number = numberIn(field);
  if (!number) return undefined;
  if (number.asThousands !== undefined && !mark) return "ambiguous";
  const value = mark && !number.text.includes(mark) ? (number.asThousands ?? number.value) : number.value;
  return number.rest === "%" ? { value: Number((value / 100).toPrecision(15)), isPercent: true } : { value };
}
