import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useId } from "react";

const useStyles = makeStyles({
  group: { display: "grid", gap: "4px" },
  tile: {
    position: "relative",
    display: "grid",
    justifyItems: "center",
    alignContent: "start",
    padding: "4px 2px",
    textAlign: "center",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    "&[data-chosen]": {
      backgroundColor: tokens.colorBrandBackground2,
      boxShadow: `inset 0 0 0 2px ${tokens.colorBrandStroke1}`,
    },
    "&:has(:focus-visible)": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
  },
  // The real radio button covers its tile, so that mouse, keyboard and screen reader all use it.
  input: {
    position: "absolute",
    inset: 0,
    width: "100%",
    height: "100%",
    margin: 0,
    opacity: 0,
    cursor: "pointer",
  },
});

interface TileChoiceProps<T extends string> {
  readonly label: string;
  readonly value: T;
  readonly tiles: readonly (readonly [value: T, content: ReactNode])[];
  readonly onChange: (value: T) => void;
  /** All of them, unless set. */
  readonly perRow?: number;
}

/** Radio buttons drawn as rows of tiles. */
export function TileChoice<T extends string>({
  label,
  value,
  tiles,
  onChange,
  perRow = tiles.length,
}: TileChoiceProps<T>): ReactElement {
  const styles = useStyles();
  const name = useId();
  return (
    <div
      role="radiogroup"
      aria-label={label}
      className={styles.group}
      style={{ gridTemplateColumns: `repeat(${perRow}, minmax(0, 1fr))` }}
    >
      {tiles.map(([tile, content]) => (
        <label key={tile} className={styles.tile} data-chosen={tile === value ? "" : undefined}>
          <input
            type="radio"
            name={name}
            value={tile}
            className={styles.input}
            checked={tile === value}
            onChange={() => onChange(tile)}
          />
          {content}
        </label>
      ))}
    </div>
  );
}
