import { type ReactElement, useState } from "react";
import { DEFAULT_LIFE_H, mechanismOf, type Part } from "../../../src/core";
import { quantityReader } from "../../../src/input/choice";
import { LENGTH, LOAD, SPEED } from "../../../src/input/quantities";
import { type Mounting, MOUNTINGS } from "../../../src/mechanics/shaft";
import { LimitCharts } from "../../charts/LimitCharts";
import { usePane } from "../../pane";
import { SelectField, TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { rounded, typed } from "../../ui/numbers";
import { FormReading } from "../../ui/reading";

const FIELDS = {
  load: { label: "Load", quantity: LOAD },
  speed: { label: "Speed", quantity: SPEED },
  span: { label: "Span", quantity: LENGTH },
} as const;

type Name = keyof typeof FIELDS;

/** The limit curves for an operating point, which starts as the Size tab's. */
export function PartLimits({ parts }: { readonly parts: readonly Part[] }): ReactElement {
  const layout = useLayout();
  const { axis } = usePane();
  const [texts, setTexts] = useState({
    load: typed(axis?.loadN ?? 500),
    speed: typed(axis?.speedMmS ?? 50),
    span: typed(axis?.spanMm ?? 500),
  });
  const [mounting, setMounting] = useState<Mounting>(axis?.mounting ?? "fixed-supported");
  const names = Object.keys(FIELDS) as Name[];
  const reading = new FormReading<Name>(texts, (name) => FIELDS[name].label);
  const [loadN = 0, speedMmS = 0, spanMm = 0] = names.map((name) =>
    reading.required(name, quantityReader(FIELDS[name].quantity)),
  );
  const life = axis?.lifeH ?? DEFAULT_LIFE_H;
  const bases = {
    ball: `Ball screws: ${rounded(life)} h life.`,
    polymer: "Polymer nuts: 10 % duty.",
    trap: "Power screws: a bronze nut 3·d long, zone A.",
  };
  return (
    <>
      <div className={layout.pairs}>
        {names.map((name) => (
          <TextField
            key={name}
            label={FIELDS[name].label}
            unit={FIELDS[name].quantity.dimension.unit}
            value={texts[name]}
            error={reading.errors[name]}
            onChange={(text) => setTexts({ ...texts, [name]: text })}
          />
        ))}
        <SelectField label="Mounting" value={mounting} options={MOUNTINGS} onChange={setMounting} />
      </div>
      <p className={layout.muted}>
        With the default safety factors.{" "}
        {[...new Set(parts.map((part) => bases[mechanismOf(part)]))].join(" ")}
      </p>
      {reading.isValid && (
        <LimitCharts parts={parts} loadCase={{ loadN, speedMmS, spanMm, mounting }} options={{ life }} />
      )}
    </>
  );
}
