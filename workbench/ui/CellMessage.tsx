import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { SheetsSelectionsService } from "@univerjs/sheets";
import { type ReactNode, useCallback, useSyncExternalStore } from "react";
import { ScrewSheetError } from "../../src/errors";
import { cellAddress } from "../../taskpane/workbook/address";
import type { Spreadsheet } from "../engine/spreadsheet";
import type { Workbench } from "../start";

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
const RESTLESS =
  "Some spilled values change with every calculation: they are random, or their formulas read each other.";

function problemOf(spreadsheet: Spreadsheet): string | undefined {
  const { book, injector, calculation } = spreadsheet;
  const selected = injector.get(SheetsSelectionsService).getCurrentLastSelection()?.primary;
  const [sheet, row, column] = [book.getActiveSheet(), selected?.actualRow ?? 0, selected?.actualColumn ?? 0];
  const value = spreadsheet.valueAt(sheet, row, column);
  if (!(value instanceof ScrewSheetError)) return calculation.restless ? RESTLESS : undefined;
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
      const stops = [workbook.onSelectionChange(listener), spreadsheet.calculation.onRest(listener)];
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
