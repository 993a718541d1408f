import type { ReactElement } from "react";
import { backEfficiencyOf, efficiencyOf, selfLockingOf } from "../../src/catalog/properties";
import { backTorque } from "../../src/mechanics/drive";
import type { Assessment } from "../../src/sizing/candidate";
import { motorDemand } from "../../src/sizing/motor";
import type { Problem } from "../sheets/sizing/problem";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { rounded } from "../ui/numbers";

type Figure = readonly [label: string, value: number | undefined, unit: string];

function motorFigures({ part }: Assessment, { source, loadCase }: Problem): Figure[] {
  if (source.kind !== "motion") return [];
  const motor = motorDemand(part, source.move, { ...source.options, screw_length: loadCase.spanMm });
  return [
    ["Motor speed", motor.rpm, "rpm"],
    ["Motor peak torque", motor.peakTorqueNm, "N·m"],
    ["Motor RMS torque", motor.rmsTorqueNm, "N·m"],
    ["Motor holding torque", motor.holdingTorqueNm, "N·m"],
    ["Motor peak power", motor.powerKw, "kW"],
    ["Load inertia at the motor", motor.inertiaKgM2 * 1e4, "kg·cm²"],
    ["Inertia ratio", motor.inertiaRatio, ""],
  ];
}

const HOLDING = {
  yes: "It is self-locking. Where a falling load endangers people, fit a brake all the same.",
  "at rest": "It holds its load at rest, but vibration may loosen it. A vertical axis needs a brake.",
  no: "It does not hold its load with the motor off. A vertical axis needs a brake.",
} as const;

interface DriveFiguresProps {
  readonly assessment: Assessment;
  readonly problem: Problem;
}

export function DriveFigures({ assessment, problem }: DriveFiguresProps): ReactElement {
  const layout = useLayout();
  const { part, rpm, torqueNm, powerKw, lifeH } = assessment;
  const { source, loadCase, given } = problem;
  const locking = selfLockingOf(part);
  const isInclined = source.kind === "motion" && Boolean(source.options.incline);
  const peakN = Math.max(loadCase.loadN, Number(given.peak_load ?? 0));
  const figures: Figure[] = [
    ["Screw speed", rpm, "rpm"],
    ["Torque at peak load", torqueNm, "N·m"],
    ["Power", powerKw, "kW"],
    ["Efficiency", efficiencyOf(part), ""],
    ["Back-driving torque", backTorque(part.lead_mm, peakN, backEfficiencyOf(part)), "N·m"],
    ["Life", lifeH, "h"],
    ...motorFigures(assessment, problem),
  ];
  return (
    <>
      <table aria-label="Drive" className={layout.table}>
        <tbody>
          {figures.map(
            ([label, value, unit]) =>
              value !== undefined && (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  <td className="number">{`${rounded(value)} ${unit}`}</td>
                </tr>
              ),
          )}
        </tbody>
      </table>
      <Notice intent={isInclined && locking !== "yes" ? "warning" : "info"}>{HOLDING[locking]}</Notice>
    </>
  );
}
