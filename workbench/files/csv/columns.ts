import { headerOf, type Meaning } from "./headings";
import { isDotted, isOutline, isPlainlyQuantity, lookLikeNames } from "./name-shapes";
import { type DecimalMark, isNumber, markProvedBy } from "./numbers";

/** A numeral, such as `2,5`, that shows which mark is the decimal one. */
export interface Proof {
  readonly mark: DecimalMark;
  readonly field: string;
  readonly row: number;
  readonly column: number;
}

/** How the numerals of a column are read. */
interface ColumnReading {
  /** Set where they are positions, article numbers, dates or versions. */
  readonly names?: "by its heading" | "by their look";
  /** The column's own proof of its decimal mark, or else that of another column. */
  readonly proof?: Proof;
}

interface CsvColumn {
  readonly meaning?: Meaning;
  readonly numerals: string[];
  /** The first proof of each decimal mark. */
  readonly proofs: Proof[];
}

function columnsOf(
  rows: readonly (readonly string[])[],
  bodyRow: number,
  meanings: readonly (Meaning | undefined)[],
): CsvColumn[] {
  const columns: CsvColumn[] = [];
  for (let row = bodyRow; row < rows.length; row++) {
    rows[row]!.forEach((given, column) => {
      const { numerals, proofs } = (columns[column] ??= {
        meaning: meanings[column],
        numerals: [],
        proofs: [],
      });
      const field = given.trim();
      if (!isDotted(field) && !isNumber(field)) return;
      numerals.push(field);
      const mark = markProvedBy(field);
      if (mark && !proofs.some((proof) => proof.mark === mark)) proofs.push({ mark, field, row, column });
    });
  }
  return columns;
}

function namesIn({ meaning, numerals }: CsvColumn, index: number): ColumnReading["names"] {
  if (meaning === "quantity") return undefined;
  if (meaning === "name") return "by its heading";
  const areNames =
    lookLikeNames(numerals, index === 0) ||
    // A spreadsheet saves the position 1.1 as 1,1 where that is its decimal mark.
    (meaning === "mostly a name" &&
      !numerals.some((numeral) => isPlainlyQuantity(numeral.replace(",", "."))));
  return areNames ? "by their look" : undefined;
}

/**
 * `2.1` may be a version or a position. So only a column that surely holds quantities may prove the decimal mark
 * for other columns.
 */
function holdsQuantities({ meaning, numerals }: CsvColumn): boolean {
  if (meaning === "quantity") return true;
  return numerals.some(isPlainlyQuantity) && !isOutline(numerals.map((numeral) => numeral.replace(",", ".")));
}

function agreed(proofs: readonly Proof[]): Proof | undefined {
  return proofs.every(({ mark }) => mark === proofs[0]!.mark) ? proofs[0] : undefined;
}

/** How each cell's column is read. A letterhead above the header belongs to no column. */
export function columnReadings(
  rows: readonly (readonly string[])[],
): (row: number, column: number) => ColumnReading {
  const { bodyRow, meanings } = headerOf(rows);
  const columns = columnsOf(rows, bodyRow, meanings);
  const names = columns.map(namesIn);
  const ofFile = agreed(
    columns.flatMap((column, at) => (!names[at] && holdsQuantities(column) ? column.proofs : [])),
  );
  const readings = columns.map((column, at): ColumnReading => {
    if (names[at]) return { names: names[at] };
    if (column.proofs.length === 0) return { proof: ofFile };
    const proof = agreed(column.proofs);
    // In a file whose quantities have a decimal comma, 4711.10 is an article number.
    const isForeign = ofFile?.mark === "," && proof?.mark === "." && !holdsQuantities(column);
    return isForeign ? { names: "by their look" } : { proof };
  });
  return (row, column) => (row < bodyRow ? { proof: ofFile } : readings[column]!);
}
