import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

type Intent = "info" | "success" | "warning" | "error";

const useStyles = makeStyles({
  notice: {
    display: "grid",
    gap: "6px",
    justifyItems: "start",
    padding: "6px 10px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    borderRadius: tokens.borderRadiusMedium,
    borderLeftWidth: "3px",
    borderLeftStyle: "solid",
    overflowWrap: "anywhere",
  },
  info: { backgroundColor: tokens.colorNeutralBackground3, borderLeftColor: tokens.colorBrandStroke1 },
  success: {
    backgroundColor: tokens.colorStatusSuccessBackground1,
    borderLeftColor: tokens.colorStatusSuccessBorder2,
  },
  warning: {
    backgroundColor: tokens.colorStatusWarningBackground1,
    borderLeftColor: tokens.colorStatusWarningBorder2,
  },
  error: {
    backgroundColor: tokens.colorStatusDangerBackground1,
    borderLeftColor: tokens.colorStatusDangerBorder2,
  },
});

interface NoticeProps {
  readonly intent: Intent;
  readonly children: ReactNode;
  /** A button for the way out. */
  readonly action?: ReactNode;
}

export function Notice({ intent, children, action }: NoticeProps): ReactElement {
  const styles = useStyles();
  return (
    <div
      role={intent === "error" ? "alert" : "status"}
      className={mergeClasses(styles.notice, styles[intent])}
    >
      <div>{children}</div>
      {action}
    </div>
  );
}
