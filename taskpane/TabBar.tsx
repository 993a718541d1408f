import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { TAB_NAMES, type TabName } from "./pane";
import { moveFocus } from "./ui/arrow-keys";

const useStyles = makeStyles({
  bar: { display: "flex", padding: "0 4px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  tab: {
    font: "inherit",
    color: tokens.colorNeutralForeground2,
    background: "none",
    border: "none",
    borderBottom: "3px solid transparent",
    padding: "11px 8px 8px",
    outlineOffset: "-2px",
    cursor: "pointer",
    ":hover": { borderBottomColor: tokens.colorNeutralStroke1 },
    "&[aria-selected=true]": {
      color: tokens.colorNeutralForeground1,
      fontWeight: tokens.fontWeightSemibold,
      borderBottomColor: tokens.colorCompoundBrandStroke,
    },
  },
});

export function tabId(name: TabName): string {
  return `tab-${name}`;
}

interface TabBarProps {
  readonly current: TabName;
  readonly onOpen: (name: TabName) => void;
}

export function TabBar({ current, onOpen }: TabBarProps): ReactElement {
  const styles = useStyles();
  return (
    <div
      role="tablist"
      aria-label="ScrewSheet"
      className={styles.bar}
      onKeyDown={(event) => moveFocus(event, "button", ["ArrowLeft", "ArrowRight"])?.click()}
    >
      {TAB_NAMES.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          id={tabId(name)}
          className={styles.tab}
          aria-selected={name === current}
          tabIndex={name === current ? 0 : -1}
          onClick={() => onOpen(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
