import { tierOf, unitName } from "../core";
import { numberText, listed, words } from "../format";
import { driveTorsion, warningsOf } from "./findings";
import { RUN_OUT_SOURCE } from "./run-out";
import { type MachinedEnd, machinedEnds, type Shaft } from "./shaft";
import { exact } from "./shapes";

export const THREAD_CLASS = "6g";

export interface Note {
  readonly text: string;
  readonly isWarning?: boolean;
}

function distinct(texts: readonly (string | false | undefined)[]): string[] {
  return [...new Set(texts.filter((text): text is string => Boolean(text)))];
}

export function handText({ part }: Shaft): string {
  return part.hand === "LH" ? "left hand" : "right hand";
}

/** `865 mm`, or with an open end `854 mm + far end`. */
export function overallText({ overallMm, openEnd }: Shaft): string {
  return `${exact(overallMm)} mm${openEnd ? " + far end" : ""}`;
}

/** The figures on the drawing that no table gives. */
export function defaultsOf(shaft: Shaft): string[] {
  const { chamferMm, drive, runOuts, accuracy, part } = shaft;
  return distinct([
    `chamfers ${chamferMm} × 45°`,
    `lock nut thread right hand, class ${THREAD_CLASS}`,
    drive.keyway && "keyway centred on its journal, with round ends",
    machinedEnds(shaft).some(({ undercut }) => !undercut) && "inner corners without an undercut R0.2 at most",
    "seats Ra 0.8",
    "general tolerances ISO 2768-m",
    runOuts && runOuts.tableClass !== accuracy && `run-outs of ball screw class ${runOuts.tableClass}`,
    part.outer_mm === undefined && "outside diameter drawn as the nominal one",
    tierOf(part) === "second-hand" && "root inferred from a seller's figures",
  ]);
}

function unplaced({ wrench_flats_mm, flat_size_mm, centre_hole, hex_socket_mm }: MachinedEnd): string[] {
  return distinct([
    wrench_flats_mm !== undefined && "wrench flats",
    flat_size_mm !== undefined && "flats on the drive journal",
    centre_hole && `centre hole ${centre_hole}`,
    hex_socket_mm !== undefined && `hexagon socket ${hex_socket_mm}`,
  ]);
}

function runOutText({ runOuts, part }: Shaft): string {
  return runOuts
    ? `Datum A is the axis of the screw's thread. The radial run-outs hold for a length of ${runOuts.referenceMm} mm.`
    : `Run-outs are to be agreed: our table has none for a diameter of ${numberText(part.nominal_mm)} mm.`;
}

export function notesOf(shaft: Shaft): Note[] {
  const ends = machinedEnds(shaft);
  const torsion = driveTorsion(shaft);
  const undercuts = distinct(
    ends.map(({ undercut, unit }) => undercut && `${undercut} for ${unitName(unit)}`),
  );
  const leftOut = distinct(ends.flatMap(unplaced));
  const basis = words(
    "This drawing is for approval. It follows the makers' tables, whose pictures we have not seen: check it against the units' own drawings.",
    ...distinct(ends.map(({ note }) => note)),
    ends.some(({ groove_dia_tol }) => groove_dia_tol) &&
      "The groove's tolerances are our reading of the table.",
  );
  const plain = distinct([
    basis,
    `Our defaults, not a maker's: ${defaultsOf(shaft).join("; ")}.`,
    undercuts.length > 0 && `Undercuts, not drawn: ${undercuts.join("; ")}.`,
    leftOut.length > 0 && `Left out, since the table does not place them fully: ${listed(leftOut, "and")}.`,
    runOutText(shaft),
  ]);
  return [
    ...[...(shaft.sizingWarnings ?? []), ...warningsOf(shaft)].map((warning) => ({
      text: String(warning),
      isWarning: true,
    })),
    { text: String(torsion.text), isWarning: torsion.verdict === "fail" },
    ...plain.map((text) => ({ text })),
  ];
}

export function sourcesOf(shaft: Shaft): string {
  const ends = distinct(machinedEnds(shaft).map(({ source }) => source));
  return words(
    `Screw: ${shaft.part.source}.`,
    `Ends: ${ends.join("; ")}.`,
    shaft.runOuts && `Run-outs: ${RUN_OUT_SOURCE}.`,
  );
}
