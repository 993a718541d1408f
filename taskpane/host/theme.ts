import { useSyncExternalStore } from "react";

/** Office tells only Outlook add-ins when its theme changes, so we look. */
const LOOK_EVERY_MS = 1000;

/** Empty where the host has no theme. office.js then leaves the property out, or throws. */
function officeBackground(): string {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    return "";
  }
}

function isDark(): boolean {
  const background = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(officeBackground());
  if (!background) return matchMedia("(prefers-color-scheme: dark)").matches;
  const channelSum = background.slice(1).reduce((sum, channel) => sum + parseInt(channel, 16), 0);
  return channelSum / 3 < 128;
}

function watch(look: () => void): () => void {
  const timer = setInterval(look, LOOK_EVERY_MS);
  return () => clearInterval(timer);
}

/** Whether Office's theme is dark, or the system's where Office does not say. */
export function useDarkTheme(): boolean {
  return useSyncExternalStore(watch, isDark);
}
