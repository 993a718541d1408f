import type { Page } from "playwright-core";

/** The texts in the browser's store, after putting a record in where one is given. */
export function storedTexts(page: Page, record?: object): Promise<string[]> {
  return page.evaluate(async (added) => {
    const done = (request: IDBRequest) =>
      new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const opening = indexedDB.open("screwsheet");
    opening.onupgradeneeded = () => opening.result.createObjectStore("workbooks", { keyPath: "id" });
    const table = (await done(opening)).transaction("workbooks", "readwrite").objectStore("workbooks");
    if (added) table.put(added);
    const texts = (await done(table.getAll())).map(({ text }: any) => text);
    await new Promise((resolve) => (table.transaction.oncomplete = resolve));
    return texts;
  }, record);
}
