import { nameSet } from "./function-names";

/**
 * How Excel treats a range as this argument, outside an array formula. As a `value` it takes one cell of it, and as
 * a `range` all. A `branch`, as of IF, is returned as it is.
 */
type ArgumentKind = "value" | "range" | "branch";

const TAKE_VALUES = nameSet(`
  ABS ACOS ACOSH ADDRESS ASIN ASINH ATAN ATAN2 ATANH CEILING CEILING.MATH CEILING.PRECISE CHAR CLEAN CODE COMBIN
  CONCATENATE CONVERT COS COSH COT DATE DATEDIF DATEVALUE DAY DAYS DAYS360 DB DDB DEGREES DOLLAR EDATE EOMONTH
  ERROR.TYPE EVEN EXACT EXP FACT FIND FIXED FLOOR FLOOR.MATH FLOOR.PRECISE FV HOUR HYPERLINK IFERROR IFNA INDIRECT INT
  IPMT ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD ISOWEEKNUM ISTEXT LEFT LEN LN LOG LOG10 LOWER
  MID MINUTE MOD MONTH MROUND NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NORMDIST NORMINV NORMSDIST NORMSINV NOT NPER
  NUMBERVALUE ODD PMT POWER PPMT PROPER PV QUOTIENT RADIANS RANDBETWEEN RATE REPLACE REPT RIGHT ROMAN ROUND ROUNDDOWN
  ROUNDUP SEARCH SECOND SIGN SIN SINH SLN SQRT SUBSTITUTE SYD TAN TANH TEXT TIME TIMEVALUE TRIM TRUNC UNICHAR UNICODE
  UPPER VALUE WEEKDAY WEEKNUM YEAR YEARFRAC`);

const TAKE_RANGES = nameSet(`
  AND AVERAGE AVERAGEA COLUMNS CONCAT COUNT COUNTA COUNTBLANK MAX MAXA MEDIAN MIN MINA OR PRODUCT ROWS STDEV STDEV.P
  STDEV.S STDEVP SUM SUMSQ VAR VAR.P VAR.S VARP`);

const rangeFirst = (argument: number): boolean => argument === 0;
const rangeSecond = (argument: number): boolean => argument === 1;
const valueFirst = (argument: number): boolean => argument > 0;
const valueSecond = (argument: number): boolean => argument !== 1;
const rangeThenCriteria = (argument: number): boolean => argument === 0 || argument % 2 === 1;

/** For each function, whether the argument at a position is a range. Its other arguments are values. */
const TAKES_RANGE_AT: Readonly<Record<string, (argument: number) => boolean>> = {
  AVERAGEIF: valueSecond,
  AVERAGEIFS: rangeThenCriteria,
  COUNTIF: rangeFirst,
  COUNTIFS: (argument) => argument % 2 === 0,
  HLOOKUP: rangeSecond,
  INDEX: rangeFirst,
  LARGE: rangeFirst,
  LOOKUP: valueFirst,
  MATCH: rangeSecond,
  MAXIFS: rangeThenCriteria,
  MINIFS: rangeThenCriteria,
  NPV: valueFirst,
  OFFSET: rangeFirst,
  PERCENTILE: rangeFirst,
  QUARTILE: rangeFirst,
  RANK: rangeSecond,
  "RANK.EQ": rangeSecond,
  SMALL: rangeFirst,
  SUBTOTAL: valueFirst,
  SUMIF: valueSecond,
  SUMIFS: rangeThenCriteria,
  VLOOKUP: rangeSecond,
  XLOOKUP: (argument) => argument >= 1 && argument <= 3,
  XMATCH: rangeSecond,
};

/** These calculate with arrays in the place of their ranges, also without Ctrl+Shift+Enter. */
export const CALCULATE_ARRAYS = nameSet("INDEX LARGE LOOKUP PERCENTILE QUARTILE SMALL XLOOKUP XMATCH");

/** The kind of an argument, counted from 0, where it is known. `""` is a plain bracket. */
export function argumentKind(name: string, argument: number): ArgumentKind | undefined {
  if (name === "") return "branch";
  if (name === "IF" || name === "CHOOSE") return argument === 0 ? "value" : "branch";
  if (TAKE_VALUES.has(name)) return "value";
  if (TAKE_RANGES.has(name)) return "range";
  const takesRange = TAKES_RANGE_AT[name];
  return takesRange && (takesRange(argument) ? "range" : "value");
}
