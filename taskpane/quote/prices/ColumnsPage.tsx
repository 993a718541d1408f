import { Checkbox, mergeClasses } from "@fluentui/react-components";
import { createContext, type ReactElement, type ReactNode, type Ref, useMemo, useState } from "react";
import { breaksCountMetres } from "../../../src/core";
import { listed, shown } from "../../../src/format";
import type { ExportColumn } from "../../../src/sales/quote/export/proposal";
import {
  bearingOf,
  columnsToConfirm,
  isUsed,
  titlesToConfirm,
} from "../../../src/sales/quote/export/unused-columns";
import { usePane } from "../../pane";
import { DetailHeader } from "../../ui/DetailHeader";
import { Disclosure } from "../../ui/Disclosure";
import { SelectField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { counted } from "../../ui/numbers";
import { TabPage } from "../../ui/TabPage";
import type { Task } from "../../ui/task";
import { TaskButton, TaskStatus } from "../../ui/TaskControls";
import { WorkbookError } from "../../workbook/port";
import type { ColumnQuestion } from "./choice";
import { ColumnRow } from "./ColumnRow";
import { linkExport } from "./linking";
import { dearerItemOf, previewOf } from "./preview";
import { hasBreaksByTheMetre, pricedBy, withBreaks, withRole } from "./roles";

const CURRENCIES = ["EUR", "CHF", "USD", "GBP"];

interface ColumnsPageProps {
  readonly question: ColumnQuestion;
  readonly task: Task;
  readonly onClose: () => void;
}

/** Asks once what each column of an export holds, and shows what follows from it. */
function ColumnsPage({ question, task, onClose }: ColumnsPageProps): ReactElement {
  const { area, table } = question;
  const [layout, { workbook }] = [useLayout(), usePane()];
  const [roles, setRoles] = useState(question.roles);
  const [confirmed, setConfirmed] = useState<readonly string[]>([]);
  const [stated, setStated] = useState(question.currency ?? "");
  const list = useMemo(() => pricedBy(roles, question), [roles, question]);
  const [doubtful, titles] = useMemo(
    () => [columnsToConfirm(table, roles), titlesToConfirm(table)],
    [table, roles],
  );
  // A column stays in its place while its role changes.
  const [marked, used, others] = useMemo(() => {
    const first = columnsToConfirm(table, question.roles);
    const rest = table.columns.filter((column) => !first.includes(column));
    return [
      first,
      ...[true, false].map((wanted) => rest.filter((column) => isUsed(column, question.roles) === wanted)),
    ];
  }, [table, question]);
  const dearer = useMemo(() => typeof list !== "string" && dearerItemOf(list), [list]);
  const confirm = (name: string, isConfirmed: boolean): void =>
    setConfirmed([...confirmed.filter((each) => each !== name), ...(isConfirmed ? [name] : [])]);

  async function use(): Promise<string> {
    if (typeof list === "string") throw new WorkbookError(list);
    const open = [...titles, ...doubtful.map(({ name }) => name)].filter((name) => !confirmed.includes(name));
    if (open.length > 0)
      throw new WorkbookError(
        `${listed(open.map(shown), "and")} may bear on the prices. Confirm what is marked at the top first.`,
      );
    const message = await linkExport(workbook, area, roles, stated || undefined);
    onClose();
    return message;
  }

  const rowsOf = (columns: readonly ExportColumn[]): ReactElement => (
    <ul className={layout.list}>
      {columns.map((column) => (
        <ColumnRow
          key={column.name}
          column={column}
          columns={table.columns}
          roles={roles}
          bearing={doubtful.includes(column) ? bearingOf(column) : undefined}
          isConfirmed={confirmed.includes(column.name)}
          onRole={(role) => setRoles(withRole(roles, column, role, table))}
          onConfirm={(isConfirmed) => confirm(column.name, isConfirmed)}
        />
      ))}
    </ul>
  );
  const footer = (
    <>
      <div>
        <TaskButton task={task} primary work={use}>
          Use this price list
        </TaskButton>
      </div>
      <TaskStatus task={task} />
    </>
  );
  return (
    <TabPage footer={footer}>
      <DetailHeader
        title="Columns of your price list"
        subtitle={`This is our guess for the sheet "${area.sheet}". Check it once, and it is remembered.`}
        backTo="Quote"
        onBack={() => task.start(async () => onClose())}
      />
      {titles.map((title) => (
        <Notice
          key={title}
          intent="warning"
          action={
            <Checkbox
              label="The prices hold as they stand"
              checked={confirmed.includes(title)}
              onChange={(_, data) => confirm(title, data.checked === true)}
            />
          }
        >
          Above its header the list says {shown(title)}. That is not applied.
        </Notice>
      ))}
      {rowsOf([...marked, ...used!])}
      {others!.length > 0 && (
        <Disclosure
          title={counted(others!.length, "other column")}
          open={typeof list === "string" || undefined}
        >
          {rowsOf(others!)}
        </Disclosure>
      )}
      {typeof list !== "string" && !list.currency && (
        <SelectField
          label="Currency of the prices"
          value={stated}
          options={[
            ["", "Ask me with the first quote"],
            ...new Set([...CURRENCIES, question.currency ?? "EUR"]),
          ]}
          onChange={setStated}
        />
      )}
      {(typeof list === "string" ? breaksCountMetres(roles) : hasBreaksByTheMetre(list, roles)) && (
        <SelectField
          label="On a screw by the metre, a quantity break counts"
          value={breaksCountMetres(roles) ? "metres" : "pieces"}
          options={[
            ["pieces", "Pieces, of any length"],
            ["metres", "Metres, of all the line’s pieces"],
          ]}
          onChange={(unit) => setRoles(withBreaks(roles, unit === "metres"))}
        />
      )}
      <h3 className={layout.heading}>As they will be priced</h3>
      {dearer && (
        <Notice intent="warning">“{dearer}” gets dearer with the quantity. Check the price columns.</Notice>
      )}
      {typeof list === "string" ? (
        <Notice intent="warning">{list}</Notice>
      ) : (
        <ul className={mergeClasses(layout.list, layout.stack)} aria-label="Preview">
          {previewOf(list, list.currency ?? stated).map((text) => (
            <li key={text} className={layout.text}>
              {text}
            </li>
          ))}
        </ul>
      )}
    </TabPage>
  );
}

/** Opens the page of columns over the Quote tab. */
export const AskColumns = createContext<(question: ColumnQuestion) => void>(() => undefined);

interface WithColumnsPageProps {
  readonly ref: Ref<HTMLDivElement>;
  readonly task: Task;
  readonly children: ReactNode;
}

/** The Quote tab's pages, which keep their state while the page of columns covers them. */
export function WithColumnsPage({ ref, task, children }: WithColumnsPageProps): ReactElement {
  const [question, setQuestion] = useState<ColumnQuestion>();
  return (
    <div ref={ref} style={{ height: "100%" }}>
      {question && <ColumnsPage question={question} task={task} onClose={() => setQuestion(undefined)} />}
      <div style={question ? { display: "none" } : { height: "100%" }}>
        <AskColumns value={setQuestion}>{children}</AskColumns>
      </div>
    </div>
  );
}
