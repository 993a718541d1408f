import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { LANGUAGES, type PriceList } from "../../../src/core";
import { translatedExtra } from "../../../src/sales/order/code-words";
import { usePane } from "../../pane";
import type { Task } from "../../ui/task";
import { TaskButton } from "../../ui/TaskControls";
import { rememberName } from "../prices/linking";
import { ItemPicker } from "./ItemPicker";
import type { Fix } from "./problem";

interface NameFixProps {
  readonly fix: Extract<Fix, { kind: "name" }>;
  readonly list: PriceList;
  readonly task: Task;
}

/** Tells the price list which of its rows stands for an item, for this and all later quotes. */
export function NameFix({ fix: { item, rows }, list, task }: NameFixProps): ReactElement {
  const { workbook } = usePane();
  const [isPicking, setPicking] = useState(false);
  if (isPicking) {
    return (
      <ItemPicker
        label={`The row for ${item}`}
        list={list}
        start={[...new Set(LANGUAGES.map((language) => translatedExtra(item, language)))].join(" ")}
        withoutParts
        onPick={({ number, text }) => task.start(() => rememberName(workbook, [number || text], item))}
      />
    );
  }
  return (
    <div>
      {rows === undefined ? (
        <Button size="small" onClick={() => setPicking(true)}>
          Pick its row
        </Button>
      ) : (
        <TaskButton task={task} small work={() => rememberName(workbook, rows, item)}>
          {rows.length > 1 ? "Yes, these" : "Yes, this one"}
        </TaskButton>
      )}
    </div>
  );
}
