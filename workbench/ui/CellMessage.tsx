import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { FormulaDataModel } from "@univerjs/engine-formula";
import { type ReactNode, useCallback, useSyncExternalStore } from "react";
import { ScrewSheetError } from "../../src/errors";
import { cellAddress } from "../../taskpane/workbook/address";
import { selectedCell } from "../adapter/read";
import type { Spreadsheet } from "../engine/spreadsheet";
import type { Workbench } from "../startup/start";

const useStyles = makeStyles({
  // Two lines hold the longest message, and a steady height keeps the grid from jumping.
  line: {
    display: "flex",
    alignItems: "center",
    minHeight: "32px",
    padding: "2px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground3,
    overflowWrap: "anywhere",
  },
  problem: { color: tokens.colorNeutralForeground1, backgroundColor: tokens.colorStatusDangerBackground1 },
});

const HINT =
  "Type =SCREW. in a cell to list functions. Select a cell that shows an error to read its cause here.";
const UNSETTLED_SPILLS =
  "Some spilled values change with every calculation: they are random, or their formulas read each other.";

/** Univer shows such a cell's last value, so the warning stands whichever cell is selected. */
function circleIn({ book, injector }: Spreadsheet): string | undefined {
  const [cell] = injector.get(FormulaDataModel).getCircularReferences(book.getUnitId());
  if (!cell) return undefined;
  const place = `${cellAddress(cell.row, cell.column)} on ${book.getSheetBySheetId(cell.sheetId)?.getName()}`;
  return `The formula in ${place} depends on its own result. Its value is wrong, and so is all that uses it.`;
}

function problemOf(spreadsheet: Spreadsheet): string | undefined {
  // Until the first calculation the cells hold old results, which the grid does not show.
  if (!spreadsheet.calculation.hasResults) return undefined;
  if (spreadsheet.calculation.failure) return spreadsheet.calculation.failure;
  const { row, column } = selectedCell(spreadsheet);
  const sheet = spreadsheet.book.getActiveSheet();
  const value = spreadsheet.valueAt(sheet, row, column);
  if (!(value instanceof ScrewSheetError))
    return (
      circleIn(spreadsheet) ?? (spreadsheet.calculation.hasUnsettledSpills ? UNSETTLED_SPILLS : undefined)
    );
  const report = spreadsheet.errorReportAt(sheet, row, column);
  return `${cellAddress(row, column)} shows ${value.code}${report ? ` from ${report.functionName}` : ""}: ${value.message}`;
}

/** The line below the grid, which explains the selected cell's error. */
export function CellMessage({
  workbench: { workbook, spreadsheet },
}: {
  readonly workbench: Workbench;
}): ReactNode {
  const styles = useStyles();
  const subscribe = useCallback(
    (listener: () => void) => {
      const stops = [workbook.onSelectionChange(listener), spreadsheet.calculation.subscribe(listener)];
      return () => stops.forEach((stop) => stop());
    },
    [workbook, spreadsheet],
  );
  const problem = useSyncExternalStore(subscribe, () => problemOf(spreadsheet));
  return (
    <div role="status" className={mergeClasses(styles.line, problem !== undefined && styles.problem)}>
      {problem ?? HINT}
    </div>
  );
}
