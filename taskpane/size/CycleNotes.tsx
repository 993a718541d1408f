import type { ReactElement } from "react";
import { RATED_DUTY } from "../../src/mechanics/polymer-nut";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { percent, rounded } from "../ui/numbers";
import type { FormResult } from "./read-form";

/** What follows from the form without being typed into it. */
export function CycleNotes({
  problem: { source },
  options,
  cycle,
}: NonNullable<FormResult["solved"]>): ReactElement {
  const layout = useLayout();
  const mayFall = source.kind === "motion" && Boolean(source.options.incline) && !options.self_locking;
  return (
    <>
      {cycle && (
        <p className={layout.muted}>
          Peaks of {rounded(cycle.peakLoadN)} N and {rounded(cycle.topSpeedMmS)} mm/s. For life,{" "}
          {rounded(cycle.lifeLoadN)} N at {rounded(cycle.meanSpeedMmS)} mm/s. It runs {percent(cycle.duty)} of
          the time.
        </p>
      )}
      {(options.duty ?? 0) > RATED_DUTY && (
        <p className={layout.muted}>
          Speedy and Rondo are left out: their data end at {percent(RATED_DUTY)} duty.
        </p>
      )}
      {mayFall && (
        <Notice intent="warning">
          Most screws let the load run down with the motor off. Plan a brake, or set Must hold its load.
        </Notice>
      )}
    </>
  );
}
