import { partsListOf } from "../../src/drawing/parts-list";
import { shaftOf } from "../../src/drawing/shaft";
import { svgOf } from "../../src/drawing/svg";
import { bearingsFor } from "../../src/sizing/bearings/proposal";
import { drawingSheet } from "../../taskpane/sheets/drawing";
import { calculationSheet } from "../../taskpane/sheets/sizing/calculation";
import { sizedRows } from "../../taskpane/sheets/sizing/rows";
import { whatIfSheet } from "../../taskpane/sheets/sizing/what-if";
import { pngOf } from "../../taskpane/size/drawing/picture";
import { drawnClass } from "../../taskpane/size/drawing/accuracy-class";
import { requestOf } from "../../taskpane/size/drawing/request";
import { STARTING_FORM } from "../../taskpane/size/form";
import { guessColumns, rowsToSize } from "../../taskpane/size/guess-columns";
import { driveOf } from "../../taskpane/size/motor/drive";
import { readForm } from "../../taskpane/size/read-form";
import { Solution } from "../../taskpane/size/solution";
import { calculationOf } from "../../taskpane/size/tools/calculation";
import { readAxis } from "../../taskpane/size/tools/grid-axes";
import { METRIC } from "../../taskpane/ui/units";
import type { Workbook } from "../../taskpane/workbook/port";
import { GRID, LOAD_CASES, PROJECT } from "./inputs";
import { tableSheet } from "./table-sheet";

/** The axis that the Size tab starts with, so that the pane and the sheets tell of the same one. */
function startingAxis(): Solution {
  return new Solution(readForm(STARTING_FORM, undefined, false).solved!);
}

export async function addAxis(workbook: Workbook): Promise<void> {
  const solution = startingAxis();
  const fit = solution.leader;
  const bearings = bearingsFor(fit, undefined);
  const { source } = solution.request.problem;
  const drive = driveOf({ form: STARTING_FORM, fit, source, bearings, motors: [] }).drive!;
  const accuracy = drawnClass(STARTING_FORM, fit, undefined).accuracy || undefined;
  const shaft = shaftOf(requestOf(fit, bearings, drive, { project: PROJECT, accuracy }));
  await workbook.addSheet(drawingSheet(shaft, partsListOf(shaft), await pngOf(svgOf(shaft))));
  const calculation = calculationOf({ solution, fit, bearings, chosenUnit: undefined, drive });
  await workbook.addSheet(calculationSheet({ ...calculation, kind: "plain", project: PROJECT }));
}

export async function addWhatIf(workbook: Workbook): Promise<void> {
  const solution = startingAxis();
  const problem = solution.problemOf(solution.leader);
  await workbook.addSheet(
    whatIfSheet(problem, {
      down: readAxis({ input: "span", ...GRID.span }, METRIC).axis,
      across: readAxis({ input: "speed", ...GRID.speed }, METRIC).axis,
      result: "utilization",
      part: GRID.part,
    }),
  );
  const area = await workbook.addSheet(tableSheet(LOAD_CASES));
  const { values } = await workbook.read(area);
  const at = { sheet: area.sheet, row: 0, column: area.columnCount };
  await workbook.write(at, sizedRows(problem, rowsToSize({ area, values }, guessColumns(values)), at));
}
