import { blankCell, textCell } from "../../workbook/cells";
import type { NewSheet, Rectangle } from "../../workbook/content";
import { repeated } from "./draft";
import { inputCell, noteCell } from "./problem";

export interface Template {
  readonly sheet: NewSheet;
  /** The header and the rows to fill in. */
  readonly table: Rectangle;
}

export function template(
  name: string,
  notes: readonly string[],
  headings: readonly string[],
  filled: readonly (readonly number[])[],
  rowCount: number,
): Template {
  const above = [[textCell(name, { style: "title" })], ...notes.map((note) => [noteCell(note)])];
  const rows = [
    ...above,
    headings.map((heading) => textCell(heading, { style: "header" })),
    ...filled.map((row) => row.map(inputCell)),
    ...repeated(rowCount - filled.length, repeated(headings.length, blankCell({ style: "input" }))),
  ];
  return {
    sheet: {
      name,
      rows,
      columnWidths: headings.map((heading, index) => Math.max(index === 0 ? 18 : 11, heading.length + 3)),
    },
    table: { row: above.length, column: 0, rowCount: rowCount + 1, columnCount: headings.length },
  };
}

export function ownPartsTemplate(): Template {
  const notes = [
    "Other makers' screws, one to a row. family is ball, polymer or trap. Cells take units, as in 1380 kgf.",
    "root_mm is the core diameter. A ball screw needs dynamic_N (per million turns), static_N and speed_characteristic (its limit on diameter × rpm).",
    "A polymer screw needs static_N. A trap screw with several starts needs pitch_mm. A missing figure leaves its check open, and the part is not selected.",
  ];
  const headings = [
    "part",
    "maker",
    "family",
    "nominal_mm",
    "lead_mm",
    "root_mm",
    "dynamic_N",
    "static_N",
    "speed_characteristic",
    "pitch_mm",
    "nut_length_mm",
    "length_mm",
    "hand",
  ];
  return template("Own parts", notes, headings, [], 40);
}

export function dutyCycleTemplate(): Template {
  const notes = [
    "One step to a row. A load's sign is its direction, and a step at speed 0 is a pause. These figures are made up: replace them.",
  ];
  const steps = [
    [1500, 20, 5],
    [300, 200, 2],
    [-300, 200, 2.5],
    [0, 0, 10],
  ];
  return template("Duty cycle", notes, ["Load [N]", "Speed [mm/s]", "Time [s]"], steps, 12);
}
