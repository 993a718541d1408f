const PATIENCE_MS = 1500;

const listeners = new Set<() => void>();
let overdueCount = 0;

function countOverdue(change: number): void {
  overdueCount += change;
  for (const listener of listeners) listener();
}

/** Excel holds a request back while a cell is being edited, without a word. This lets the pane say so. */
export async function watched<T>(request: Promise<T>): Promise<T> {
  let overdue = false;
  const timer = setTimeout(() => {
    overdue = true;
    countOverdue(1);
  }, PATIENCE_MS);
  try {
    return await request;
  } finally {
    clearTimeout(timer);
    if (overdue) countOverdue(-1);
  }
}

export function isWaiting(): boolean {
  return overdueCount > 0;
}

export function onWaitingChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
