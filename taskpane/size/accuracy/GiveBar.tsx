import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useLayout } from "../../ui/layout";
import { percent } from "../../ui/numbers";
import { useUnits } from "../../ui/units";

const COLORS = [
  tokens.colorPaletteBlueBorderActive,
  tokens.colorPaletteMarigoldBorderActive,
  tokens.colorPaletteTealBorderActive,
  tokens.colorPaletteGrapeBorderActive,
  tokens.colorNeutralStrokeAccessible,
];

const useStyles = makeStyles({
  bar: { display: "flex", gap: "1px", height: "14px", borderRadius: "3px", overflow: "hidden" },
  key: { display: "inline-block", width: "9px", height: "9px", marginRight: "6px", borderRadius: "2px" },
});

/** Where the lost motion comes from. The table under the bar is its key. */
export function GiveBar({
  shares,
}: {
  readonly shares: readonly (readonly [name: string, um: number])[];
}): ReactElement {
  const [layout, styles, { text }] = [useLayout(), useStyles(), useUnits()];
  const totalUm = shares.reduce((sum, [, um]) => sum + um, 0);
  return (
    <>
      <div aria-hidden className={styles.bar}>
        {shares.map(
          ([name, um], at) =>
            um > 0 && <div key={name} style={{ flex: um / totalUm, backgroundColor: COLORS[at] }} />,
        )}
      </div>
      <table aria-label="Where the give comes from" className={layout.table}>
        <tbody>
          {shares.map(([name, um], at) => (
            <tr key={name}>
              <th scope="row">
                <span aria-hidden className={styles.key} style={{ backgroundColor: COLORS[at] }} />
                {name}
              </th>
              <td className="number">{text(Number(um.toPrecision(3)), "µm")}</td>
              <td className="number">{percent(um / totalUm)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
