import type { ReactElement } from "react";
import { Candidate, CHECK_NAMES, checksOf, type DutyStep } from "../../../src/core";
import { Disclosure } from "../../ui/Disclosure";
import { useLayout } from "../../ui/layout";
import { percent } from "../../ui/numbers";
import { useUnits } from "../../ui/units";
import type { Fit } from "../solution";

const MOST_STEPS_SHOWN = 50;

interface StepChecksProps {
  readonly fit: Fit;
  readonly steps: readonly DutyStep[];
}

/** A sliding nut's use in each step of a cycle. A ball screw has no such check. */
export function StepChecks({ fit: { candidate, loadCase }, steps }: StepChecksProps): ReactElement | null {
  const [layout, { text }] = [useLayout(), useUnits()];
  const { part, options } = candidate;
  const check = checksOf(part, options).find(({ byStep }) => byStep);
  if (!check || steps.length > MOST_STEPS_SHOWN) return null;
  const steady = new Candidate(part, { ...options, steps: undefined });
  return (
    <Disclosure title={`${CHECK_NAMES[check.id]}, step by step`} open>
      <table aria-label="Steps" className={layout.table}>
        <tbody>
          {steps.map(({ loadN, speedMmS }, index) => {
            const used = steady.measure(check.id, {
              ...loadCase,
              loadN: Math.abs(loadN),
              speedMmS,
            })!.utilization;
            return (
              <tr key={index}>
                <th scope="row">
                  {text(loadN, "N")} at {text(speedMmS, "mm/s")}
                </th>
                <td className="number">{used === undefined ? "not checked" : percent(used)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Disclosure>
  );
}
