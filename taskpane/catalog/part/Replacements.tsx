import { Button, Link, mergeClasses } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { type Part, similarParts } from "../../../src/core";
import { useLayout } from "../../ui/layout";
import { makerAndEdition } from "../../ui/part-text";
import { MOST_COMPARED } from "./compared";

const SHOWN = 6;

interface ReplacementsProps {
  /** The first is the one to replace. */
  readonly parts: readonly Part[];
  readonly onOpen: (parts: readonly Part[]) => void;
}

export function Replacements({ parts, onOpen }: ReplacementsProps): ReactElement {
  const layout = useLayout();
  const name = parts[0]!.part;
  const similar = useMemo(() => similarParts(name, SHOWN + MOST_COMPARED), [name]);
  const offered = similar
    .filter(({ part }) => !parts.some((shown) => shown.part === part.part))
    .slice(0, SHOWN);
  return (
    <ul aria-label="Replacements" className={mergeClasses(layout.list, layout.stack)}>
      {offered.map(({ part, differences }) => (
        <li key={part.part} className={layout.spread}>
          <div>
            <Link onClick={() => onOpen([part])}>{part.part}</Link>
            <p className={layout.muted}>
              {makerAndEdition(part)}: {differences}
            </p>
          </div>
          <Button
            size="small"
            style={{ flexShrink: 0 }}
            aria-label={`Compare with ${part.part}`}
            disabled={parts.length >= MOST_COMPARED}
            onClick={() => onOpen([...parts, part])}
          >
            Compare
          </Button>
        </li>
      ))}
    </ul>
  );
}
