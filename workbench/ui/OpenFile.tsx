import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  Spinner,
} from "@fluentui/react-components";
import { FolderOpenRegular } from "@fluentui/react-icons/svg/folder-open";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { WorkbookError } from "../../taskpane/workbook/port";
import { addAsSheets } from "../files/into-workbook/as-sheets";
import { type OpenedFile, someOf } from "../files/opened";
import type { Workbench } from "../startup/start";
import { openAsWorkbook, openBackup } from "./actions";

interface Props {
  readonly workbench: Workbench;
  readonly attempt: (action: Promise<unknown>) => void;
  readonly onNotes: (notes: string) => void;
}

/** A file on its way in. It has no content while it is being read or added. */
interface Opening {
  readonly name: string;
  readonly content?: OpenedFile;
}

function useDroppedFiles(onFiles: (files: FileList) => void): void {
  const follow = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // The browser would leave the page for the file.
    event.preventDefault();
    if (event.type === "drop") onFiles(event.dataTransfer.files);
  });
  useEffect(() => {
    const types = ["dragover", "drop"] as const;
    for (const type of types) addEventListener(type, follow, true);
    return () => types.forEach((type) => removeEventListener(type, follow, true));
  }, []);
}

function Summary({ sheets, notes }: OpenedFile): ReactNode {
  return (
    <>
      <p>
        {sheets.length === 1 ? "One sheet" : `${sheets.length} sheets`}:{" "}
        {someOf(sheets.map(({ name }) => name))}.
      </p>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </>
  );
}

/** The Open button, and the same for a file dropped anywhere on the page. */
export function OpenFile({ workbench, attempt, onNotes }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [opening, setOpening] = useState<Opening>();

  /** `work` gives what to show next, and nothing once the file is in. */
  const busyWith = (name: string, work: () => Promise<OpenedFile | void>): void => {
    setOpening({ name });
    const shown = work().then((content) => setOpening(content ? { name, content } : undefined));
    shown.catch(() => setOpening(undefined));
    attempt(shown);
  };
  const open = ([file, other]: readonly File[]): void => {
    if (!file || opening) return;
    busyWith(file.name, async () => {
      if (other) throw new WorkbookError("Open one file at a time.");
      if (/\.json$/i.test(file.name)) return openBackup(workbench, file);
      return (await import("../files/read")).readFile(file.name, file);
    });
  };
  const add = async (file: OpenedFile): Promise<void> => {
    await workbench.view.finishEditing();
    onNotes((await addAsSheets(workbench.spreadsheet, file)).join(" "));
  };
  useDroppedFiles((files) => open([...files]));

  const { name = "", content } = opening ?? {};
  return (
    <>
      <Button
        appearance="subtle"
        size="small"
        icon={<FolderOpenRegular />}
        title="An .xlsx, a .csv or a backup. You can drop a file here too"
        onClick={() => input.current?.click()}
      >
        Open file
      </Button>
      <input
        ref={input}
        type="file"
        accept=".xlsx,.xlsm,.csv,.tsv,.txt,.json"
        hidden
        onChange={({ target }) => {
          open([...(target.files ?? [])]);
          target.value = "";
        }}
      />
      {opening && (
        <Dialog open onOpenChange={() => content && setOpening(undefined)}>
          <DialogSurface>
            <DialogBody>
              <DialogTitle>Open {name}</DialogTitle>
              <DialogContent>
                {content ? <Summary {...content} /> : <Spinner label="Opening…" />}
              </DialogContent>
              {content && (
                <DialogActions fluid>
                  <Button appearance="primary" autoFocus onClick={() => busyWith(name, () => add(content))}>
                    Add to this workbook
                  </Button>
                  <Button onClick={() => busyWith(name, () => openAsWorkbook(workbench, name, content))}>
                    Open as a new workbook
                  </Button>
                  <Button onClick={() => setOpening(undefined)}>Cancel</Button>
                </DialogActions>
              )}
            </DialogBody>
          </DialogSurface>
        </Dialog>
      )}
    </>
  );
}
