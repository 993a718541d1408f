import { tokens } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import type { Part } from "../../../src/catalog/part";

export const OUTLINE = { stroke: tokens.colorNeutralForeground2, strokeWidth: 1 };

/** From one crest to the next. Where the catalog gives no starts, only one is drawn. */
export function crestSpacing({ pitch_mm, lead_mm, starts = 1 }: Part): number {
  return pitch_mm ?? lead_mm / starts;
}

interface ShaftProps {
  readonly part: Part;
  readonly left: number;
  readonly right: number;
  /** Pixels for 1 mm. */
  readonly scale: number;
}

/** The threaded shaft along y = 0, with its first crest at the left end's lower edge. */
export function Shaft({ part, left, right, scale }: ShaftProps): ReactElement {
  const clip = useId();
  const outer = ((part.outer_mm ?? part.nominal_mm) * scale) / 2;
  const root = part.root_mm === undefined ? outer : (part.root_mm * scale) / 2;
  const pitch = crestSpacing(part) * scale;
  // Seen from the side, a right-hand thread's crests lean to the left at the top.
  const slant = ((part.lead_mm * scale) / 2) * (part.hand === "RH" ? -1 : 1);
  const before = Math.ceil(Math.abs(slant) / pitch) + 1;
  const crests = Array.from({ length: Math.ceil((right - left) / pitch) + 2 * before }, (_, index) => {
    const x = left + (index - before) * pitch;
    const bend = slant * 0.36;
    return `M${x} ${outer}C${x + bend} ${outer} ${x + slant - bend} ${-outer} ${x + slant} ${-outer}`;
  });
  const body = { x: left, y: -outer, width: right - left, height: 2 * outer };
  return (
    <g>
      <clipPath id={clip}>
        <rect {...body} />
      </clipPath>
      <rect {...body} fill={tokens.colorNeutralBackground3} {...OUTLINE} />
      <path
        d={crests.join("")}
        clipPath={`url(#${clip})`}
        fill="none"
        stroke={tokens.colorNeutralStrokeAccessible}
        strokeWidth={0.8}
      />
      <path
        d={`M${left} ${root}H${right}M${left} ${-root}H${right}`}
        {...OUTLINE}
        strokeWidth={0.5}
        strokeDasharray="3 2"
      />
    </g>
  );
}
