import type { ReactElement } from "react";
import { useLayout } from "../ui/layout";
import { useUnits } from "../ui/units";

/** The value is in the metric unit. A figure without one is left out. */
export type Figure = readonly [label: string, value: number | undefined, unit: string];

interface FigureTableProps {
  readonly label: string;
  readonly figures: readonly Figure[];
}

export function FigureTable({ label, figures }: FigureTableProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  return (
    <table aria-label={label} className={layout.table}>
      <tbody>
        {figures.map(
          ([name, value, unit]) =>
            value !== undefined && (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td className="number">{units.text(value, unit)}</td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}
