import { MOTION_OPTION_HELP } from "../../../functions/arguments/option-help";
import { callText } from "../../../functions/formula-text";
import type { DutyStep } from "../../../src/sizing/duty-cycle";
import { formulaCell, textCell } from "../../workbook/cells";
import type { CellLayout, SheetCell } from "../../workbook/content";
import { keepingBlanks } from "../blanks";
import { address, type Cursor, type Draft, repeated } from "./draft";
import {
  inputCell,
  labelCell,
  type LoadSource,
  noteCell,
  optionLabel,
  optionNote,
  type Problem,
} from "./problem";

/** The addresses of a load case's figures on the sheet. */
export interface LoadCells {
  readonly load: string;
  readonly speed: string;
  /** Options that a motion or a cycle supplies. */
  readonly derived: Readonly<Record<string, string>>;
}

export interface PartCells {
  readonly part: string;
  readonly span: string;
  readonly ownParts: string;
}

const LABEL: CellLayout = { style: "label" };
const HEADER: CellLayout = { style: "header", align: "right" };
const MOVE_OPTIONS = ["incline", "guide_friction", "guide_drag", "process_load", "dwell"] as const;
const MOTOR_OPTIONS = ["motor_inertia", "gear_ratio"] as const;
const MOST_PHASES = 8;
const SPARE_STEPS = 3;

export const SHEET_WIDTH = 7;

function namesAndValues(formats: readonly string[]): CellLayout[][] {
  return formats.map((format) => [LABEL, { format, align: "right" }]);
}

function derivedCase(cursor: Cursor, formula: string): LoadCells {
  cursor.row++;
  cursor.heading(
    "Load case that follows (life uses the whole cycle, the other checks its peaks)",
    SHEET_WIDTH,
  );
  const { row, column } = cursor.spill(formula, namesAndValues([...repeated(4, "#,##0.0"), "0.0%"]));
  const value = (offset: number): string =>
    address({ row: row + offset, column: column + 1, rowCount: 1, columnCount: 1 });
  return {
    load: value(0),
    speed: value(1),
    derived: { life_load: value(2), mean_speed: value(3), duty: value(4) },
  };
}

function motionSection(
  draft: Draft,
  { move, options }: LoadSource & { kind: "motion" },
  cells: PartCells,
): LoadCells {
  const cursor = draft.below();
  cursor.heading("Motion", SHEET_WIDTH);
  const moveArguments = [
    cursor.line(labelCell("Mass [kg]"), inputCell(move.massKg)),
    cursor.line(labelCell("Stroke [mm]"), inputCell(move.strokeMm)),
    cursor.line(labelCell("Speed [mm/s]"), inputCell(move.speedMmS)),
    cursor.line(labelCell("Ramp time [s]"), inputCell(move.rampS)),
  ];
  const datum = (field: string): string => callText("SCREW.DATA", [cells.part, `"${field}"`, cells.ownParts]);
  const computed = (
    name: "efficiency" | "screw_inertia",
    formula: string,
    format: string,
    note: string,
  ): SheetCell[] => [
    optionLabel(name, MOTION_OPTION_HELP),
    formulaCell(`=${formula}`, { format }),
    noteCell(note),
  ];
  const all = cursor.table(
    [
      ...[...MOVE_OPTIONS, ...MOTOR_OPTIONS].map((name) => [
        optionLabel(name, MOTION_OPTION_HELP),
        inputCell(options[name]),
        optionNote(name, MOTION_OPTION_HELP),
      ]),
      computed(
        "efficiency",
        datum("efficiency"),
        "0.000",
        "The part's, with the friction named under Assumed",
      ),
      // A shaft of 1 mm is scaled up, so that no function of ours waits for another one here.
      computed(
        "screw_inertia",
        `SCREW.INERTIA(1, ${cells.span}) * ${datum("nominal_mm")}^4`,
        "0.00E+00",
        "A steel shaft as long as the span",
      ),
    ],
    2,
  );
  const ofTheMove = [...moveArguments, keepingBlanks(address({ ...all, rowCount: MOVE_OPTIONS.length }))];

  cursor.row++;
  const phaseRow = [LABEL, { format: "0.000" }, ...repeated(3, { format: "#,##0.0" })];
  cursor.spill(callText("SCREW.MOTION", ofTheMove), [
    [{ style: "header" }, ...repeated(4, HEADER)],
    ...repeated(MOST_PHASES, phaseRow),
  ]);
  const loadCells = derivedCase(cursor, callText("SCREW.MOTIONCASE", ofTheMove));

  cursor.row++;
  cursor.heading("Motor (without margin, bearing or gear losses)", SHEET_WIDTH);
  const motor = callText("SCREW.MOTOR", [datum("lead_mm"), ...moveArguments, keepingBlanks(address(all))]);
  cursor.spill(motor, namesAndValues(["#,##0", "0.00E+00", "0.0", ...repeated(4, "0.000")]));
  return loadCells;
}

function cycleSection(draft: Draft, steps: readonly DutyStep[]): LoadCells {
  const cursor = draft.below();
  cursor.heading("Duty cycle", SHEET_WIDTH);
  const table = cursor.table(
    [
      ["Load [N]", "Speed [mm/s]", "Time share"].map((heading) => textCell(heading, HEADER)),
      ...steps.map(({ loadN, speedMmS, share }) => [loadN, speedMmS, share].map(inputCell)),
      ...repeated(SPARE_STEPS, repeated(3, inputCell(undefined))),
    ],
    3,
  );
  return derivedCase(cursor, callText("SCREW.CYCLECASE", [keepingBlanks(address(table))]));
}

/** The section that derives the load from a motion or a cycle. A load that is entered directly has none. */
export function loadSection(draft: Draft, { source }: Problem, cells: PartCells): LoadCells | undefined {
  if (source.kind === "direct") return undefined;
  return source.kind === "motion" ? motionSection(draft, source, cells) : cycleSection(draft, source.steps);
}
