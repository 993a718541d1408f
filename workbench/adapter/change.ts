import { generateRandomId, IUndoRedoService } from "@univerjs/core";
import { WorkbookError } from "../../taskpane/workbook/port";
import type { Spreadsheet } from "../engine/spreadsheet";

export type Execute = (command: { readonly id: string }, params: object) => void;

/** Runs commands as one step for Undo, and takes all of them back where one fails. */
export function change<T>({ injector, commands, book }: Spreadsheet, work: (execute: Execute) => T): T {
  const history = injector.get(IUndoRedoService);
  const unitID = book.getUnitId();
  const id = generateRandomId();
  const group = history.beginUndoRedoGroup(unitID, id, "append");
  history.pushUndoRedo({ unitID, id, undoMutations: [], redoMutations: [] });
  try {
    return work((command, params) => {
      if (commands.syncExecuteCommand(command.id, params)) return;
      throw new WorkbookError(
        "The sheet refused the change. If it is protected, remove the protection.",
        true,
      );
    });
  } catch (error) {
    history.rollback(id, unitID);
    throw error;
  } finally {
    group.dispose();
  }
}
