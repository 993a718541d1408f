import type { ReactElement } from "react";
import type { MotorAssessment } from "../../src/sizing/motor/check";
import { useLayout } from "../ui/layout";
import { rounded } from "../ui/numbers";
import { Chart, Legend } from "./Chart";
import type { Curve, Point } from "./curves";

/** The size of the torque through the move: up the ramp, along at top speed, and down again. */
function moveCurve({ demand: { phases, rpm, peakTorqueNm } }: MotorAssessment): Curve {
  const points = phases.flatMap(({ direction, accelerationMmS2, torqueNm }): Point[] => {
    const [rest, top]: Point[] = [0, rpm].map((speed) => [speed, Math.abs(torqueNm)]);
    if (accelerationMmS2 === 0) return [direction === 0 ? rest! : top!];
    return direction * accelerationMmS2 > 0 ? [rest!, top!] : [top!, rest!];
  });
  return { name: "The move", points, operating: [rpm, peakTorqueNm] };
}

/** A limit that the table does not give is left out. */
function limitCurves({ motor, demand, safety }: MotorAssessment): Curve[] {
  const over = safety === 1 ? "" : ` / ${rounded(safety)}`;
  if (motor.curve.length > 0) {
    const points = [{ ...motor.curve[0]!, rpm: 0 }, ...motor.curve];
    const divided = (by: number): Point[] => points.map(({ rpm, torqueNm }) => [rpm, torqueNm / by]);
    return [
      { name: `Its curve${over}`, points: divided(safety) },
      ...(over ? [{ name: "Its curve", points: divided(1) }] : []),
    ];
  }
  const endRpm = Math.min(motor.maxRpm ?? demand.rpm, motor.ratedRpm ?? Infinity);
  const level = (name: string, torqueNm: number | undefined, operating?: Point): Curve[] => {
    if (torqueNm === undefined) return [];
    const points: Point[] = [
      [0, torqueNm / safety],
      [endRpm, torqueNm / safety],
    ];
    return [
      { name: name + over, points: endRpm === motor.maxRpm ? [...points, [endRpm, 0]] : points, operating },
    ];
  };
  return [
    ...level("Peak limit", motor.peakTorqueNm),
    ...level("Rated limit", motor.ratedTorqueNm, [demand.rpm, demand.rmsTorqueNm]),
  ];
}

export function MotorChart({ assessment }: { readonly assessment: MotorAssessment }): ReactElement {
  const layout = useLayout();
  const curves = [moveCurve(assessment), ...limitCurves(assessment)];
  return (
    <div className={layout.tight}>
      <Chart
        title="Torque against speed"
        x={{ name: "Motor speed", unit: "rpm" }}
        y={{ name: "Torque", unit: "N·m" }}
        curves={curves}
      />
      <Legend names={curves.map(({ name }) => name)} />
      {assessment.motor.ratedTorqueNm !== undefined && (
        <p className={layout.muted}>The dot in the rated limit's colour is the RMS torque.</p>
      )}
    </div>
  );
}
