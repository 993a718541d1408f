export const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/** Some browsers read the file only after the click has returned. */
const KEEP_DOWNLOAD_MS = 60_000;

export function download(fileName: string, content: BlobPart, type: string): void {
  const link = document.createElement("a");
  link.download = fileName;
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_DOWNLOAD_MS);
}

/** A tab in the background draws nothing. */
const LONGEST_FRAME_MS = 500;

/** Resolves once the browser has drawn what the page holds now. */
export function painted(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => requestAnimationFrame(() => resolve()));
    setTimeout(resolve, LONGEST_FRAME_MS);
  });
}
