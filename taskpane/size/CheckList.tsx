import { mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { CheckResult } from "../../src/sizing/candidate";
import { Disclosure } from "../ui/Disclosure";
import { useLayout } from "../ui/layout";
import { percent, rounded } from "../ui/numbers";
import { UtilizationBar } from "./UtilizationBar";

const VERDICT_COLORS = {
  pass: tokens.colorStatusSuccessForeground1,
  fail: tokens.colorPaletteRedForeground1,
  "not checked": tokens.colorStatusWarningForeground1,
} as const;

export function CheckList({ checks }: { readonly checks: readonly CheckResult[] }): ReactElement {
  const layout = useLayout();
  return (
    <>
      <ul aria-label="Checks" className={mergeClasses(layout.list, layout.stack)}>
        {checks.map(({ check, demand, limit, unit, utilization, verdict, basis }) => (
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
                ? basis
                : `${rounded(demand)} ${unit} against ${rounded(limit)} ${unit}`}
            </p>
          </li>
        ))}
      </ul>
      <Disclosure title="The working">
        {checks.map(({ check, basis }) => (
          <p key={check} className={layout.muted}>
            <b>{check}:</b> {basis}
          </p>
        ))}
      </Disclosure>
    </>
  );
}
