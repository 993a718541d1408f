import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { PartsList } from "../../../src/sales/inquiry/parts-list";
import type { Shaft } from "../../../src/drawing/shaft";
import { usePane } from "../../pane";
import { drawingSheet } from "../../sheets/drawing";
import { download } from "../../ui/download";
import { useLayout } from "../../ui/layout";
import { useTask, type Work } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { pngOf } from "./picture";

const FILE_TYPES = { svg: "image/svg+xml", dxf: "image/vnd.dxf" };
type Format = keyof typeof FILE_TYPES;

/** A host that blocks a download does not say so, so this is told every time. */
const WITHOUT_DOWNLOADS =
  "Some versions of Excel cannot save from a pane. If no file appears, insert the sheet and print it to PDF, or get the file from the workbench in a browser or with the command screwsheet drawing.";

export interface Drawn {
  readonly shaft: Shaft;
  readonly svg: string;
  readonly list: PartsList;
}

export function DrawingActions({ shaft, svg, list }: Drawn): ReactElement {
  const layout = useLayout();
  const { workbook, quoteList } = usePane();
  const task = useTask();
  const [isSaving, setSaving] = useState(false);

  async function insert(): Promise<string> {
    const { sheet } = await workbook.addSheet(drawingSheet(shaft, list, await pngOf(svg)));
    return `Inserted the drawing and the parts list on the new sheet ${sheet}.`;
  }

  const saving =
    (format: Format): Work =>
    async () => {
      const content = format === "svg" ? svg : (await import("../../../src/drawing/dxf")).dxfOf(shaft);
      const name = `${shaft.part.part.replace(/[^\p{L}\d.-]+/gu, "_")}_shaft.${format}`;
      download(name, content, FILE_TYPES[format]);
      return `Sent ${name} to your downloads. ${WITHOUT_DOWNLOADS}`;
    };

  return (
    <>
      <div className={layout.row}>
        <TaskButton task={task} primary small work={insert}>
          Insert on a sheet
        </TaskButton>
        <Button size="small" aria-expanded={isSaving} onClick={() => setSaving(!isSaving)}>
          Save…
        </Button>
        <Button size="small" disabled={list.code === undefined} onClick={() => quoteList(list)}>
          Quote
        </Button>
      </div>
      {isSaving && (
        <div className={layout.row}>
          <TaskButton task={task} small work={saving("svg")}>
            SVG, to print
          </TaskButton>
          <TaskButton task={task} small work={saving("dxf")}>
            DXF, for CAD
          </TaskButton>
        </div>
      )}
      <TaskStatus task={task} />
    </>
  );
}
