const listeners = new Set<() => void>();
let warning: string | undefined;

/** Has the pane tell of a failure that did not stop the work. `undefined` takes it away. */
export function setWarning(text: string | undefined): void {
  warning = text;
  for (const listener of listeners) listener();
}

export function currentWarning(): string | undefined {
  return warning;
}

export function onWarningChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
