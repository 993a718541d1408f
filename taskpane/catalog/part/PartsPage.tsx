import type { ReactElement, ReactNode } from "react";
import { isDoubtful, type Part, tierOf } from "../../../src/core";
import { DetailHeader } from "../../ui/DetailHeader";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { partLine } from "../../ui/part-text";
import { TabPage } from "../../ui/TabPage";
import { DataTable } from "./DataTable";
import { PartLimits } from "./PartLimits";
import { Replacements } from "./Replacements";
import { Sketch } from "../sketch/Sketch";

interface PartsPageProps {
  readonly parts: readonly Part[];
  /** Shows other parts; none goes back to the results. */
  readonly onOpen: (parts: readonly Part[]) => void;
  readonly footer: ReactNode;
}

/** One part's sheet, or several parts side by side. */
export function PartsPage({ parts, onOpen, footer }: PartsPageProps): ReactElement {
  const layout = useLayout();
  const single = parts.length === 1 ? parts[0] : undefined;
  return (
    <TabPage footer={footer}>
      <DetailHeader
        title={single?.part ?? `${parts.length} parts compared`}
        subtitle={single && partLine(single)}
        backTo="Results"
        onBack={() => onOpen([])}
      />
      <p className={layout.muted}>
        {single && `Source: ${single.source}. `}Confirm a design against the current catalog.
      </p>
      {parts.map(
        (part) =>
          part.note && (
            <Notice
              key={part.part}
              intent={isDoubtful(part) || tierOf(part) === "second-hand" ? "warning" : "info"}
            >
              {single ? part.note : `${part.part}: ${part.note}`}
            </Notice>
          ),
      )}
      {single && <Sketch part={single} />}
      <DataTable
        parts={parts}
        onRemove={(removed) => onOpen(parts.filter(({ part }) => part !== removed.part))}
      />
      <h3 className={layout.heading}>Limits</h3>
      <PartLimits parts={parts} />
      <h3 className={layout.heading}>Replacements for {parts[0]!.part}</h3>
      <Replacements parts={parts} onOpen={onOpen} />
    </TabPage>
  );
}
