import type { Area } from "../../taskpane/workbook/port";
import { takeTurn } from "../engine/calculation/turns";

/** One workbook in the browser's IndexedDB. These names are part of the saved format. */
export interface StoredWorkbook {
  readonly id: string;
  /** Counts the saves, so that a tab notices when another has saved in between. */
  readonly revision: number;
  readonly savedAt: number;
  readonly title: string;
  readonly text: string;
  /** Where the user was working. */
  readonly selection?: Area;
}

const DATABASE = "screwsheet";
const TABLE = "workbooks";

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE, { keyPath: "id" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Resolves only once the transaction is committed, since a full store fails at that last step. */
async function transact<T>(
  mode: IDBTransactionMode,
  work: (table: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  const database = await openDatabase();
  try {
    return await new Promise<T>((resolve, reject) => {
      const transaction = database.transaction(TABLE, mode);
      const request = work(transaction.objectStore(TABLE));
      // A tab that hangs could not end the transaction later, and would lock the store for the others.
      if (!request.onsuccess) transaction.commit();
      transaction.oncomplete = () => {
        // After an early commit, Chromium may still be reading a large value.
        if (request.readyState === "done") return resolve(request.result);
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      };
      transaction.onabort = () => reject(transaction.error);
    });
  } finally {
    database.close();
  }
}

/** The last saved comes first. */
export async function storedWorkbooks(): Promise<StoredWorkbook[]> {
  const all = await transact<StoredWorkbook[]>("readonly", (table) => table.getAll());
  return all.sort((one, other) => (other.savedAt || 0) - (one.savedAt || 0));
}

/** Stores the next revision of a workbook. Returns false, and stores nothing, where another tab was first. */
export async function storeWorkbook(workbook: StoredWorkbook): Promise<boolean> {
  let isNext = false;
  const endTurn = await takeTurn();
  await transact("readwrite", (table) => {
    const request: IDBRequest<StoredWorkbook | undefined> = table.get(workbook.id);
    request.onsuccess = () => {
      isNext = !request.result || request.result.revision === workbook.revision - 1;
      if (isNext) table.put(workbook);
    };
    return request;
  }).finally(endTurn);
  return isNext;
}

export function deleteWorkbook(id: string): Promise<undefined> {
  return transact("readwrite", (table) => table.delete(id));
}
