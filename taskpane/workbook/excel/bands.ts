import type { Area } from "../port";

/** Excel on the web takes 5 MB in a request or a response. These keep a band of rows far below that. */
const MOST_CELLS = 20_000;
const MOST_BYTES = 1_000_000;

/** Splits an area into bands of whole rows. `bytesOfRow` counts from the area's first row. */
export function bandsOf(area: Area, bytesOfRow: (row: number) => number = () => 0): Area[] {
  const bands: Area[] = [];
  let first = 0;
  let bytes = 0;
  const closeBefore = (end: number): void => {
    bands.push({ ...area, row: area.row + first, rowCount: end - first });
    first = end;
    bytes = 0;
  };
  for (let row = 0; row < area.rowCount; row++) {
    const rowBytes = bytesOfRow(row);
    const isFull = (row + 1 - first) * area.columnCount > MOST_CELLS || bytes + rowBytes > MOST_BYTES;
    if (isFull && row > first) closeBefore(row);
    bytes += rowBytes;
  }
  if (first < area.rowCount) closeBefore(area.rowCount);
  return bands;
}
