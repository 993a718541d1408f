import type { ReactElement } from "react";
import { Candidate, type LoadCase, type Part, type SizingOptions } from "../../src/core";
import { useLayout } from "../ui/layout";
import { Chart, Legend } from "./Chart";
import { type Curve, lengthCurve, loadCurve } from "./curves";

const LENGTH = { name: "Free length", unit: "mm" };
const LOAD = { name: "Load", unit: "N" };

interface LimitChartsProps {
  readonly parts: readonly Part[];
  readonly loadCase: LoadCase;
  readonly options: SizingOptions;
}

function hasPoints(curves: readonly Curve[]): boolean {
  return curves.some(({ points }) => points.length > 0);
}

/** What keeps a part from passing even at the lightest load and the lowest speed. */
function obstacle(part: Part, loadCase: LoadCase, options: SizingOptions): string {
  const unloaded = { ...options, peak_load: undefined, life_load: undefined, mean_speed: undefined };
  const { checks } = new Candidate(part, unloaded).assess({ ...loadCase, loadN: 1e-3, speedMmS: 1e-3 });
  const open = checks.find(({ verdict }) => verdict !== "pass");
  return open?.verdict === "not checked" ? open.basis : `It fails ${open?.check ?? "a check"} at any load.`;
}

/** The limits of up to four parts, drawn from the same checks that size them. */
export function LimitCharts({ parts, loadCase, options }: LimitChartsProps): ReactElement {
  const layout = useLayout();
  const load = parts.map((part) => loadCurve(part, loadCase, options));
  const whirling = parts.map((part) => lengthCurve(part, "whirling", loadCase, options));
  const buckling = options.tension
    ? []
    : parts.map((part) => lengthCurve(part, "buckling", loadCase, options));
  return (
    <>
      <p className={layout.muted}>● is the operating point. It passes below the line.</p>
      {parts.length > 1 && <Legend names={parts.map(({ part }) => part)} />}
      {hasPoints(load) && (
        <Chart
          title="Permissible load against speed"
          x={{ name: "Speed", unit: "mm/s" }}
          y={LOAD}
          curves={load}
        />
      )}
      {parts
        .filter((_, index) => load[index]!.points.length === 0)
        .map((part) => (
          <p key={part.part} className={layout.muted}>
            No load curve for {part.part}. {obstacle(part, loadCase, options)}
          </p>
        ))}
      {hasPoints(whirling) && (
        <Chart
          title="Whirling limit against length"
          x={LENGTH}
          y={{ name: "Speed", unit: "rpm" }}
          curves={whirling}
          logarithmic
        />
      )}
      {hasPoints(buckling) && (
        <Chart title="Buckling limit against length" x={LENGTH} y={LOAD} curves={buckling} logarithmic />
      )}
    </>
  );
}
