import { Button, Link, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import {
  type ReactNode,
  useCallback,
  useEffect,
  useEffectEvent,
  useState,
  useSyncExternalStore,
} from "react";
import type { TabName } from "../../taskpane/pane";
import { addExample, type ExampleName, EXAMPLES, mayAddExample } from "../examples/index";
import type { Workbench } from "../startup/start";
import { WELCOME_NAME } from "../startup/welcome";
import { newWorkbookId } from "../storage/tab";
import { switchTo } from "./actions";
import { useAttempt } from "./Notice";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    gap: "6px 8px",
    padding: "8px 12px",
    backgroundColor: tokens.colorBrandBackground2,
  },
});

interface Props {
  readonly workbench: Workbench;
  readonly onTab: (tab: TabName) => void;
}

/** The buttons above the Welcome sheet. */
export function ExampleBar({ workbench, onTab }: Props): ReactNode {
  const styles = useStyles();
  const { workbook, spreadsheet, autosave, view } = workbench;
  const { attempt, notice } = useAttempt();
  const [isOpening, setOpening] = useState(workbench.example !== undefined);
  const isOnWelcome = useSyncExternalStore(
    useCallback((listener) => workbook.onSheetChange(listener), [workbook]),
    () => spreadsheet.book.getActiveSheet(true)?.getName() === WELCOME_NAME,
  );

  async function open(name: ExampleName): Promise<void> {
    try {
      await view.finishEditing();
      if (!(await mayAddExample(workbook, name, autosave.state.status === "unchanged")))
        return await switchTo(workbench, newWorkbookId(), { example: name });
      await addExample(workbook, name);
      onTab(EXAMPLES[name].tab);
    } finally {
      setOpening(false);
    }
  }
  const openWanted = useEffectEvent(() => workbench.example && attempt(open(workbench.example)));
  useEffect(() => void openWanted(), []);

  return (
    <>
      {isOnWelcome && (
        <div className={styles.bar}>
          <b>Open an example:</b>
          {(Object.keys(EXAMPLES) as ExampleName[]).map((name) => (
            <Button
              key={name}
              appearance="primary"
              size="small"
              disabled={isOpening}
              title="With made-up figures. A workbook of your own stays as it is, under Workbooks"
              onClick={() => {
                setOpening(true);
                attempt(open(name));
              }}
            >
              {EXAMPLES[name].title}
            </Button>
          ))}
          <Link href="../help/index.html" target="_blank" rel="noopener" inline>
            Learn it step by step
          </Link>
          {isOpening && <Spinner size="extra-tiny" label="Opening…" />}
        </div>
      )}
      {notice}
    </>
  );
}
