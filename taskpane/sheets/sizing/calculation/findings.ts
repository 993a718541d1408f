import { adviceFor, type MotionOptions, type MotorDemand, motorDemand } from "../../../../src/core";
import { capitalized, numberText } from "../../../../src/format";
import { textCell } from "../../../workbook/cells";
import { ADD_IN_MISSING } from "../../add-in-missing";
import { type Finding, labelCell } from "../problem";
import { cellNamed, NO_NUMBER, orNoNumber, quoted } from "./formula";
import { unlessFaulty } from "./input";
import { colourVerdicts, ifAddInMissing, type Kind } from "./kind";
import { calculated, type Field, NUMBER_FORMAT, type Page, type PageCell, resultCell } from "./page";
import { byPart, longestOf, mapEach, PART_NUMBER, type Shortlist } from "./shortlist";

// What is worked out once, when the sheet is inserted. It is withdrawn as soon as it may no longer hold.

/** Whether the part is a shortlisted one, and all inputs and figures are as they were inserted. */
export const IS_AS_INSERTED = cellNamed("as inserted");
const FOR_FIRST_PART = `AND(${IS_AS_INSERTED},${PART_NUMBER}=1)`;

const KG_CM2_PER_KG_M2 = 1e4;

/** Each with its row in SCREW.MOTOR. */
const MOTOR_FIGURES: readonly {
  label: string;
  row: number;
  of: (motor: MotorDemand) => number | undefined;
  scale?: number;
}[] = [
  { label: "Motor's speed [rpm]", row: 1, of: ({ rpm }) => rpm },
  {
    label: "Motor's load inertia [kg·cm²]",
    row: 2,
    of: ({ inertiaKgM2 }) => inertiaKgM2,
    scale: KG_CM2_PER_KG_M2,
  },
  { label: "Motor's peak torque [N·m]", row: 4, of: ({ peakTorqueNm }) => peakTorqueNm },
  { label: "Motor's RMS torque [N·m]", row: 5, of: ({ rmsTorqueNm }) => rmsTorqueNm },
  { label: "Motor's holding torque [N·m]", row: 6, of: ({ holdingTorqueNm }) => holdingTorqueNm },
  { label: "Motor's peak power [kW]", row: 7, of: ({ powerKw }) => powerKw },
];

function status(kind: Kind, holds: string, what: string): PageCell {
  const formula = `IF(${holds},"${what}: as worked out when the sheet was inserted","${what}: withdrawn after a change. Insert a new sheet")`;
  return calculated(ifAddInMissing(kind, `${what}: withdrawn while ${ADD_IN_MISSING}`, formula));
}

/** Says that a finding fails, for the note beside the verdict, which leaves the findings out. */
export function failingNote(findings: readonly Finding[]): string {
  const failing = findings.filter(({ verdict }) => verdict === "fail").map(({ label }) => label);
  return failing.length === 0
    ? ""
    : `&IF(${FOR_FIRST_PART},${quoted(` But this fails further down: ${failing.join(", ")}.`)},"")`;
}

function findingRows(page: Page, kind: Kind, section: string, findings: readonly Finding[]): void {
  const withdrawn = ifAddInMissing(kind, "", '"Withdrawn: it held for another part or other inputs."');
  for (const [row, { label, text, verdict }] of findings.entries()) {
    const as = cellNamed(`${section} ${row}`);
    page.row([
      labelCell(label),
      calculated(`IF(${FOR_FIRST_PART},${quoted(text)},${withdrawn})`, {
        style: "remark",
        span: 5,
        longest: text,
      }),
      calculated(`IF(${FOR_FIRST_PART},"${verdict ?? ""}","")`, { align: "center", as }),
    ]);
    if (verdict) colourVerdicts(page, as);
  }
}

/** The units that are proposed beside the checks. One that the checks include stands on page one. */
export function bearingsSection(page: Page, kind: Kind, findings: readonly Finding[]): void {
  if (findings.length === 0) return;
  page.heading("Proposed bearings", status(kind, FOR_FIRST_PART, "Not live"));
  findingRows(page, kind, "bearing", findings);
}

function motorText(
  {
    motor_inertia = 0,
    gear_ratio = 1,
    gear_efficiency = 1,
    idle_torque,
    screw_length,
    screw_inertia,
  }: MotionOptions,
  firstPart: string,
): string {
  const idle =
    idle_torque === undefined
      ? "The idle torque is only the drag of a nut that is sold preloaded."
      : `The idle torque of ${numberText(idle_torque)} N·m was set for ${firstPart}, and does not follow another part, unit or preload.`;
  const shaft = screw_length ? `a shaft of ${numberText(screw_length)} mm` : "a shaft as long as the span";
  const drive = [
    `The motor's figures hold no margin. They take ${screw_inertia === undefined ? shaft : "the screw's given inertia"}`,
    `a rotor of ${numberText(motor_inertia * KG_CM2_PER_KG_M2)} kg·cm²`,
    gear_ratio === 1
      ? "and no gear."
      : `and a gear of ${numberText(gear_ratio)} : 1 at ${numberText(100 * gear_efficiency)} %.`,
  ].join(", ");
  return `${drive} ${idle}`;
}

function motorFields({ parts, problem: { source, loadCase } }: Shortlist, { motorFigure }: Kind): Field[] {
  if (source.kind !== "motion") return [];
  const shaft = source.options.screw_inertia === undefined && {
    screw_length: source.options.screw_length ?? loadCase.spanMm,
  };
  const demands = parts.map((part) => motorDemand(part, source.move, { ...source.options, ...shaft }));
  return MOTOR_FIGURES.map(({ label, row, of, scale = 1 }) => {
    const kept = byPart(demands.map((demand) => (of(demand)! * scale).toPrecision(6).toUpperCase()));
    const formula = motorFigure
      ? unlessFaulty(orNoNumber(`${motorFigure(row)}*${scale}`))
      : `IF(${IS_AS_INSERTED},${kept},${NO_NUMBER})`;
    return { label: labelCell(label), value: resultCell(formula, NUMBER_FORMAT) };
  });
}

export function motorSection(
  page: Page,
  shortlist: Shortlist,
  kind: Kind,
  findings: readonly Finding[],
): void {
  const { source } = shortlist.problem;
  const live = (label: string, formula: string): Field => ({
    label: labelCell(label),
    value: resultCell(unlessFaulty(orNoNumber(formula))),
  });
  const isKept = source.kind === "motion" && !kind.motorFigure;
  const aside =
    findings.length > 0
      ? status(kind, FOR_FIRST_PART, "Its check is not live")
      : textCell("At the screw, without margin");
  page.heading("Motor", isKept ? status(kind, IS_AS_INSERTED, "Its figures are not live") : aside);
  page.fields([
    live("Screw speed [rpm]", kind.drive.rpm),
    live("Torque at the screw [N·m]", kind.drive.torque),
    live("Power at the screw [kW]", kind.drive.power),
    {
      label: labelCell("Holds its load unbraked"),
      value: resultCell(orNoNumber(kind.selfLocking), "General"),
    },
    ...motorFields(shortlist, kind),
  ]);
  if (source.kind === "motion")
    page.paragraph("", textCell(motorText(source.options, shortlist.parts[0]!.part)));
  findingRows(page, kind, "motor finding", findings);
}

export function adviceSection(
  page: Page,
  { candidates, problem }: Shortlist,
  kind: Kind,
  inclineDeg: number = 0,
): void {
  // Page one has the verdict and the brake, and an upright shaft does not sag.
  const leftOut = ["checks", "brake", ...(Math.abs(inclineDeg) === 90 ? ["sag"] : [])];
  const advice = candidates.map((candidate) =>
    // The part's own source stands under Sources.
    adviceFor(candidate, problem.loadCase)
      .filter(({ topic }) => !leftOut.includes(topic))
      .map((item) => ({
        ...item,
        advice: item.source === candidate.part.source ? item.advice : `${item.advice} (${item.source})`,
      })),
  );
  page.heading("Advice", status(kind, IS_AS_INSERTED, "Not live"));
  for (let row = 0; advice.some((rows) => row < rows.length); row++) {
    const items = advice.map((rows) => rows[row]);
    const cell = (texts: readonly (string | undefined)[]): PageCell =>
      calculated(`IF(${IS_AS_INSERTED},${byPart(mapEach(texts, quoted))},"")`, { longest: longestOf(texts) });
    page.row([
      { ...cell(mapEach(items, ({ topic }) => capitalized(topic))), style: "label" },
      { ...cell(mapEach(items, ({ advice }) => advice)), style: "remark", span: 6 },
    ]);
  }
}
