import { Link } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import { functionId } from "../../functions/declaration";
import type { DocumentedFunction } from "../../functions/index";
import { callText } from "../../functions/formula-text";
import { attempt, ScrewSheetError } from "../../src/errors";
import { usePane } from "../pane";
import { DetailHeader } from "../ui/DetailHeader";
import { useLayout } from "../ui/layout";
import { TabPage } from "../ui/TabPage";
import { useTask, type Work } from "../ui/task";
import { TaskButton, TaskStatus } from "../ui/TaskControls";
import { cellAddress } from "../workbook/address";
import { blankCell, formulaCell } from "../workbook/cells";
import type { Block } from "../workbook/content";
import { ArgumentField } from "./ArgumentField";
import { entryText, readEntry } from "./entry";
import { resultOf, useLiveResult } from "./live-result";
import { ResultView } from "./ResultView";

interface FunctionPageProps {
  readonly declaration: DocumentedFunction;
  readonly onBack: () => void;
  /** Shown at the top. */
  readonly children: ReactNode;
}

export function FunctionPage({ declaration, onBack, children }: FunctionPageProps): ReactElement {
  const layout = useLayout();
  const { workbook, helpBase } = usePane();
  const task = useTask();
  const { name, summary, args, example, returns, formula: method, limits, source } = declaration;
  const [texts, setTexts] = useState(args.map((_, index) => entryText(example.args[index])));
  const result = useLiveResult(declaration, texts, workbook);
  const formula = attempt(
    () =>
      `=${callText(
        name,
        texts.map((text) => readEntry(text).formula),
      )}`,
  );

  /** The block covers the whole spill, so that the workbook checks all of it for content. */
  async function block(): Promise<Block> {
    const rows = (await resultOf(declaration, texts, workbook)).map((row) => row.map(() => blankCell()));
    rows[0]![0] = formulaCell(formula as string);
    return { rows };
  }

  const atSelection: Work = async (onProgress) => {
    const { row, column } = await workbook.write(await workbook.selection(), await block(), onProgress);
    return `Inserted ${name} in ${cellAddress(row, column)}.`;
  };
  const onNewSheet: Work = async (onProgress) => {
    const { sheet } = await workbook.addSheet({ ...(await block()), name }, onProgress);
    return `Inserted ${name} on the new sheet ${sheet}.`;
  };
  // A reference without its sheet would point at the wrong cells on another one.
  const canMove = !texts.some((text) => /^\s*=[^!]*$/.test(text));

  const footer = (
    <>
      {result && <ResultView declaration={declaration} rows={result} />}
      {!(formula instanceof ScrewSheetError) && <p className={layout.code}>{formula}</p>}
      <TaskButton
        task={task}
        primary
        disabled={formula instanceof ScrewSheetError}
        work={atSelection}
        onNewSheet={canMove ? onNewSheet : undefined}
      >
        Insert formula
      </TaskButton>
      <TaskStatus task={task} />
    </>
  );
  return (
    <TabPage footer={footer}>
      <DetailHeader title={name} backTo="Functions" onBack={onBack} />
      {children}
      <p className={layout.text}>{summary}</p>
      <p className={layout.code}>{method}</p>
      {args.map((argument, index) => (
        <ArgumentField
          key={argument.name}
          argument={argument}
          text={texts[index]!}
          task={task}
          onChange={(text) => setTexts(texts.map((old, at) => (at === index ? text : old)))}
        />
      ))}
      {Object.entries({ Returns: returns, Limits: limits, Source: source }).map(([topic, text]) => (
        <p key={topic} className={layout.muted}>
          <b>{topic}:</b> {text}
        </p>
      ))}
      <Link href={`${helpBase}/${functionId(declaration)}.html`} target="_blank" rel="noopener">
        Open its help page
      </Link>
    </TabPage>
  );
}
