import { Link } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { attempt, ScrewSheetError } from "../../src/errors";
import type { Candidate } from "../../src/sizing/candidate";
import type { LoadCase } from "../../src/sizing/load-case";
import { failureText, type Sizer } from "../../src/sizing/sizer";
import { LimitCharts } from "../charts/LimitCharts";
import type { Problem } from "../sheets/sizing/problem";
import { DetailHeader } from "../ui/DetailHeader";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { percent } from "../ui/numbers";
import { partLine } from "../ui/part-text";
import { TabPage } from "../ui/TabPage";
import { CheckList } from "./CheckList";
import { DriveFigures } from "./DriveFigures";

const INTENTS = { pass: "success", fail: "error", "not checked": "warning" } as const;

/** `passes …`, `fails …` or `cannot be checked …` */
function outcome(candidate: Candidate, loadCase: LoadCase): string {
  const governing = candidate.governing(loadCase);
  if (governing?.verdict === "fail") return `fails ${failureText(governing)}.`;
  const utilization = attempt(() => candidate.utilization(loadCase));
  if (utilization instanceof ScrewSheetError) return `cannot be checked in full. ${utilization.message}`;
  return `passes. It is limited by ${governing!.check}, at ${percent(utilization)}.`;
}

interface CandidatePageProps {
  readonly candidate: Candidate;
  readonly sizer: Sizer;
  readonly problem: Problem;
  readonly onOpen: (name: string) => void;
  readonly onBack: () => void;
  readonly footer: ReactNode;
}

export function CandidatePage({
  candidate,
  sizer,
  problem,
  onOpen,
  onBack,
  footer,
}: CandidatePageProps): ReactElement {
  const layout = useLayout();
  const { loadCase } = problem;
  const assessment = candidate.assess(loadCase);
  const { part, verdict, checks, assumed } = assessment;
  const smaller = attempt(() => sizer.nextSmaller(part, loadCase));
  return (
    <TabPage footer={footer}>
      <DetailHeader title={part.part} subtitle={partLine(part)} backTo="Requirements" onBack={onBack} />
      <Notice intent={INTENTS[verdict]}>It {outcome(candidate, loadCase)}</Notice>
      <CheckList checks={checks} />
      <p className={layout.muted}>Assumed: {assumed.join("; ")}.</p>
      {part.note && <Notice intent="info">{part.note}</Notice>}
      <h3 className={layout.heading}>The next smaller size</h3>
      <p className={layout.text}>
        {!smaller || smaller instanceof ScrewSheetError ? (
          "This family has no smaller size that fits your options."
        ) : (
          <>
            <Link inline onClick={() => onOpen(smaller.part.part)}>
              {smaller.part.part}
            </Link>{" "}
            {outcome(smaller, loadCase)}
          </>
        )}
      </p>
      <h3 className={layout.heading}>Drive, without margin</h3>
      <DriveFigures assessment={assessment} problem={problem} />
      <h3 className={layout.heading}>Limits</h3>
      <LimitCharts parts={[part]} loadCase={loadCase} options={sizer.options} />
    </TabPage>
  );
}
