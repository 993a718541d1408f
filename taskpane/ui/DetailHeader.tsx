import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import { useLayout } from "./layout";

interface DetailHeaderProps {
  readonly title: string;
  readonly subtitle?: string;
  /** Where the button leads: `Results`. */
  readonly backTo: string;
  readonly onBack: () => void;
}

/** The top of a page that covers a list. It takes the keyboard focus. */
export function DetailHeader({ title, subtitle, backTo, onBack }: DetailHeaderProps): ReactElement {
  const layout = useLayout();
  const back = useRef<HTMLButtonElement>(null);

  useEffect(() => back.current?.focus(), [title]);

  return (
    <div className={layout.tight}>
      <div>
        <Button ref={back} appearance="subtle" size="small" aria-label={`Back to ${backTo}`} onClick={onBack}>
          ‹ {backTo}
        </Button>
      </div>
      <h2 className={layout.title}>{title}</h2>
      {subtitle && <p className={layout.muted}>{subtitle}</p>}
    </div>
  );
}
