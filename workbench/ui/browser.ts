export const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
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
