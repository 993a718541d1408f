import { Button, Link, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Mechanism, MECHANISMS, mechanismOf } from "../../src/catalog/part";
import { ScrewSheetError } from "../../src/errors";
import type { Candidate } from "../../src/sizing/candidate";
import type { LoadCase } from "../../src/sizing/load-case";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { counted, percent, rounded } from "../ui/numbers";
import { UtilizationBar } from "./UtilizationBar";

const ROWS_AT_FIRST = 10;
const KINDS: Readonly<Record<Mechanism, string>> = {
  ball: "ball screw",
  polymer: "polymer nut",
  trap: "trapezoidal",
};

interface RankingProps {
  /** The parts that pass, or why none does. */
  readonly passing: readonly Candidate[] | ScrewSheetError;
  readonly nearest: Candidate | undefined;
  readonly loadCase: LoadCase;
  readonly onOpen: (name: string) => void;
}

export function Ranking({ passing, nearest, loadCase, onOpen }: RankingProps): ReactElement {
  const layout = useLayout();
  const [shownCount, setShownCount] = useState(ROWS_AT_FIRST);
  if (passing instanceof ScrewSheetError) {
    const action = nearest && <Link onClick={() => onOpen(nearest.part.part)}>See its checks</Link>;
    return (
      <Notice intent="warning" action={action}>
        {passing.message}
      </Notice>
    );
  }
  // One kind of screw often fills the top of the list, and would hide that the others pass too.
  const firstOfOtherKinds = MECHANISMS.flatMap(
    (kind) => passing.find(({ part }) => mechanismOf(part) === kind) ?? [],
  ).filter((first) => first !== passing[0]);
  return (
    <>
      {firstOfOtherKinds.length > 0 && (
        <div>
          {firstOfOtherKinds.map((first) => (
            <p key={first.part.part} className={layout.muted}>
              First {KINDS[mechanismOf(first.part)]}:{" "}
              <Link inline onClick={() => onOpen(first.part.part)}>
                {first.part.part}
              </Link>
            </p>
          ))}
        </div>
      )}
      <ol aria-label="Ranked parts" className={mergeClasses(layout.list, layout.stack)}>
        {passing.slice(0, shownCount).map((candidate) => {
          const { part } = candidate;
          const { check, utilization = 0 } = candidate.governing(loadCase)!;
          return (
            <li key={part.part} className={layout.tight}>
              <div className={layout.spread}>
                <Link style={{ fontWeight: tokens.fontWeightSemibold }} onClick={() => onOpen(part.part)}>
                  {part.part}
                </Link>
                <span style={{ fontSize: tokens.fontSizeBase200, textAlign: "right" }}>
                  {check} {percent(utilization)}
                </span>
              </div>
              <UtilizationBar utilization={utilization} />
              <p className={layout.muted}>
                {part.maker} · {rounded(candidate.rpm(loadCase))} rpm ·{" "}
                {rounded(candidate.torqueNm(loadCase))} N·m
                {candidate.assumed.includes("10 % duty") && " · at 10 % duty"}
              </p>
            </li>
          );
        })}
      </ol>
      {passing.length > shownCount && (
        <Button onClick={() => setShownCount(3 * shownCount)}>
          Show more ({counted(passing.length - shownCount, "part")} left)
        </Button>
      )}
    </>
  );
}
