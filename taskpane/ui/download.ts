/** Some browsers read the file only after the click has returned. */
const KEEP_DOWNLOAD_MS = 60_000;

export function download(fileName: string, content: BlobPart, type: string): void {
  const link = document.createElement("a");
  link.download = fileName;
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_DOWNLOAD_MS);
}
