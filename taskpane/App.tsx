import {
  FluentProvider,
  makeStyles,
  ProgressBar,
  Tab,
  TabList,
  tokens,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { type ReactElement, Suspense, useMemo, useState } from "react";
import type { Part } from "../src/catalog/part";
import { type AxisFacts, type Pane, PaneContext } from "./pane";
import { type TabName, TABS } from "./tabs";
import { Boundary } from "./ui/Boundary";
import type { Workbook } from "./workbook/port";

const useStyles = makeStyles({
  app: { display: "flex", flexDirection: "column", height: "100%", overflow: "hidden" },
  tabs: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  panel: { flex: "1 1 0", minHeight: 0 },
});

interface AppProps {
  readonly workbook: Workbook;
  readonly dark: boolean;
  readonly helpBase: string;
}

export function App({ workbook, dark, helpBase }: AppProps): ReactElement {
  const styles = useStyles();
  // A tab stays mounted once it has been opened, so that it keeps what the user typed. The last one is shown.
  const [opened, setOpened] = useState<readonly TabName[]>(["Catalog"]);
  const [quoteParts, setQuoteParts] = useState<readonly Part[]>([]);
  const [axis, setAxis] = useState<AxisFacts>();
  const current = opened.at(-1);

  function open(name: TabName): void {
    setOpened((names) => [...names.filter((other) => other !== name), name]);
  }

  const pane = useMemo((): Pane => {
    function quote(parts: readonly Part[]): void {
      setQuoteParts([...parts]);
      open("Quote");
      document.getElementById("tab-Quote")?.focus();
    }
    return { workbook, helpBase: helpBase.replace(/\/$/, ""), quoteParts, quote, axis, setAxis };
  }, [workbook, helpBase, quoteParts, axis]);

  const names = Object.keys(TABS) as TabName[];
  return (
    <FluentProvider
      theme={dark ? webDarkTheme : webLightTheme}
      className={styles.app}
      style={{ colorScheme: dark ? "dark" : "light" }}
    >
      <TabList
        aria-label="ScrewSheet"
        className={styles.tabs}
        selectedValue={current}
        onTabSelect={(_, { value }) => open(value as TabName)}
      >
        {names.map((name) => (
          <Tab key={name} id={`tab-${name}`} value={name}>
            {name}
          </Tab>
        ))}
      </TabList>
      <PaneContext value={pane}>
        {names
          .filter((name) => opened.includes(name))
          .map((name) => {
            const Content = TABS[name];
            return (
              <div
                key={name}
                role="tabpanel"
                aria-labelledby={`tab-${name}`}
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
