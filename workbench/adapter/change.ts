import { generateRandomId, IUndoRedoService } from "@univerjs/core";
import { WorkbookError } from "../../taskpane/workbook/port";
import type { Spreadsheet } from "../engine/spreadsheet";

interface Command {
  readonly id: string;
}

/**
 * Runs a Univer command. Univer records no undo for a mutation, so give its `inverse`, which gets the same
 * parameters.
 */
export type Execute = (command: Command, params: object, inverse?: Command) => void;

/** Runs commands as one step for Undo, and takes all of them back where one fails. */
export function change<T>({ injector, commands, book }: Spreadsheet, work: (execute: Execute) => T): T {
  const history = injector.get(IUndoRedoService);
  const unitID = book.getUnitId();
  const id = generateRandomId();
  const group = history.beginUndoRedoGroup(unitID, id, "append");
  history.pushUndoRedo({ unitID, id, undoMutations: [], redoMutations: [] });
  try {
    return work((command, params, inverse) => {
      if (!commands.syncExecuteCommand(command.id, params)) {
        throw new WorkbookError(
          "The sheet refused the change. If it is protected, remove the protection.",
          true,
        );
      }
      if (!inverse) return;
      history.pushUndoRedo({
        unitID,
        redoMutations: [{ id: command.id, params }],
        undoMutations: [{ id: inverse.id, params }],
      });
    });
  } catch (error) {
    history.rollback(id, unitID);
    throw error;
  } finally {
    group.dispose();
  }
}
