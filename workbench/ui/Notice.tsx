import { Button, MessageBar, MessageBarActions, MessageBarBody } from "@fluentui/react-components";
import { type ReactNode, useCallback, useState } from "react";
import { logIfFault } from "../../taskpane/workbook/fault";

interface NoticeProps {
  readonly intent: "warning" | "error";
  readonly text: string;
  readonly action: string;
  readonly onAction: () => void;
}

export function Notice({ intent, text, action, onAction }: NoticeProps): ReactNode {
  return (
    <MessageBar intent={intent} shape="square">
      <MessageBarBody role="alert">{text}</MessageBarBody>
      <MessageBarActions>
        <Button size="small" onClick={onAction}>
          {action}
        </Button>
      </MessageBarActions>
    </MessageBar>
  );
}

/** `attempt` follows an action, and `notice` shows why the last one failed. */
export function useAttempt(): { attempt: (action: Promise<unknown>) => void; notice: ReactNode } {
  const [failure, setFailure] = useState<string>();
  const attempt = useCallback((action: Promise<unknown>) => {
    setFailure(undefined);
    action.catch((error: unknown) => {
      logIfFault(error);
      setFailure(error instanceof Error ? error.message : String(error));
    });
  }, []);
  const dismiss = (): void => setFailure(undefined);
  return {
    attempt,
    notice: failure && <Notice intent="error" text={failure} action="Dismiss" onAction={dismiss} />,
  };
}
