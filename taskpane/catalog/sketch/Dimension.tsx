import { tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";

const INK = tokens.colorBrandForeground1;

interface DimensionProps {
  /** The two ends of what is measured, along the measuring direction. */
  readonly ends: readonly [number, number];
  /** Where the measured feature lies across that direction, and where the dimension line is drawn. */
  readonly feature: number;
  readonly line: number;
  readonly label: string;
  readonly vertical?: boolean;
}

/** A dimension line with its extension lines, ticks and label. A vertical one is a horizontal one turned. */
export function Dimension({ ends, feature, line, label, vertical }: DimensionProps): ReactElement {
  const [from, to] = vertical ? [-ends[1], -ends[0]] : ends;
  const past = line + Math.sign(line - feature) * 3;
  const end = (at: number): string => `M${at} ${feature}V${past}M${at - 2.5} ${line + 2.5}l5 -5`;
  const isBelow = !vertical && line > feature;
  return (
    <g transform={vertical ? "rotate(-90)" : undefined}>
      <path d={`${end(from)}${end(to)}M${from} ${line}H${to}`} fill="none" stroke={INK} strokeWidth={0.7} />
      <text
        x={(from + to) / 2}
        y={isBelow ? line + 12 : line - 4}
        textAnchor="middle"
        fontSize={10.5}
        fill={INK}
      >
        {label}
      </text>
    </g>
  );
}
