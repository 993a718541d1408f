import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { useLayout } from "./layout";

const useStyles = makeStyles({
  summary: {
    cursor: "pointer",
    padding: "3px 0",
    fontWeight: tokens.fontWeightSemibold,
    color: tokens.colorNeutralForeground2,
  },
  content: { paddingTop: "6px" },
});

interface DisclosureProps {
  readonly title: string;
  /** Opens it. The user may still close it again. */
  readonly open?: boolean;
  readonly onToggle?: () => void;
  readonly children: ReactNode;
}

/** A section that folds away. */
export function Disclosure({ title, open, onToggle, children }: DisclosureProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  return (
    <details open={open} onToggle={onToggle}>
      <summary className={styles.summary}>{title}</summary>
      <div className={mergeClasses(layout.stack, styles.content)}>{children}</div>
    </details>
  );
}
