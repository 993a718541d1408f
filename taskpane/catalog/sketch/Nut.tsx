import { tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Part } from "../../../src/catalog/part";
import type { Field } from "../../../src/makers/field-labels";
import { Dimension } from "./Dimension";
import { OUTLINE } from "./Shaft";

const BODY = { fill: tokens.colorNeutralBackground6, ...OUTLINE };
const HOLLOW = { fill: tokens.colorNeutralBackground1, ...OUTLINE, strokeWidth: 0.7 };
const DIMENSION_STEP = 19;

/** The share of the nut's length at which a flange is drawn where the table lacks its thickness. */
const GUESSED_FLANGE = 0.2;

export function isFlangeGuessed({ flange_mm, flange_thickness_mm }: Part): boolean {
  return flange_mm !== undefined && flange_thickness_mm === undefined;
}

function sizeOf(part: Part, field: Field): number {
  return Number(part[field] ?? 0);
}

/** The nut's greatest extent across the shaft, with a block's offset from the axis counted on both sides. */
export function nutHeight(part: Part): number {
  const block = 2 * (sizeOf(part, "block_height_mm") - sizeOf(part, "axis_height_mm"));
  return Math.max(sizeOf(part, "flange_mm"), sizeOf(part, "nut_diameter_mm"), block);
}

interface NutProps {
  readonly part: Part;
  readonly left: number;
  readonly scale: number;
  /** Where the first dimension line to the right of the drawing goes. */
  readonly margin: number;
}

/** The nut along y = 0, with its flange or mounting thread at the right. */
export function Nut({ part, left, scale, margin }: NutProps): ReactElement {
  const px = (field: Field): number => sizeOf(part, field) * scale;
  const right = left + px("nut_length_mm");
  const half = (nutHeight(part) * scale) / 2;
  const threadMm = parseFloat(String(part.mounting_thread).slice(1)) || 0;
  const [endLength, endHeight] = threadMm
    ? [px("mounting_thread_length_mm"), threadMm * scale]
    : [
        isFlangeGuessed(part) ? px("nut_length_mm") * GUESSED_FLANGE : px("flange_thickness_mm"),
        px("flange_mm"),
      ];
  const bodyRight = right - endLength;
  const bodyHeight = px("nut_diameter_mm") || px("block_height_mm");
  const bodyTop = px("axis_height_mm") ? px("axis_height_mm") - bodyHeight : -bodyHeight / 2;
  const across = [
    {
      height: bodyHeight,
      top: bodyTop,
      at: bodyRight,
      label: part.nut_diameter_mm ? `Ø${part.nut_diameter_mm}` : `${part.block_height_mm}`,
    },
    { height: px("bolt_circle_mm"), at: right, label: `Ø${part.bolt_circle_mm} bolts` },
    { height: endHeight, at: right, label: threadMm ? String(part.mounting_thread) : `Ø${part.flange_mm}` },
  ];
  const endMm = part.flange_thickness_mm ?? part.mounting_thread_length_mm;
  return (
    <g>
      <rect x={left} y={bodyTop} width={bodyRight - left} height={bodyHeight} rx={1.5} {...BODY} />
      {endLength > 0 && (
        <rect
          x={bodyRight}
          y={-endHeight / 2}
          width={endLength}
          height={endHeight}
          {...BODY}
          strokeDasharray={isFlangeGuessed(part) ? "3 2" : undefined}
        />
      )}
      {threadMm > 0 && (
        <path
          d={`M${bodyRight} ${3 - endHeight / 2}H${right}M${bodyRight} ${endHeight / 2 - 3}H${right}`}
          {...OUTLINE}
          strokeWidth={0.5}
        />
      )}
      {part.bolt_hole_mm !== undefined &&
        [-1, 1].map((side) => (
          <rect
            key={side}
            x={bodyRight}
            y={(side * px("bolt_circle_mm") - px("bolt_hole_mm")) / 2}
            width={endLength}
            height={px("bolt_hole_mm")}
            {...HOLLOW}
          />
        ))}
      {part.keyway_length_mm !== undefined && (
        <rect
          x={(left + right - px("keyway_length_mm")) / 2}
          y={bodyTop}
          width={px("keyway_length_mm")}
          height={px("keyway_depth_mm")}
          {...HOLLOW}
        />
      )}
      <Dimension ends={[left, right]} feature={bodyTop} line={-half - 9} label={String(part.nut_length_mm)} />
      {endMm !== undefined && (
        <Dimension ends={[bodyRight, right]} feature={endHeight / 2} line={half + 9} label={String(endMm)} />
      )}
      {across
        .filter(({ height }) => height > 0)
        .sort((a, b) => a.height - b.height)
        .map(({ height, top = -height / 2, at, label }, index) => (
          <Dimension
            key={label}
            vertical
            ends={[top, top + height]}
            feature={at}
            line={margin + index * DIMENSION_STEP}
            label={label}
          />
        ))}
    </g>
  );
}
