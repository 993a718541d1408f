import type { Cell } from "../../src/cells";
import { findPart } from "../../src/index";
import { calculationSheet } from "../../taskpane/sheets/sizing/calculation";
import type { Problem } from "../../taskpane/sheets/sizing/problem";
import { cellAddress } from "../../taskpane/workbook/address";
import { spill } from "../support/call";

/** A load case with a known load, unless it has a `move` (with `motion` options) or the `steps` of a cycle. */
export const AXIS: any = { load: 1000, speed: 100, span: 600, mounting: "fixed-supported", options: {} };

function summaryOf({ move, motion = {}, steps }) {
  if (move) return spill("SCREW.MOTIONCASE", ...move, [["", ""], ...Object.entries(motion)]);
  return steps && spill("SCREW.CYCLECASE", [["load", "speed", "time"], ...steps], true);
}

/** What the Size tab would hand to the sheet. The worksheet functions reduce a motion or a cycle. */
export function problemOf(axis): Problem {
  const { move, motion = {}, steps, span, mounting, options, ownParts } = axis;
  const summary = summaryOf(axis)?.map(([, value]) => value);
  const [loadN, speedMmS, life_load, mean_speed, duty, hardest] = summary ?? [axis.load, axis.speed];
  const [massKg, strokeMm, topSpeed, rampS] = move ?? [];
  const source: Problem["source"] = move
    ? { kind: "motion", move: { massKg, strokeMm, speedMmS: topSpeed, rampS }, options: motion }
    : steps
      ? { kind: "cycle", steps: steps.map(([loadN, speedMmS, share]) => ({ loadN, speedMmS, share })) }
      : { kind: "direct" };
  const derived = {
    life_load,
    mean_speed,
    duty,
    steps: hardest,
    stroke: strokeMm,
  };
  return {
    loadCase: { loadN, speedMmS, spanMm: span, mounting },
    source,
    given: options,
    derived,
    usesOwnParts: !!ownParts,
  };
}

export function sheetOf(axis, parts: any[], more = {}) {
  const shortlist = parts.map((part) => (typeof part === "string" ? findPart(part) : part));
  return calculationSheet({ problem: problemOf(axis), shortlist, kind: "plain", ...more });
}

/** The arguments that follow the part in SCREW.CHECK. */
export function argumentsOf(axis) {
  const { loadCase, given, derived } = problemOf(axis);
  const options = Object.entries({ ...derived, ...given }).map(([name, value]) => [name, value ?? null]);
  return [loadCase.loadN, loadCase.speedMmS, loadCase.spanMm, loadCase.mounting, options, axis.ownParts];
}

/** The first cell with a label, its value and the note beside that, past any merged cells. */
export function fieldIn(values: Cell[][], label: string) {
  const row = values.findIndex((cells) => cells.includes(label));
  if (row < 0) return undefined;
  const labelColumn = values[row].indexOf(label);
  const column = labelColumn + (labelColumn === 3 ? 2 : 1);
  const note = values[row].slice(column + 1, column + 5).find((cell) => cell !== null);
  return { address: cellAddress(row, column), value: values[row][column] as any, note, row };
}

/** The rows of the table of checks that concern the chosen part: name, demand, limit, unit, utilization and result. */
export function checksIn(values: Cell[][]): any[][] {
  const rows = values.slice(fieldIn(values, "Check")!.row + 1, fieldIn(values, "Inputs")!.row);
  return rows.filter(([name]) => name).map((cells) => cells.slice(0, 6));
}
