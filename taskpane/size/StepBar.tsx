import { Button, makeStyles, Switch, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";

export const STEPS = ["Job", "Screw", "Bearings", "Motor", "Drawing"] as const;
export type Step = (typeof STEPS)[number];

const useStyles = makeStyles({
  bar: {
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    padding: "2px 0 2px 6px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  step: {
    minWidth: 0,
    padding: "3px 4px",
    "&[aria-current]": {
      backgroundColor: tokens.colorBrandBackground2,
      fontWeight: tokens.fontWeightSemibold,
    },
  },
});

export function stepId(step: Step): string {
  return `size-step-${step}`;
}

interface StepBarProps {
  readonly current: Step;
  /** The later steps need a screw. */
  readonly hasScrew: boolean;
  readonly onStep: (step: Step) => void;
  readonly isInch: boolean;
  readonly onInch: (isInch: boolean) => void;
}

export function StepBar({ current, hasScrew, onStep, isInch, onInch }: StepBarProps): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.bar}>
      <nav aria-label="Steps">
        {STEPS.map((step) => (
          <Button
            key={step}
            id={stepId(step)}
            className={styles.step}
            appearance="subtle"
            size="small"
            shape="circular"
            aria-current={step === current ? "step" : undefined}
            disabled={!hasScrew && step !== "Job"}
            onClick={() => onStep(step)}
          >
            {step}
          </Button>
        ))}
      </nav>
      <Switch size="small" label="Inch" checked={isInch} onChange={(_, { checked }) => onInch(checked)} />
    </div>
  );
}
