import {
  Button,
  makeStyles,
  Menu,
  MenuButton,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  tokens,
} from "@fluentui/react-components";
import { AddRegular } from "@fluentui/react-icons/svg/add";
import { ArrowDownloadRegular } from "@fluentui/react-icons/svg/arrow-download";
import { FolderRegular } from "@fluentui/react-icons/svg/folder";
import { PrintRegular } from "@fluentui/react-icons/svg/print";
import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import { printSheet } from "../print/index";
import type { Workbench } from "../startup/start";
import type { SaveState } from "../storage/autosave";
import { newWorkbookId } from "../storage/tab";
import { downloadBackup, downloadXlsx, switchTo } from "./actions";
import { PausedNotice, useIsCalculating } from "./CalculationState";
import { Notice, useAttempt } from "./Notice";
import { OpenFile } from "./OpenFile";
import { WorkbooksDialog } from "./WorkbooksDialog";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    alignItems: "center",
    gap: "6px",
    height: "36px",
    padding: "0 12px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    whiteSpace: "nowrap",
  },
  name: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  state: {
    flexGrow: 1,
    paddingLeft: "8px",
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground3,
  },
  calculating: { padding: "0 8px 0 16px", color: tokens.colorNeutralForeground1 },
});

const STATUS_TEXTS: Record<SaveState["status"], string> = {
  unchanged: "Changes are saved in this browser",
  saving: "Saving…",
  saved: "Saved in this browser",
  failed: "Not saved",
};

export function TopBar({ workbench }: { readonly workbench: Workbench }): ReactNode {
  const styles = useStyles();
  const { autosave } = workbench;
  const { status, failure, copies } = useSyncExternalStore(autosave.subscribe, () => autosave.state);
  const [warning, setWarning] = useState(workbench.warning);
  const [copiesSeen, setCopiesSeen] = useState(0);
  const [listing, setListing] = useState(false);
  const { attempt, notice } = useAttempt();
  const { calculation } = workbench.spreadsheet;
  const isCalculating = useIsCalculating(calculation);
  useEffect(() => {
    void workbench.laterNotes?.then((notes) => {
      if (notes.length > 0) setWarning((shown) => [shown, ...notes].join(" ").trim());
    });
  }, [workbench]);
  const subtle = { appearance: "subtle", size: "small" } as const;
  return (
    <>
      <div className={styles.bar}>
        <img src="../assets/icon-64.png" alt="" width={20} height={20} />
        <h1 className={styles.name}>ScrewSheet workbench</h1>
        <span className={styles.state}>
          {STATUS_TEXTS[status]}
          {isCalculating && (
            <>
              <b className={styles.calculating}>Calculating…</b>
              <Button size="small" onClick={() => calculation.pause()}>
                Stop
              </Button>
            </>
          )}
        </span>
        <Button
          {...subtle}
          icon={<AddRegular />}
          onClick={() => attempt(switchTo(workbench, newWorkbookId()))}
          title="This workbook stays under Workbooks"
        >
          New workbook
        </Button>
        <OpenFile workbench={workbench} attempt={attempt} onNotes={setWarning} />
        <Button {...subtle} icon={<FolderRegular />} onClick={() => setListing(true)}>
          Workbooks
        </Button>
        <Menu>
          <MenuTrigger disableButtonEnhancement>
            <MenuButton {...subtle} icon={<ArrowDownloadRegular />}>
              Download
            </MenuButton>
          </MenuTrigger>
          <MenuPopover>
            <MenuList>
              <MenuItem
                subText="To send. ScrewSheet's functions become values"
                onClick={() => attempt(downloadXlsx(workbench, "sheet", setWarning))}
              >
                This sheet (.xlsx)
              </MenuItem>
              <MenuItem
                subText="Every sheet, price lists included"
                onClick={() => attempt(downloadXlsx(workbench, "workbook", setWarning))}
              >
                Whole workbook (.xlsx)
              </MenuItem>
              <MenuItem
                subText="With every formula, to open here again"
                onClick={() => attempt(downloadBackup(workbench))}
              >
                Backup (.json)
              </MenuItem>
            </MenuList>
          </MenuPopover>
        </Menu>
        <Button
          {...subtle}
          icon={<PrintRegular />}
          onClick={() => attempt(printSheet(workbench))}
          title="The sheet shown, on paper or as a PDF"
        >
          Print
        </Button>
      </div>
      <PausedNotice workbench={workbench} attempt={attempt} />
      {warning && (
        <Notice intent="warning" text={warning} action="Dismiss" onAction={() => setWarning(undefined)} />
      )}
      {copies > copiesSeen && (
        <Notice
          intent="warning"
          text="Another tab changed this workbook, so yours is now saved as a copy. Both are under Workbooks."
          action="Dismiss"
          onAction={() => setCopiesSeen(copies)}
        />
      )}
      {failure && (
        <Notice
          intent="error"
          text={`Your latest changes are not saved: ${failure}. Download a backup before you leave, or delete what you no longer need under Workbooks.`}
          action="Save again"
          onAction={() => autosave.save()}
        />
      )}
      {notice}
      {listing && <WorkbooksDialog workbench={workbench} onClose={() => setListing(false)} />}
    </>
  );
}
