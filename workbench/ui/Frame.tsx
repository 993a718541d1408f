import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef, useSyncExternalStore } from "react";
import { createPortal } from "react-dom";
import { App, type AppHandle } from "../../taskpane/App";
import type { Workbench } from "../startup/start";
import { element, prefersDark } from "./browser";
import { CellMessage } from "./CellMessage";
import { ExampleBar } from "./ExampleBar";
import { TopBar } from "./TopBar";

function onThemeChange(listener: () => void): () => void {
  prefersDark.addEventListener("change", listener);
  return () => prefersDark.removeEventListener("change", listener);
}

/** All that surrounds the spreadsheet, drawn into the places that index.html lays out. */
export function Frame({ workbench }: { readonly workbench: Workbench }): ReactNode {
  const dark = useSyncExternalStore(onThemeChange, () => prefersDark.matches);
  useEffect(() => workbench.univerAPI.toggleDarkMode(dark), [workbench, dark]);
  const pane = useRef<AppHandle>(null);
  const themed = (content: ReactNode): ReactNode => (
    <FluentProvider theme={dark ? webDarkTheme : webLightTheme}>{content}</FluentProvider>
  );
  return (
    <>
      {createPortal(themed(<TopBar workbench={workbench} />), element("top"))}
      {createPortal(
        themed(<ExampleBar workbench={workbench} onTab={(tab) => pane.current?.open(tab)} />),
        element("examples"),
      )}
      {createPortal(themed(<CellMessage workbench={workbench} />), element("status"))}
      {createPortal(
        <App ref={pane} workbook={workbench.workbook} dark={dark} helpBase="../help/" />,
        element("pane"),
      )}
    </>
  );
}
