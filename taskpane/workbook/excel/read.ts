import type { Cell, Value } from "../../../src/cells";
import { ScrewSheetError } from "../../../src/errors";
import type { Area, AreaContent } from "../port";
import { requireReadable } from "../refusals";
import { bandsOf } from "./bands";
import { failedWith } from "./failure";
import { onSheet, rangeOf } from "./request";

function cellOf(value: Value, type: string | undefined): Cell {
  if (type === "Empty") return null;
  // A picture or a linked data type reads as #VALUE!.
  if (type !== "Error" && type !== "RichValue") return value;
  return new ScrewSheetError(String(value), `A cell holds ${value}.`);
}

/** A constant is reported as its own formula, and that includes text such as `=1+1`. */
function formulaOf(formula: Value, value: Value): string | null {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value ? formula : null;
}

function joined(parts: readonly AreaContent[]): AreaContent {
  return {
    values: parts.flatMap(({ values }) => values),
    formulas: parts.flatMap(({ formulas }) => formulas),
    formats: parts.flatMap(({ formats }) => formats),
    hiddenRows: parts.flatMap(({ hiddenRows }) => hiddenRows),
    hiddenColumns: parts[0]?.hiddenColumns ?? [],
  };
}

/** `range` has its `rowHidden` and `columnHidden` loaded, which are null where only some are hidden. */
async function hiddenIn(
  range: Excel.Range,
  { rowCount, columnCount }: Area,
): Promise<Pick<AreaContent, "hiddenRows" | "hiddenColumns">> {
  const { rowHidden, columnHidden } = range;
  const rows = rowHidden === null ? range.getRowProperties({ rowHidden: true }) : undefined;
  const columns = columnHidden === null ? range.getColumnProperties({ columnHidden: true }) : undefined;
  if (rows ?? columns) await range.context.sync();
  return {
    hiddenRows: Array.from({ length: rowCount }, (_, row) => rows?.value[row]?.rowHidden ?? rowHidden),
    hiddenColumns: Array.from(
      { length: columnCount },
      (_, column) => columns?.value[column]?.columnHidden ?? columnHidden,
    ),
  };
}

async function readBand(band: Area): Promise<AreaContent> {
  try {
    return await onSheet(band.sheet, async (sheet) => {
      const range = rangeOf(sheet, band).load([
        "values",
        "valueTypes",
        "formulas",
        "numberFormat",
        "rowHidden",
        "columnHidden",
      ]);
      await sheet.context.sync();
      const { values, valueTypes, formulas, numberFormat } = range;
      return {
        values: values.map((cells, row) =>
          cells.map((value, column) => cellOf(value, valueTypes[row]?.[column])),
        ),
        formulas: formulas.map((cells, row) =>
          cells.map((formula, column) => formulaOf(formula, values[row]?.[column])),
        ),
        formats: numberFormat,
        ...(await hiddenIn(range, band)),
      };
    });
  } catch (error) {
    // Nothing tells beforehand how long the cells' text is.
    if (!failedWith(error, "ResponsePayloadSizeLimitExceeded") || band.rowCount === 1) throw error;
    const half = Math.floor(band.rowCount / 2);
    const upper = await readBand({ ...band, rowCount: half });
    return joined([upper, await readBand({ ...band, row: band.row + half, rowCount: band.rowCount - half })]);
  }
}

export async function read(area: Area): Promise<AreaContent> {
  requireReadable(area);
  const parts: AreaContent[] = [];
  for (const band of bandsOf(area)) parts.push(await readBand(band));
  return joined(parts);
}
