import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  track: {
    height: "5px",
    borderRadius: "3px",
    overflow: "hidden",
    backgroundColor: tokens.colorNeutralBackground6,
  },
});

/** It only repeats the figure beside it, so screen readers skip it. */
export function UtilizationBar({ utilization }: { readonly utilization: number }): ReactElement {
  const backgroundColor =
    utilization <= 1 ? tokens.colorStatusSuccessBackground3 : tokens.colorStatusDangerBackground3;
  return (
    <div aria-hidden className={useStyles().track}>
      <div style={{ width: `${Math.min(1, utilization) * 100}%`, height: "100%", backgroundColor }} />
    </div>
  );
}
