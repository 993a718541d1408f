import { Link } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { backEfficiencyOf, efficiencyOf } from "../../../src/core";
import { attempt, ScrewSheetError } from "../../../src/errors";
import { backTorque } from "../../../src/mechanics/drive";
import { joined } from "../../../src/sentence";
import { LimitCharts } from "../../charts/LimitCharts";
import { DetailHeader } from "../../ui/DetailHeader";
import { Disclosure } from "../../ui/Disclosure";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { partLine } from "../../ui/part-text";
import { useUnits } from "../../ui/units";
import { CheckList } from "../CheckList";
import { type Figure, FigureTable } from "../FigureTable";
import { type Fit, passes, type Solution } from "../solution";
import { INTENTS, outcomeText } from "../wording";
import { AdviceList } from "./AdviceList";
import { StepChecks } from "./StepChecks";

function figuresOf({ candidate, loadCase }: Fit): Figure[] {
  const { part, options } = candidate;
  const peakN = Math.max(loadCase.loadN, options.peak_load ?? 0);
  const powerShare = Math.max(...(options.steps?.map(({ load, speed }) => load * speed) ?? [1]));
  return [
    ["Span", loadCase.spanMm, "mm"],
    ["Screw speed", candidate.rpm(loadCase), "rpm"],
    ["Torque at peak load", candidate.torqueNm(loadCase), "N·m"],
    ["Power", candidate.powerKw(loadCase) * powerShare, "kW"],
    ["Efficiency", efficiencyOf(part), ""],
    ["Back-driving torque", backTorque(part.lead_mm, peakN, backEfficiencyOf(part)), "N·m"],
    ["Life", candidate.lifeH(loadCase), "h"],
  ];
}

interface PartViewProps {
  readonly solution: Solution;
  readonly fit: Fit;
  readonly onOpen: (name: string) => void;
  readonly onBack: () => void;
  /** The section on stiffness and accuracy. */
  readonly accuracy: ReactNode;
}

export function PartView({ solution, fit, onOpen, onBack, accuracy }: PartViewProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const { candidate, loadCase } = fit;
  const { part, verdict, checks } = candidate.assess(loadCase);
  const { source } = solution.request.problem;
  const next = attempt(() => solution.sizer.nextSmaller(part, loadCase));
  const smaller = next && !(next instanceof ScrewSheetError) ? solution.fitOf(next) : undefined;
  const told = (each: Fit): string => `${passes(each) ? "passes, and " : ""}${outcomeText(each, units)}.`;
  return (
    <>
      <DetailHeader title={part.part} subtitle={partLine(part)} backTo="All sizes" onBack={onBack} />
      <Notice intent={INTENTS[verdict]}>It {told(fit)}</Notice>
      <AdviceList fit={fit} inclineDeg={solution.request.inclineDeg} />
      <h3 className={layout.heading}>Checks</h3>
      <CheckList label="Checks" checks={checks} />
      {source.kind === "cycle" && <StepChecks fit={fit} steps={source.steps} />}
      {accuracy}
      <Disclosure title="What is assumed">
        <p className={layout.muted}>{units.sentence(joined(candidate.onUnit(loadCase).assumed, "; "))}.</p>
      </Disclosure>
      {part.note && <Notice intent="info">{part.note}</Notice>}
      <p className={layout.muted}>Ratings from {part.source}.</p>
      {smaller && (
        <p className={layout.text}>
          One size smaller,{" "}
          <Link inline onClick={() => onOpen(smaller.candidate.part.part)}>
            {smaller.candidate.part.part}
          </Link>{" "}
          {told(smaller)}
        </p>
      )}
      <h3 className={layout.heading}>At the screw, without margin or idle torque</h3>
      <FigureTable label="Drive" figures={figuresOf(fit)} />
      <h3 className={layout.heading}>Limits</h3>
      <LimitCharts parts={[part]} loadCase={loadCase} options={candidate.options} />
    </>
  );
}
