import { type ReactElement, useState } from "react";
import { listed } from "../../../src/format";
import { usePane } from "../../pane";
import { calculationSheet } from "../../sheets/sizing/calculation";
import type { Calculation } from "../../sheets/sizing/problem";
import { DetailHeader } from "../../ui/DetailHeader";
import { TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { TabPage } from "../../ui/TabPage";
import { useTask } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { METRIC, useUnits } from "../../ui/units";
import { TileChoice } from "../TileChoice";
import { calculationOf, type Design } from "./calculation";

const KINDS = [
  ["plain", "Plain formulas"],
  ["functions", "ScrewSheet functions"],
] as const;

interface SheetPageProps {
  /** `undefined` while a field of the motor is wrong. */
  readonly design: Design | undefined;
  readonly backTo: string;
  readonly onBack: () => void;
}

export function SheetPage({ design, backTo, onBack }: SheetPageProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const { workbook } = usePane();
  const task = useTask();
  const [kind, setKind] = useState<Calculation["kind"]>("plain");
  const [project, setProject] = useState("");
  const calculation = design && calculationOf(design);
  const [part, ...others] = calculation?.shortlist.map((each) => each.part) ?? [];

  async function insert(): Promise<string> {
    const { sheet } = await workbook.addSheet(
      calculationSheet({ ...calculation!, kind, project: project.trim() || undefined }),
    );
    return `Inserted the calculation of ${part} on the new sheet ${sheet}.`;
  }

  const footer = (
    <>
      <TaskButton task={task} primary disabled={!calculation} work={insert}>
        Insert calculation sheet
      </TaskButton>
      <TaskStatus task={task} />
    </>
  );
  return (
    <TabPage footer={footer}>
      <DetailHeader
        title="Calculation sheet"
        subtitle={`A page for a design review: ${part ?? "the screw"} with every check, its bearings and its motor${units === METRIC ? "" : ", in metric units"}.`}
        backTo={backTo}
        onBack={onBack}
      />
      {!calculation && <Notice intent="info">Correct the marked fields under Motor first.</Notice>}
      <TextField label="Project" placeholder="optional" value={project} onChange={setProject} />
      <TileChoice label="Formulas" value={kind} tiles={KINDS} onChange={setKind} />
      <p className={layout.muted}>
        {kind === "plain"
          ? `It recalculates for anyone, without the add-in.${others.length > 0 ? ` A drop-down switches to ${listed(others)}.` : ""}`
          : "It takes any part by its name, and needs the add-in to recalculate."}
      </p>
    </TabPage>
  );
}
