import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { useLayout } from "./layout";

const useStyles = makeStyles({
  page: { display: "flex", flexDirection: "column", height: "100%" },
  body: { flex: "1 1 0", overflowY: "auto", padding: "10px 12px 16px", position: "relative" },
  footer: {
    padding: "8px 12px",
    maxHeight: "60%",
    overflowY: "auto",
    gap: "6px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
});

interface TabPageProps {
  readonly children: ReactNode;
  /** Stays in view below the scrolling content: the place for actions and their outcome. */
  readonly footer?: ReactNode;
  /** Keeps the page's state, scroll position and focus while another page covers it. */
  readonly hidden?: boolean;
}

export function TabPage({ children, footer, hidden }: TabPageProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const lastFocused = useRef<HTMLElement>(undefined);
  useEffect(() => {
    if (!hidden) lastFocused.current?.focus();
  }, [hidden]);
  return (
    <div
      onFocus={({ target }) => (lastFocused.current = target)}
      className={styles.page}
      style={hidden ? { display: "none" } : undefined}
    >
      <div className={mergeClasses(layout.stack, styles.body)}>{children}</div>
      {footer && <div className={mergeClasses(layout.stack, styles.footer)}>{footer}</div>}
    </div>
  );
}
