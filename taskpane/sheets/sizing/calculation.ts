import { SIZING_OPTION_HELP } from "../../../functions/arguments/option-help";
import { callText } from "../../../functions/formula-text";
import { type Field, fieldHeading } from "../../../src/makers/field-labels";
import { CONTI, EICHENBERGER_MAIN, THK, WMH } from "../../../src/catalog/sources";
import { cellAddress } from "../../workbook/address";
import { blankCell, formulaCell, textCell } from "../../workbook/cells";
import type { CellLayout, Highlight, NewSheet, Rectangle } from "../../workbook/content";
import { keepingBlanks } from "../blanks";
import { fieldFormat } from "../part-rows";
import { address, type Cursor, Draft, orScientific, repeated } from "./draft";
import { type LoadCells, loadSection, SHEET_WIDTH } from "./load-section";
import {
  type Calculation,
  inputCell,
  labelCell,
  noteCell,
  optionLabel,
  optionNote,
  ownPartsArgument,
  type Problem,
} from "./problem";

/** The options that a check reads. The others only choose and rank parts. */
const CHECK_OPTIONS = [
  ...["life", "load_factor", "reliability", "static_safety", "peak_load", "life_load", "mean_speed", "duty"],
  ...["speed_factor", "assembly", "buckling_safety", "buckling_length", "buckling_mounting", "tension"],
  ...[
    "nut",
    "pv_limit",
    "fi",
    "temperature",
    "self_locking",
    "max_rpm",
    "max_torque",
    "max_diameter",
    "on_request",
  ],
] as (keyof typeof SIZING_OPTION_HELP)[];

const PART_FIELDS: readonly Field[] = [
  "maker",
  "nominal_mm",
  "lead_mm",
  "root_mm",
  "nut_type",
  "dynamic_N",
  "static_N",
];
const OPTIONS_COLUMN = 4;
const MOST_CHECKS = 12;
const VERDICT_COLUMN = 5;

/** The arguments of the sizing functions, as addresses on the sheet. */
interface Inputs {
  readonly part: string;
  readonly rest: readonly string[];
  readonly ownParts: string;
}

function figure({ part, rest }: Inputs, name: string): string {
  return callText("SCREW.FIGURE", [part, `"${name}"`, ...rest]);
}

function datum({ part, ownParts }: Inputs, field: string): string {
  return callText("SCREW.DATA", [part, `"${field}"`, ownParts]);
}

/** A figure that this kind of screw may lack. A part that does not exist still shows its error in the verdict. */
function optionalLine(cursor: Cursor, label: string, formula: string, layout: CellLayout): void {
  cursor.line(labelCell(label), formulaCell(`=IFNA(${formula}, "–")`, { align: "right", ...layout }));
}

function verdictColours(cells: Rectangle): Highlight[] {
  const first = cellAddress(cells.row, cells.column);
  const tones = { pass: "pass", fail: "fail", "not checked": "unknown" } as const;
  return Object.entries(tones).map(([verdict, tone]) => ({ cells, formula: `=${first}="${verdict}"`, tone }));
}

function resultSection(cursor: Cursor, inputs: Inputs): Highlight[] {
  cursor.heading("Result", SHEET_WIDTH);
  const verdict = { row: cursor.row, column: 1, rowCount: 1, columnCount: 1 };
  cursor.line(labelCell("Verdict"), formulaCell(`=${figure(inputs, "verdict")}`, { align: "right" }));
  optionalLine(cursor, "Highest utilization", figure(inputs, "utilization"), { format: "0.0%" });
  optionalLine(cursor, "Governing check", figure(inputs, "governing"), {});
  optionalLine(cursor, "Assumed", figure(inputs, "assumed"), { align: "left" });
  return verdictColours(verdict);
}

function partAndDriveSections(cursor: Cursor, inputs: Inputs): void {
  cursor.row++;
  cursor.heading("Part data", 3);
  for (const field of PART_FIELDS)
    optionalLine(cursor, fieldHeading(field), datum(inputs, field), { format: fieldFormat(field) });
  optionalLine(cursor, "Holds its load unbraked", datum(inputs, "self_locking"), {});
  cursor.row++;
  cursor.heading("Drive, without margin", 3);
  optionalLine(cursor, "Screw speed [rpm]", figure(inputs, "rpm"), { format: "#,##0" });
  optionalLine(cursor, "Efficiency", datum(inputs, "efficiency"), { format: "0.00" });
  optionalLine(cursor, "Torque at peak load [N·m]", figure(inputs, "torque_Nm"), { format: "#,##0.000" });
  optionalLine(cursor, "Power [kW]", figure(inputs, "power_kW"), { format: "#,##0.000" });
  optionalLine(cursor, "Life [h]", figure(inputs, "life_h"), { format: orScientific("#,##0") });
}

function optionsSection(cursor: Cursor, { given }: Problem, { derived }: LoadCells): string {
  const rows = CHECK_OPTIONS.map((name) => [
    optionLabel(name, SIZING_OPTION_HELP),
    given[name] === undefined && derived[name]
      ? formulaCell(`=${derived[name]}`, { format: "#,##0.00" })
      : inputCell(given[name]),
    optionNote(name, SIZING_OPTION_HELP),
  ]);
  return keepingBlanks(address(cursor.table(rows, 2)));
}

function checksSection(cursor: Cursor, { part, rest }: Inputs): Rectangle {
  cursor.heading("Checks (up to 100 % passes)", SHEET_WIDTH);
  const number: CellLayout = { format: orScientific("#,##0.0"), align: "right" };
  const row: CellLayout[] = [
    {},
    number,
    number,
    { align: "center" },
    { format: "0.0%", align: "right" },
    { align: "center" },
    { style: "note", wrap: true },
  ];
  const header = row.map(({ align }): CellLayout => ({ style: "header", align }));
  const cells = cursor.spill(callText("SCREW.CHECK", [part, ...rest]), [
    header,
    ...repeated(MOST_CHECKS, row),
  ]);
  return { ...cells, row: cells.row + 1, rowCount: MOST_CHECKS };
}

function sourcesSection(cursor: Cursor, inputs: Inputs): void {
  cursor.heading("Sources", SHEET_WIDTH);
  optionalLine(cursor, "Part data", datum(inputs, "source"), { style: "note", align: "left" });
  optionalLine(cursor, "Note on the part", datum(inputs, "note"), { style: "note", align: "left" });
  cursor.line(labelCell("Methods"), noteCell([EICHENBERGER_MAIN, WMH, CONTI, THK].join("; ")));
  cursor.line(
    blankCell(),
    noteCell("Calculated with ScrewSheet. Confirm the design against the maker's current catalog."),
  );
}

/** A page for a design review. It is all live formulas, and no chain of our functions is deeper than two. */
export function calculationSheet({ problem, shortlist }: Calculation): NewSheet {
  const { loadCase, source } = problem;
  const draft = new Draft();
  const top = draft.at(0, 0);
  top.line(textCell("Screw drive calculation", { style: "title" }));
  top.line(
    noteCell(
      "Yellow cells are inputs, and take units too, as in 2.5 kN. Change one, or the part, and the page recalculates.",
    ),
  );
  top.line(
    labelCell("Project"),
    blankCell({ style: "input" }),
    blankCell(),
    blankCell(),
    labelCell("Prepared by"),
    blankCell({ style: "input" }),
  );

  // The result stands at the top, but is written last, once the inputs have their addresses.
  const resultRow = 4;
  const left = draft.at(resultRow + 6, 0);
  const right = draft.at(left.row, OPTIONS_COLUMN);
  left.heading("Inputs", 3);
  right.heading("Options", 3);
  const part = left.line(labelCell("Part"), inputCell(shortlist[0]!.part));
  const entered = source.kind === "direct" && {
    load: left.line(labelCell("Load [N]"), inputCell(loadCase.loadN)),
    speed: left.line(labelCell("Speed [mm/s]"), inputCell(loadCase.speedMmS)),
    derived: {},
  };
  const span = left.line(labelCell("Span [mm]"), inputCell(loadCase.spanMm));
  const mounting = left.line(labelCell("Mounting"), inputCell(loadCase.mounting));
  const ownParts = ownPartsArgument(problem);

  draft.put(right.row + CHECK_OPTIONS.length - 1, 0, []);
  const load = entered || loadSection(draft, problem, { part, span, ownParts })!;
  const options = optionsSection(right, problem, load);
  const inputs = { part, ownParts, rest: [load.load, load.speed, span, mounting, options, ownParts] };
  partAndDriveSections(left, inputs);
  const resultColours = resultSection(draft.at(resultRow, 0), inputs);
  sourcesSection(draft.below(), inputs);
  const checks = checksSection(draft.below(), inputs);

  return {
    name: "Calculation",
    page: "portrait",
    rows: draft.rows,
    columnWidths: [26, 22, 13, 13, 22, 14, 64],
    rowLines: Object.fromEntries(Array.from({ length: MOST_CHECKS }, (_, index) => [checks.row + index, 2])),
    highlights: [...resultColours, ...verdictColours({ ...checks, column: VERDICT_COLUMN, columnCount: 1 })],
  };
}
