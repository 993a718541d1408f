import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { useLayout } from "../../ui/layout";
import { addressOf } from "./picture";

/** A4's own width, in pixels. */
const FULL_WIDTH = 1122;

interface PreviewProps {
  readonly svg: string;
  readonly description: string;
}

/** The whole sheet, or at its real size to scroll through. It is paper, so it stays white in a dark pane. */
export function Preview({ svg, description }: PreviewProps): ReactElement {
  const layout = useLayout();
  const [isLarge, setLarge] = useState(false);
  return (
    <div className={layout.tight}>
      <div
        role="group"
        aria-label="Drawing"
        tabIndex={isLarge ? 0 : undefined}
        style={{ overflow: "auto", maxHeight: "55vh" }}
      >
        <img
          src={addressOf(svg)}
          alt={description}
          style={{ display: "block", width: isLarge ? FULL_WIDTH : "100%", maxWidth: "none" }}
        />
      </div>
      <div className={layout.spread}>
        <p className={layout.muted}>For approval, in mm</p>
        <Button size="small" appearance="subtle" onClick={() => setLarge(!isLarge)}>
          {isLarge ? "Show it whole" : "Enlarge"}
        </Button>
      </div>
    </div>
  );
}
