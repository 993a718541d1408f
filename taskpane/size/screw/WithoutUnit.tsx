import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { useUnits } from "../../ui/units";
import type { Solution } from "../solution";
import { neededBearingText } from "../wording";

interface WithoutUnitProps {
  readonly solution: Solution;
  readonly onOpen: (name: string) => void;
}

/** Says where the support units that we list have decided the recommendation, or where none of them will do. */
export function WithoutUnit({
  solution: { withoutUnit, leader },
  onOpen,
}: WithoutUnitProps): ReactElement | null {
  const [layout, units] = [useLayout(), useUnits()];
  if (!withoutUnit) return null;
  const { part } = withoutUnit.candidate.part;
  const needed = neededBearingText(withoutUnit, units);
  if (withoutUnit === leader)
    return (
      <Notice intent="warning">
        No screw that passes is paired with a support unit that does. For this one, look for {needed}.
      </Notice>
    );
  return (
    <p className={layout.muted}>
      The list keeps to screws with a support unit that passes.{" "}
      <Link inline style={{ fontSize: "inherit" }} onClick={() => onOpen(part)}>
        {part}
      </Link>{" "}
      would do too, with {needed}.
    </p>
  );
}
