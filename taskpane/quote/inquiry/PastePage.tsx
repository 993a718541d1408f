import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../../pane";
import { DetailHeader } from "../../ui/DetailHeader";
import { TextArea } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { TabPage } from "../../ui/TabPage";
import type { Task } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { PriceListSection } from "../prices/PriceListSection";
import type { Stored } from "../stored/use-stored";
import { selectedInquiry } from "./selection";

const EXAMPLE = "10 pcs Speedy 10/50 x 350\n2 x SFU1605, 800 mm long\n4 nuts R25-5T4-FSI\nFreight";

interface PastePageProps {
  readonly stored: Stored;
  readonly isNew: boolean;
  readonly inquiry: string;
  readonly task: Task;
  readonly onChange: (inquiry: string) => void;
  /** Without an inquiry, the review starts with an empty line. */
  readonly onRead: (inquiry?: string) => Promise<void>;
  readonly onPart: () => void;
  readonly onBack: () => void;
}

export function PastePage({
  stored: { quote, prices, damage },
  isNew,
  inquiry,
  task,
  onChange,
  onRead,
  onPart,
  onBack,
}: PastePageProps): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const title = isNew ? "New quote" : "Add lines";

  async function read(text: string): Promise<void> {
    onChange(text);
    await onRead(text);
  }

  const footer = (
    <>
      <div className={layout.row}>
        <TaskButton task={task} primary work={() => read(inquiry)}>
          Read the inquiry
        </TaskButton>
        <TaskButton task={task} work={async () => read(await selectedInquiry(workbook))}>
          Read selection
        </TaskButton>
      </div>
      <TaskStatus task={task} />
    </>
  );
  return (
    <TabPage footer={footer}>
      {quote ? (
        <DetailHeader title={title} backTo={quote.sheet} onBack={onBack} />
      ) : (
        <h2 className={layout.title}>{title}</h2>
      )}
      {damage && <Notice intent="warning">{damage}</Notice>}
      <TextArea
        label="The customer's inquiry"
        hint="Paste the mail or the table, with a line for each item. You check each line next."
        rows={7}
        placeholder={EXAMPLE}
        value={inquiry}
        onChange={onChange}
      />
      <div className={layout.row}>
        <Button onClick={onPart}>Configure a part</Button>
        <TaskButton task={task} work={() => onRead()}>
          Enter a free line
        </TaskButton>
      </div>
      <PriceListSection prices={prices} task={task} open={!quote} />
    </TabPage>
  );
}
