import {
  FluentProvider,
  makeStyles,
  ProgressBar,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { type ReactElement, type Ref, Suspense, useImperativeHandle, useMemo, useState } from "react";
import type { Part } from "../src/catalog/part";
import type { PartsList } from "../src/sales/inquiry/parts-list";
import { type AxisFacts, type Pane, PaneContext, TAB_NAMES, type TabName } from "./pane";
import { TabBar, tabId } from "./TabBar";
import { TABS } from "./tabs";
import { Boundary } from "./ui/Boundary";
import type { Workbook } from "./workbook/port";

const useStyles = makeStyles({
  app: { display: "flex", flexDirection: "column", height: "100%", overflow: "hidden" },
  panel: { flex: "1 1 0", minHeight: 0 },
});

/** What a host may ask of the pane. */
export interface AppHandle {
  readonly open: (tab: TabName) => void;
}

interface AppProps {
  readonly ref?: Ref<AppHandle>;
  readonly workbook: Workbook;
  readonly dark: boolean;
  readonly helpBase: string;
}

export function App({ ref, workbook, dark, helpBase }: AppProps): ReactElement {
  const styles = useStyles();
  // A tab stays mounted once it has been opened, so that it keeps what the user typed. The last one is shown.
  const [opened, setOpened] = useState<readonly TabName[]>(["Catalog"]);
  const [quoteParts, setQuoteParts] = useState<readonly Part[]>([]);
  const [quotedList, setQuotedList] = useState<PartsList>();
  const [axis, setAxis] = useState<AxisFacts>();
  const current = opened.at(-1)!;

  function open(name: TabName): void {
    setOpened((names) => [...names.filter((other) => other !== name), name]);
  }

  useImperativeHandle(ref, () => ({ open }));

  const pane = useMemo((): Pane => {
    function showQuote(): void {
      open("Quote");
      document.getElementById(tabId("Quote"))?.focus();
    }
    return {
      workbook,
      shownTab: current,
      helpBase: helpBase.replace(/\/$/, ""),
      quoteParts,
      quote(parts) {
        setQuoteParts([...parts]);
        showQuote();
      },
      quotedList,
      quoteList(list) {
        setQuotedList({ ...list });
        showQuote();
      },
      axis,
      setAxis,
    };
  }, [workbook, current, helpBase, quoteParts, quotedList, axis]);

  return (
    <FluentProvider
      theme={dark ? webDarkTheme : webLightTheme}
      className={styles.app}
      style={{ colorScheme: dark ? "dark" : "light" }}
    >
      <TabBar current={current} onOpen={open} />
      <PaneContext value={pane}>
        {TAB_NAMES.filter((name) => opened.includes(name)).map((name) => {
          const Content = TABS[name];
          return (
            <div
              key={name}
              role="tabpanel"
              aria-labelledby={tabId(name)}
              className={styles.panel}
              hidden={name !== current}
            >
              <Boundary>
                <Suspense fallback={<ProgressBar aria-label="Loading" />}>
                  <Content />
                </Suspense>
              </Boundary>
            </div>
          );
        })}
      </PaneContext>
    </FluentProvider>
  );
}
