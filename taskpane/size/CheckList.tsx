import { mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { CheckResult } from "../../src/sizing/candidate";
import { Disclosure } from "../ui/Disclosure";
import { useLayout } from "../ui/layout";
import { percent } from "../ui/numbers";
import { METRIC, useUnits } from "../ui/units";
import { UtilizationBar } from "./UtilizationBar";

export const VERDICT_COLORS = {
  pass: tokens.colorStatusSuccessForeground1,
  fail: tokens.colorPaletteRedForeground1,
  "not checked": tokens.colorStatusWarningForeground1,
} as const;

interface CheckListProps {
  readonly label: string;
  readonly checks: readonly CheckResult[];
}

export function CheckList({ label, checks }: CheckListProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  return (
    <>
      <ul aria-label={label} className={mergeClasses(layout.list, layout.stack)}>
        {checks.map(({ check, demand, limit, unit, utilization, verdict, basis, whyNot }) => (
          <li key={check} className={layout.tight}>
            <div className={layout.spread}>
              <span>{check}</span>
              <span style={{ color: VERDICT_COLORS[verdict], fontWeight: tokens.fontWeightSemibold }}>
                {utilization !== undefined && `${percent(utilization)} · `}
                {verdict}
              </span>
            </div>
            {utilization !== undefined && <UtilizationBar utilization={utilization} />}
            <p className={layout.muted}>
              {demand === undefined || limit === undefined
                ? units.sentence(whyNot ?? basis)
                : `${units.text(demand, unit)} against ${units.text(limit, unit)}`}
            </p>
          </li>
        ))}
      </ul>
      <Disclosure title={units === METRIC ? "The working" : "The working, in the makers' metric units"}>
        {checks.map(({ check, basis }) => (
          <p key={check} className={layout.muted}>
            <b>{check}:</b> {basis}
          </p>
        ))}
      </Disclosure>
    </>
  );
}
