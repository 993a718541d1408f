import { type LeadingNumber, leadingNumber } from "../../../src/input/number-text";
import { plainText } from "../../../src/input/text";

export type DecimalMark = "." | ",";

const PLAIN_INTEGER = /^-?(?:0|[1-9]\d{0,14})$/;
const NUMBER = /^[-+]?[.,]?\d(?:[\d.,' ]*\d)?(?:e[-+]?\d+)? ?%?$/i;
/** Digits that are a name: `007`, the article `12E345`, a telephone number. */
const CODE = /^[-+]?0\d|^\d+e\d+$|^\+[\d ]{8}/i;
/** A spreadsheet keeps no more digits of a whole number. */
const LARGEST_WHOLE = 1e15;

/** The number that a whole field is. A size such as `10/50` is none. */
function numberIn(field: string): (LeadingNumber & { readonly text: string }) | undefined {
  if (!/\p{Nd}/u.test(field)) return undefined;
  const text = plainText(field);
  const number = NUMBER.test(text) && !CODE.test(text) ? leadingNumber(text) : undefined;
  if (!number || !["", "%"].includes(number.rest) || !Number.isFinite(number.value)) return undefined;
  return Math.abs(number.value) < LARGEST_WHOLE || /e/i.test(text) ? { ...number, text } : undefined;
}

/** The decimal mark that a field proves: `2,5` and `1.250.000` prove the comma, and `1,250` nothing. */
function markProvedBy(field: string): DecimalMark | undefined {
  const number = /[.,]/.test(field) ? numberIn(field) : undefined;
  if (!number || number.asThousands !== undefined) return undefined;
  const marks = number.text.match(/[.,]/g) as DecimalMark[];
  const last = marks.at(-1)!;
  const groups = marks.length > 1 && marks[0] === last;
  return groups ? (last === "." ? "," : ".") : last;
}

/** Each column's decimal mark: the one that its own numbers prove, or else the whole file's. */
export function decimalMarks(rows: readonly string[][]): (column: number) => DecimalMark | undefined {
  const proved: Set<DecimalMark>[] = [];
  for (const fields of rows) {
    fields.forEach((field, column) => {
      const mark = markProvedBy(field);
      if (mark) (proved[column] ??= new Set()).add(mark);
    });
  }
  const inFile = new Set(proved.flatMap((marks) => [...marks]));
  return (column) => {
    const [mark, other] = proved[column] ?? inFile;
    return other ? undefined : mark;
  };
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
  if (PLAIN_INTEGER.test(field)) return { value: Number(field) };
  const number = numberIn(field);
  if (!number) return undefined;
  if (number.asThousands !== undefined && !mark) return "ambiguous";
  const value = mark && !number.text.includes(mark) ? (number.asThousands ?? number.value) : number.value;
  return number.rest === "%" ? { value: Number((value / 100).toPrecision(15)), isPercent: true } : { value };
}
