import type { KeyboardEvent } from "react";

// Fluent's own arrow-key groups add hidden focusable elements, which accessibility checks reject.

/** Moves the focus among the elements that match `selector`, by the two given keys, Home and End. Returns the new one. */
export function moveFocus(
  event: KeyboardEvent<HTMLElement>,
  selector: string,
  [back, forward]: readonly [string, string],
): HTMLElement | undefined {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const current = items.indexOf(event.target as HTMLElement);
  const next = { [back]: current - 1, [forward]: current + 1, Home: 0, End: -1 }[event.key];
  if (current < 0 || next === undefined) return undefined;
  const item = items.at(next % items.length)!;
  event.preventDefault();
  item.focus();
  return item;
}
