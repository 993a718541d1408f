import { MOST_RESULT_CELLS } from "../../functions/runner/shape";
import { counted } from "../../src/format";
import { WorkbookError } from "../../taskpane/workbook/port";

/** Its message continues "The file … ". */
export class UnreadableFile extends WorkbookError {}

const MB = 1_000_000;
const MOST_FILE_BYTES = 50 * MB;
const MOST_UNPACKED_BYTES = 200 * MB;

function requireAtMost(verb: string, bytes: number, most: number): void {
  if (bytes <= most) return;
  throw new UnreadableFile(
    `${verb} ${counted(Math.ceil(bytes / MB))} MB, and at most ${most / MB} MB can be opened. Save the sheets or rows that you need as a file of their own`,
  );
}

export function requireFileSize(bytes: number): void {
  requireAtMost("has", bytes, MOST_FILE_BYTES);
}

export function requireUnpackedSize(bytes: number): void {
  requireAtMost("unpacks to", bytes, MOST_UNPACKED_BYTES);
}

export function requireCellCount(cells: number): void {
  if (cells <= MOST_RESULT_CELLS) return;
  throw new UnreadableFile(
    `has over ${counted(MOST_RESULT_CELLS)} cells, which is the most that can be opened`,
  );
}
