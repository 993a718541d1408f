/** The number at the start of a text, and what follows it. */
export interface LeadingNumber {
  readonly value: number;
  /** The other reading of `1,250` or `10.000`, where the mark separates thousands. */
  readonly asThousands?: number;
  readonly isFraction?: boolean;
  readonly rest: string;
}

const FRACTION = /^([+-]?) ?(?:(\d{1,6})[ -])?(\d{1,4}) ?\/ ?([1-9]\d{0,3})(?![\d.,])/;
const DECIMAL = /^([+-]?) ?([.,]?\d+(?:[.,' ]\d+)*[.,]?)(e[+-]?\d{1,3})?/i;
const UNGROUPED = /^\d*[.,]?\d*$/;
const GROUPED = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:(?!\2)[.,](\d*))?$/;
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Digits with any usual grouping and decimal mark, as JavaScript writes them. */
function plainDigits(digits: string): string | undefined {
  if (UNGROUPED.test(digits)) return digits.replace(",", ".");
  const [, whole, , decimals = ""] = GROUPED.exec(digits) ?? [];
  return whole === undefined ? undefined : `${whole.replace(/\D/g, "")}.${decimals}`;
}

/** Reads `1 250`, `1'250`, `1.250,5`, `1,250.5`, `2,8`, `1e3` or `1 1/2` from text that `plainText` has cleaned. */
export function leadingNumber(text: string): LeadingNumber | undefined {
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const [all, sign, whole = 0, numerator, denominator] = fraction;
    const size = Number(whole) + Number(numerator) / Number(denominator);
    return { value: sign === "-" ? -size : size, isFraction: true, rest: text.slice(all.length).trim() };
  }
  const [all, sign = "", digits = "", exponent = ""] = DECIMAL.exec(text) ?? [];
  const plain = all === undefined ? undefined : plainDigits(digits);
  if (all === undefined || plain === undefined) return undefined;
  const hasTwoReadings = exponent === "" && TWO_READINGS.test(digits);
  return {
    value: Number(sign + plain + exponent),
    asThousands: hasTwoReadings ? Number(sign + digits.replace(/\D/, "")) : undefined,
    rest: text.slice(all.length).trim(),
  };
}

/** The 1200 of `1.200` and `1.200 mm`, where a label shows that it is a length: nothing is 1.2 mm long. */
export function groupedLength(text: string): number | undefined {
  const number = leadingNumber(text);
  return number && number.value < 10 && /^(?:mm)?$/i.test(number.rest) ? number.asThousands : undefined;
}
