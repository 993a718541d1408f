import { type CSSProperties, type ReactElement, useEffect, useSyncExternalStore } from "react";
import { App } from "../App";
import { TONE_LOOKS } from "../workbook/content";
import { subscribe } from "../workbook/excel/events";
import { excelWorkbook } from "../workbook/excel/index";
import { isWaiting, onWaitingChange } from "../workbook/excel/waiting";
import { currentWarning, onWarningChange, setWarning } from "../workbook/excel/warning";
import { useDarkTheme } from "./theme";

/** Excel shows the name above the pane. */
const FOR_SCREEN_READERS: CSSProperties = { position: "absolute", margin: 0, clipPath: "inset(50%)" };

const BANNER: CSSProperties = {
  position: "fixed",
  inset: "auto 0 0",
  zIndex: 2_000_000,
  margin: 0,
  padding: "10px 12px",
  font: '14px "Segoe UI", system-ui, sans-serif',
  color: TONE_LOOKS.unknown.color,
  background: TONE_LOOKS.unknown.fill,
};

export function ExcelPane(): ReactElement {
  const dark = useDarkTheme();
  const waiting = useSyncExternalStore(onWaitingChange, isWaiting);
  const warning = useSyncExternalStore(onWarningChange, currentWarning);
  useEffect(subscribe, []);
  useEffect(() => {
    document.documentElement.style.colorScheme = dark ? "dark" : "light";
  }, [dark]);

  return (
    <main style={{ height: "100%" }}>
      <h1 style={FOR_SCREEN_READERS}>ScrewSheet</h1>
      <App workbook={excelWorkbook} dark={dark} helpBase="help/" />
      <div aria-live="polite">
        {warning && !waiting && (
          <p style={BANNER}>
            {warning} <button onClick={() => setWarning(undefined)}>Close</button>
          </p>
        )}
        {waiting && <p style={BANNER}>Waiting for Excel. If you are editing a cell, press Enter or Esc.</p>}
      </div>
    </main>
  );
}
