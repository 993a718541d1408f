import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { type ReactNode, useEffect, useState } from "react";
import type { Workbench } from "../startup/start";
import { deleteWorkbook, type StoredWorkbook, storedWorkbooks } from "../storage/store";
import { downloadSaved, switchTo } from "./actions";
import { useAttempt } from "./Notice";

const useStyles = makeStyles({
  list: { margin: "8px 0", padding: 0 },
  item: {
    display: "flex",
    alignItems: "center",
    gap: "6px",
    padding: "8px 0",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: { flexGrow: 1, overflowWrap: "anywhere" },
  time: { fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground3 },
});

interface ItemProps {
  readonly stored: StoredWorkbook;
  readonly isOpen: boolean;
  readonly onOpen: () => void;
  readonly onDelete: () => void;
}

function Item({ stored, isOpen, onOpen, onDelete }: ItemProps): ReactNode {
  const styles = useStyles();
  const [confirming, setConfirming] = useState(false);
  return (
    <li className={styles.item}>
      <div className={styles.title}>
        {String(stored.title ?? "Damaged workbook")}
        <div className={styles.time}>
          {new Date(stored.savedAt).toLocaleString()}
          {isOpen && ", open in this tab"}
        </div>
      </div>
      {confirming ? (
        <>
          <Button size="small" key="confirm" onClick={onDelete}>
            Delete for good
          </Button>
          <Button size="small" key="delete" onClick={() => setConfirming(false)}>
            Keep
          </Button>
        </>
      ) : (
        <>
          <Button size="small" key="open" disabled={isOpen} onClick={onOpen}>
            Open
          </Button>
          <Button size="small" key="backup" onClick={() => downloadSaved(stored.text)}>
            Backup
          </Button>
          <Button size="small" key="delete" disabled={isOpen} onClick={() => setConfirming(true)}>
            Delete
          </Button>
        </>
      )}
    </li>
  );
}

interface DialogProps {
  readonly workbench: Workbench;
  readonly onClose: () => void;
}

export function WorkbooksDialog({ workbench, onClose }: DialogProps): ReactNode {
  const styles = useStyles();
  const [workbooks, setWorkbooks] = useState<StoredWorkbook[]>();
  const { attempt, notice } = useAttempt();
  useEffect(
    () => attempt(workbench.autosave.finished().then(storedWorkbooks).then(setWorkbooks)),
    [attempt, workbench],
  );
  return (
    <Dialog open onOpenChange={onClose}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>Workbooks in this browser</DialogTitle>
          <DialogContent>
            Clearing the browser's site data removes them, so keep a backup of what matters.
            <ul className={styles.list}>
              {workbooks?.length === 0 && (
                <li className={styles.item}>None yet. A workbook is saved from its first change.</li>
              )}
              {workbooks?.map((stored) => (
                <Item
                  key={stored.id}
                  stored={stored}
                  isOpen={stored.id === workbench.autosave.id}
                  onOpen={() => attempt(switchTo(workbench, stored.id))}
                  onDelete={() => attempt(deleteWorkbook(stored.id).then(storedWorkbooks).then(setWorkbooks))}
                />
              ))}
            </ul>
            {notice}
          </DialogContent>
          <DialogActions>
            <Button appearance="primary" onClick={onClose}>
              Close
            </Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
