import { mergeClasses, tokens } from "@fluentui/react-components";
import { scaleLinear, scaleLog } from "d3-scale";
import { line } from "d3-shape";
import type { ReactElement } from "react";
import { useLayout } from "../ui/layout";
import { rounded } from "../ui/numbers";
import { useUnits } from "../ui/units";
import type { Curve, Point } from "./curves";

/** Each curve has its own dash too, so that colour is not all that tells them apart. */
const CURVE_LOOKS = [
  { stroke: tokens.colorBrandForeground1, strokeDasharray: undefined },
  { stroke: tokens.colorPaletteDarkOrangeForeground1, strokeDasharray: "7 3" },
  { stroke: tokens.colorPaletteGreenForeground1, strokeDasharray: "2 3" },
  { stroke: tokens.colorPaletteBerryForeground1, strokeDasharray: "9 3 2 3" },
] as const;

const [WIDTH, HEIGHT] = [320, 170];
const PLOT = { left: 58, right: 304, top: 8, bottom: 136 };
const TEXT = { fontSize: 10.5, fill: tokens.colorNeutralForeground2 };

interface Axis {
  readonly name: string;
  /** The metric one, which the points are in. */
  readonly unit: string;
}

interface ChartProps {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly curves: readonly Curve[];
  readonly logarithmic?: boolean;
}

/** Ticks at the powers of ten, or at every second one where there are many. */
function decades([low, high]: number[]): number[] {
  const [first, last] = [Math.round(Math.log10(low!)), Math.round(Math.log10(high!))];
  const step = Math.ceil((last - first) / 6) || 1;
  return Array.from(
    { length: Math.floor((last - first) / step) + 1 },
    (_, index) => 10 ** (first + index * step),
  );
}

function tickText(value: number): string {
  return value >= 1e6 ? `${rounded(value / 1e6)} M` : rounded(value);
}

/** The names of the curves, in their order. */
export function Legend({ names }: { readonly names: readonly string[] }): ReactElement {
  const layout = useLayout();
  return (
    <ul aria-label="Legend" className={mergeClasses(layout.list, layout.row)} style={{ columnGap: 14 }}>
      {names.map((name, index) => (
        <li key={name} className={layout.muted}>
          <svg aria-hidden width={26} height={8}>
            <path d="M0 4H22" strokeWidth={2} {...CURVE_LOOKS[index]} />
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}

export function Chart({ title, x, y, curves: metric, logarithmic }: ChartProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const shown = ([atX, atY]: Point): Point => [units.value(atX, x.unit), units.value(atY, y.unit)];
  const curves = metric.map(({ name, points, operating }) => ({
    name,
    points: points.map(shown),
    operating: operating && shown(operating),
  }));
  const all = curves.flatMap(({ points, operating }) => (operating ? [...points, operating] : points));
  const [xs, ys] = [all.map((point) => point[0]), all.map((point) => point[1])];
  const toX = scaleLinear([0, Math.max(...xs)], [PLOT.left, PLOT.right]).nice(4);
  const toY = logarithmic
    ? scaleLog([Math.min(...ys), Math.max(...ys)], [PLOT.bottom, PLOT.top]).nice()
    : scaleLinear([0, Math.max(...ys)], [PLOT.bottom, PLOT.top]).nice(4);
  const path = line<Point>(
    (point) => toX(point[0]),
    (point) => toY(point[1]),
  );
  const [atX, atY] = metric[0]!.operating!;
  const description = `${title}. The operating point is at ${units.text(atX, x.unit)} and ${units.text(atY, y.unit)}.`;
  return (
    <figure className={layout.tight} style={{ margin: 0 }}>
      <figcaption style={{ fontWeight: tokens.fontWeightSemibold }}>{title}</figcaption>
      <svg role="img" aria-label={description} viewBox={`0 0 ${WIDTH} ${HEIGHT}`} width="100%">
        {toX.ticks(4).map((tick) => (
          <g key={tick} transform={`translate(${toX(tick)})`}>
            <path d={`M0 ${PLOT.top}V${PLOT.bottom}`} stroke={tokens.colorNeutralStroke2} strokeWidth={0.7} />
            <text y={PLOT.bottom + 14} textAnchor="middle" {...TEXT}>
              {tickText(tick)}
            </text>
          </g>
        ))}
        {(logarithmic ? decades(toY.domain()) : toY.ticks(4)).map((tick) => (
          <g key={tick} transform={`translate(0 ${toY(tick)})`}>
            <path d={`M${PLOT.left} 0H${PLOT.right}`} stroke={tokens.colorNeutralStroke2} strokeWidth={0.7} />
            <text x={PLOT.left - 4} y={3.5} textAnchor="end" {...TEXT}>
              {tickText(tick)}
            </text>
          </g>
        ))}
        <path
          d={`M${PLOT.left} ${PLOT.top}V${PLOT.bottom}H${PLOT.right}`}
          fill="none"
          stroke={tokens.colorNeutralStrokeAccessible}
        />
        <text x={(PLOT.left + PLOT.right) / 2} y={HEIGHT - 4} textAnchor="middle" {...TEXT}>
          {x.name} [{units.unit(x.unit)}]
        </text>
        <text
          transform={`translate(10 ${(PLOT.top + PLOT.bottom) / 2}) rotate(-90)`}
          textAnchor="middle"
          {...TEXT}
        >
          {y.name} [{units.unit(y.unit)}]
        </text>
        {curves.map(({ name, points }, index) => (
          <path
            key={name}
            d={path(points) ?? ""}
            fill="none"
            strokeWidth={2}
            strokeLinejoin="round"
            {...CURVE_LOOKS[index]}
          />
        ))}
        {curves.map(({ name, operating }, index) => {
          if (!operating) return null;
          const isShared = curves.every((curve) => curve.operating?.[1] === operating[1]);
          const fill = isShared ? tokens.colorNeutralForeground1 : CURVE_LOOKS[index]!.stroke;
          return (
            <circle
              key={name}
              cx={toX(operating[0])}
              cy={toY(operating[1])}
              r={4}
              fill={fill}
              stroke={tokens.colorNeutralBackground1}
            />
          );
        })}
      </svg>
    </figure>
  );
}
