import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { shortStrokeCause } from "../../src/core";
import { Notice } from "../ui/Notice";
import { useUnits } from "../ui/units";
import { type Fit, passes, type Solution } from "./solution";
import { driveText, holdingText, INTENTS, outcomeText, preloadText, sizeText } from "./wording";

interface RecommendationProps {
  readonly solution: Solution;
  /** The leader, or the part that the user chose. */
  readonly fit: Fit;
  readonly onOpen: (name: string) => void;
  /** Goes back from the user's choice to the leader. */
  readonly onDrop?: () => void;
}

/** One part in a sentence: what it is, what limits it, and its speed and torque. */
export function Recommendation({ solution, fit, onOpen, onDrop }: RecommendationProps): ReactElement {
  const units = useUnits();
  const { part, options } = fit.candidate;
  const isLeader = fit === solution.leader;
  const name = (
    <Link inline style={{ fontSize: "inherit" }} onClick={() => onOpen(part.part)}>
      <b>{part.part}</b>
    </Link>
  );
  const action = !isLeader && (
    <Link style={{ fontSize: "inherit" }} onClick={onDrop}>
      Back to the recommendation
    </Link>
  );
  if (!passes(fit)) {
    return (
      <Notice intent={isLeader ? "warning" : INTENTS[fit.candidate.verdict(fit.loadCase)]} action={action}>
        {isLeader ? "No part passes. The nearest is " : "You chose "}
        {name}, which {outcomeText(fit, units)}.{shortStrokeCause(fit.candidate, fit.loadCase)}
      </Notice>
    );
  }
  const preload = preloadText(fit, units);
  const holding = holdingText(part, solution.request.inclineDeg);
  return (
    <Notice intent="success" action={action}>
      {!isLeader ? "You chose " : options.use ? "We recommend " : "The first to pass is "}
      {name}. This {sizeText(part, units)} {outcomeText(fit, units)}, and its load takes{" "}
      {driveText(fit, units)}.{preload && ` ${preload}.`}
      {holding && <b> {holding}.</b>}
    </Notice>
  );
}
