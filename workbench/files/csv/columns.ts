import { headerOf, type Meaning } from "./headings";
import { isDotted, isOutline, isPlainlyQuantity, lookLikeNames } from "./name-shapes";
import { type DecimalMark, isNumber, markProvedBy } from "./numbers";

/** A figure that shows the decimal mark. */
export interface Proof {
  readonly mark: DecimalMark;
  readonly field: string;
  readonly row: number;
  readonly column: number;
}

/** How the figures of a column are read. */
export interface ColumnReading {
  /** Set where they are positions, article numbers, dates or versions. */
  readonly names?: "by its heading" | "by their look";
  /** Its own, or else another column's. */
  readonly proof?: Proof;
}

interface CsvColumn {
  readonly meaning?: Meaning;
  readonly figures: string[];
  /** The first for each mark. */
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
      const { figures, proofs } = (columns[column] ??= {
        meaning: meanings[column],
        figures: [],
        proofs: [],
      });
      const field = given.trim();
      if (!isDotted(field) && !isNumber(field)) return;
      figures.push(field);
      const mark = markProvedBy(field);
      if (mark && !proofs.some((proof) => proof.mark === mark)) proofs.push({ mark, field, row, column });
    });
  }
  return columns;
}

function namesIn({ meaning, figures }: CsvColumn, index: number): ColumnReading["names"] {
  if (meaning === "quantity") return undefined;
  if (meaning === "name") return "by its heading";
  const areNames =
    lookLikeNames(figures, index === 0) ||
    // A spreadsheet saves the position 1.1 as 1,1 where that is its decimal mark.
    (meaning === "mostly a name" && !figures.some((figure) => isPlainlyQuantity(figure.replace(",", "."))));
  return areNames ? "by their look" : undefined;
}

/** `2.1` may be a version or a position, so only a column that is known to hold quantities speaks for the others. */
function holdsQuantities({ meaning, figures }: CsvColumn): boolean {
  if (meaning === "quantity") return true;
  return figures.some(isPlainlyQuantity) && !isOutline(figures.map((figure) => figure.replace(",", ".")));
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
    // Where the quantities have a decimal comma, 4711.10 is none of them.
    const isForeign = ofFile?.mark === "," && proof?.mark === "." && !holdsQuantities(column);
    return isForeign ? { names: "by their look" } : { proof };
  });
  return (row, column) => (row < bodyRow ? { proof: ofFile } : readings[column]!);
}
