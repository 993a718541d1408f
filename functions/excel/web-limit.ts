import { badInput, type ScrewSheetError } from "../../src/errors";
import { counted } from "../../src/format";

/** Excel on the web takes 5 MB in a request, and this leaves room for what office.js puts around a result. */
const MOST_BYTES = 4_900_000;

function isOnTheWeb(): boolean {
  return typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";
}

/** As JSON in UTF-8, with the comma after it. A surrogate counts a byte too many. */
function bytesOf(cells: readonly unknown[]): number {
  const text = JSON.stringify(cells);
  const extra = (text.match(/[\u0080-\uffff]/g)?.length ?? 0) + (text.match(/[\u0800-\uffff]/g)?.length ?? 0);
  return text.length + extra + 1;
}

/** The refusal of a result that would leave its cell at `#BUSY!` for ever (office-js#2786). */
export function tooLargeForTheWeb(rows: readonly (readonly unknown[])[]): ScrewSheetError | undefined {
  if (!isOnTheWeb()) return undefined;
  let bytes = 0;
  const fitting = rows.findIndex((cells) => (bytes += bytesOf(cells)) > MOST_BYTES);
  if (fitting < 0) return undefined;
  return badInput(
    `Excel on the web takes at most 5 MB from one formula, which is ${counted(fitting)} of these ${counted(rows.length)} rows. ` +
      "Split the formula, or open the workbook in desktop Excel.",
  );
}
