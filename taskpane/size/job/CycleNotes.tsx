import type { ReactElement } from "react";
import { isZoneByDuty, ZONE_B_DUTY } from "../../../src/core";
import { RATED_DUTY } from "../../../src/mechanics/polymer-nut";
import { useLayout } from "../../ui/layout";
import { percent } from "../../ui/numbers";
import { useUnits } from "../../ui/units";
import type { Request } from "../read-form";

/** What follows from the form without being typed into it. */
export function CycleNotes({
  request: { problem, options, cycle, inclineDeg },
}: {
  readonly request: Request;
}): ReactElement {
  const [layout, { text }] = [useLayout(), useUnits()];
  const admitsPolymer = options.use === undefined || options.use === "adjusting";
  return (
    <>
      {cycle && (
        <p className={layout.muted}>
          Peaks of {text(cycle.peakLoadN, "N")} and {text(cycle.topSpeedMmS, "mm/s")}. For life,{" "}
          {text(cycle.lifeLoadN, "N")} at {text(cycle.meanSpeedMmS, "mm/s")}. It runs {percent(cycle.duty)} of
          the time.
        </p>
      )}
      {inclineDeg !== 0 && problem.source.kind !== "motion" && (
        <p className={layout.muted}>The load that you give must include the weight.</p>
      )}
      {isZoneByDuty(options) && options.duty! > ZONE_B_DUTY && (
        <p className={layout.muted}>
          Above {percent(ZONE_B_DUTY)} the nut cannot cool in pauses, so it is sized for continuous running
          (zone A).
        </p>
      )}
      {admitsPolymer && (options.duty ?? 0) > RATED_DUTY && (
        <p className={layout.muted}>
          Polymer nuts are left out: their data end at {percent(RATED_DUTY)} duty.
        </p>
      )}
    </>
  );
}
