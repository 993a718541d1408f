import { Button, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { mechanismOf, MECHANISMS } from "../../../src/core";
import { useLayout } from "../../ui/layout";
import { counted } from "../../ui/numbers";
import { makerAndEdition } from "../../ui/part-text";
import { useUnits } from "../../ui/units";
import type { Fit, Solution } from "../solution";
import { UtilizationBar } from "../UtilizationBar";
import { driveText, holdingText, KINDS, sizeText, usedText } from "../wording";
import { type Size, sizesOf } from "./sizes";

const SIZES_AT_FIRST = 6;

const useStyles = makeStyles({
  small: { fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
  used: { textAlign: "right", flexShrink: 0 },
  warning: { color: tokens.colorStatusWarningForeground1 },
  others: { cursor: "pointer", padding: "4px 0" },
  other: { padding: "4px 0 4px 12px" },
});

interface PartLinkProps {
  readonly fit: Fit;
  readonly onOpen: (name: string) => void;
}

function PartLink({ fit, onOpen }: PartLinkProps): ReactElement {
  const { part } = fit.candidate.part;
  return (
    <Link inline style={{ fontSize: "inherit" }} onClick={() => onOpen(part)}>
      {part}
    </Link>
  );
}

interface SizeLineProps {
  readonly size: Size;
  readonly inclineDeg: number;
  readonly onOpen: (name: string) => void;
}

function SizeLine({ size: [first, ...others], inclineDeg, onOpen }: SizeLineProps): ReactElement {
  const [layout, styles, units] = [useLayout(), useStyles(), useUnits()];
  const { candidate, loadCase } = first;
  const governing = candidate.governing(loadCase)!;
  const holding = holdingText(candidate.part, inclineDeg);
  return (
    <li className={mergeClasses(layout.tight, styles.small)}>
      <div className={layout.spread}>
        <b style={{ fontSize: tokens.fontSizeBase300 }}>{sizeText(candidate.part, units)}</b>
        <span className={styles.used}>{usedText(governing)}</span>
      </div>
      <UtilizationBar utilization={governing.utilization ?? 0} />
      <p className={layout.text}>
        <PartLink fit={first} onOpen={onOpen} /> · {makerAndEdition(candidate.part)} ·{" "}
        {driveText(first, units)}
        {candidate.assumes("duty") && " · at 10 % duty"}
      </p>
      {holding && <p className={mergeClasses(layout.text, styles.warning)}>{holding}</p>}
      {others.length > 0 && (
        <details>
          <summary className={mergeClasses(layout.muted, styles.others)}>
            {counted(others.length, "other nut")} of this size
          </summary>
          {others.map((fit) => (
            <div key={fit.candidate.part.part} className={mergeClasses(layout.spread, styles.other)}>
              <PartLink fit={fit} onOpen={onOpen} />
              <span className={styles.used}>{usedText(fit.candidate.governing(fit.loadCase)!)}</span>
            </div>
          ))}
        </details>
      )}
    </li>
  );
}

interface SizeListProps {
  readonly solution: Solution;
  readonly onOpen: (name: string) => void;
}

/** One line for each size that passes, with its other nuts and makers folded in. */
export function SizeList({ solution: { passing, request }, onOpen }: SizeListProps): ReactElement {
  const layout = useLayout();
  const [shownCount, setShownCount] = useState(SIZES_AT_FIRST);
  const sizes = sizesOf(passing);
  // One kind of screw often fills the top of the list, and would hide that the others pass too.
  const hiddenKinds = MECHANISMS.flatMap((kind) => {
    const at = sizes.findIndex(([{ candidate }]) => mechanismOf(candidate.part) === kind);
    return at < shownCount ? [] : [[kind, sizes[at]![0]] as const];
  });
  return (
    <>
      <h2 className={layout.heading}>
        {sizes.length === 1 ? "1 size passes" : `${sizes.length} sizes pass`}
      </h2>
      <ol aria-label="Sizes" className={mergeClasses(layout.list, layout.stack)}>
        {sizes.slice(0, shownCount).map((size) => (
          <SizeLine
            key={size[0].candidate.part.part}
            size={size}
            inclineDeg={request.inclineDeg}
            onOpen={onOpen}
          />
        ))}
      </ol>
      {hiddenKinds.map(([kind, fit]) => (
        <p key={kind} className={layout.muted}>
          The first {KINDS[kind]} is <PartLink fit={fit} onOpen={onOpen} />
        </p>
      ))}
      {sizes.length > shownCount && (
        <Button style={{ minHeight: 32 }} onClick={() => setShownCount(3 * shownCount)}>
          Show more ({counted(sizes.length - shownCount, "size")} left)
        </Button>
      )}
    </>
  );
}
